"""``wcgref conform`` and ``wcgref vectors``."""

import secrets
from collections.abc import Sequence
from contextlib import ExitStack
from math import inf
from pathlib import Path
from typing import Annotated, TypeAlias, cast

from typer import Argument, Exit, Option

from wcgref.commands import options
from wcgref.commands.terminal import print_json, progress_bar, say
from wcgref.conformance.expected import Vector, is_fair, vector_for
from wcgref.conformance.judging.runner import Run
from wcgref.conformance.protocol import OPERATIONS, SOLVERS, USUAL, Operation, parse_request
from wcgref.conformance.requests.vectors import (
    SOLVER_FILE,
    USUAL_FILE,
    checked_edition,
    load_vectors,
)
from wcgref.conformance.subjects.adapter import ProcessSubject
from wcgref.conformance.suite import run_suite
from wcgref.errors import ArgumentError, check_choice, duration
from wcgref.formats.writing import file_or_standard_output, output_file

_Edition: TypeAlias = Annotated[
    int | None, Option(metavar="E", help="An earlier edition of the suite.", show_default="latest")
]


def conform(
    command: Annotated[
        list[str],
        Argument(metavar="-- COMMAND...", help="The program to test, and its arguments."),
    ],
    only: Annotated[
        list[str] | None,
        Option(metavar="OPERATION", help=f"May be repeated. Of {', '.join(OPERATIONS)}."),
    ] = None,
    solvers: Annotated[
        bool, Option("--solvers", help="Ask for cliques, colourings, independent sets and covers.")
    ] = False,
    heuristic: Annotated[
        bool, Option("--heuristic", help="Ask solvers for valid answers, and report how good.")
    ] = False,
    timeout: Annotated[
        float, Option(metavar="SECONDS", help="For each reply; twice that after a start.")
    ] = 10,
    max_seconds: Annotated[
        float | None, Option(metavar="S", help="End the run then, with an incomplete report.")
    ] = None,
    max_n: Annotated[
        int | None, Option(metavar="N", help="Skip the requests with more vertices.")
    ] = None,
    repeat: Annotated[
        int, Option(metavar="K", help="Make each request so many times, for answers that vary.")
    ] = 1,
    random: Annotated[
        int | None, Option(metavar="COUNT", help="Go on with this many random requests.")
    ] = None,
    random_seconds: Annotated[
        float | None, Option(metavar="SECONDS", help="Go on with random requests for this long.")
    ] = None,
    seed: Annotated[
        int | None, Option(metavar="S", help="For the random requests.", show_default="printed")
    ] = None,
    replay: Annotated[
        str | None, Option(metavar="REQUEST", help="Send just this request, or this vector's id.")
    ] = None,
    edition: _Edition = None,
    json: options.Json = False,
    junit: Annotated[Path | None, Option(metavar="FILE", help="Write JUnit XML too.")] = None,
) -> None:
    """Test another implementation.

    It reads a request and writes a reply on each line, as specs/protocol.md lays down.

    \b
    Examples:
      wcgref conform -- ./my-program
      wcgref conform --only insert -- wcgref answer --rule published
      wcgref conform --solvers --heuristic -- ./my-solver
      wcgref conform --random-seconds 60 --junit report.xml -- ./my-program
    """
    operations = _operations(only or [], solvers, heuristic)
    edition = checked_edition(edition)
    duration("--timeout", timeout)
    duration("--random-seconds", random_seconds)
    duration("--max-seconds", max_seconds)
    is_random = random is not None or random_seconds is not None
    if replay is not None and (only or is_random):
        raise ArgumentError("--replay sends one request, so --only and --random have no meaning")
    if seed is not None and not is_random:
        raise ArgumentError("--seed is for random requests; add --random or --random-seconds")
    if seed is None and is_random:
        seed = secrets.randbits(32)
        say(f"seed: {seed}")

    subject = ProcessSubject(command, timeout, max_seconds or inf)
    run = Run(subject, max_n, repeat, heuristic)
    ending: BaseException | None = None
    with ExitStack() as stack:
        junit_file = stack.enter_context(output_file(junit)) if junit else None
        stack.callback(subject.stop)
        try:
            if replay is not None:
                report = run.go([_replayed(replay, edition)])
            else:
                progress = stack.enter_context(progress_bar("requests", in_a_log=True))
                report = run_suite(
                    run, operations, seed or 0, random, random_seconds, edition, progress
                )
            subject.finish()
        except (KeyboardInterrupt, SystemExit) as signalled:
            report, ending = run.report("it was interrupted"), signalled
        if junit_file:
            junit_file.write(report.to_junit())
    if json:
        print_json(report.to_json())
    else:
        print(report)
    if ending or not report:
        raise ending or Exit(1)


def _operations(only: list[str], solvers: bool, heuristic: bool) -> Sequence[Operation]:
    for operation in only:
        check_choice("--only", operation, OPERATIONS)
    if only and (solvers or heuristic) and set(only).isdisjoint(SOLVERS):
        option = "--solvers" if solvers else "--heuristic"
        raise ArgumentError(f"{option} has no meaning where --only names no solver's operation")
    return cast(list[Operation], only) or (SOLVERS if solvers or heuristic else USUAL)


def _replayed(text: str, edition: int) -> Vector:
    if len(text.split()) == 1:
        for vector in load_vectors([text.rpartition("-")[0]], edition):
            if vector.id == text:
                return vector
        raise ArgumentError(f"no vector has the id {text!r}")
    request = parse_request(text)
    if not is_fair(request):
        raise ArgumentError(f"the graph of a request '{request.operation}' must be weakly chordal")
    return vector_for(request, "replay")


def vectors(
    schema: Annotated[bool, Option("--schema", help="Write their JSON Schema instead.")] = False,
    rebuild: Annotated[
        bool, Option("--rebuild", help="Compute them afresh, with the oracle's answers.")
    ] = False,
    solvers: Annotated[bool, Option("--solvers", help="Write those for solvers instead.")] = False,
    edition: _Edition = None,
    output: options.Output = None,
) -> None:
    """Write the conformance suite's fixed vectors as JSON.

    \b
    Examples:
      wcgref vectors -o vectors.json
      wcgref vectors --rebuild -o specs/vectors/vectors.json
    """
    file, edition = SOLVER_FILE if solvers else USUAL_FILE, checked_edition(edition)
    file.check_has(edition)
    if schema and rebuild:
        raise ArgumentError("the schema is not computed, so --rebuild has no meaning for it")
    with file_or_standard_output(output) as sink:
        make = file.rebuilt if rebuild else file.shipped
        sink.write(file.schema() if schema else make(edition))
