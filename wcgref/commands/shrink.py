"""``wcgref shrink``."""

import sys
import time
from contextlib import closing
from dataclasses import replace
from math import inf
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from wcgref.commands import options
from wcgref.commands.terminal import progress_bar, say, warn_if_unwritable
from wcgref.errors import ArgumentError, FormatError, WcgrefError, duration
from wcgref.formats.catalogue import Format, ending_of, format_by_name
from wcgref.formats.writing import file_or_standard_output, output_format, write_to
from wcgref.graphs.simple import SimpleGraph
from wcgref.runtime.file_programs import FileProgram, pattern_of
from wcgref.runtime.programs import OutOfTimeError
from wcgref.runtime.scratch import Scratch
from wcgref.shrinking.files import Form, is_alike, read_original
from wcgref.shrinking.search import Candidate, Shrinker, whole
from wcgref.shrinking.trials import Trials


def shrink(
    file: Annotated[str, Argument(metavar="FILE", help="One graph, on which the command fails.")],
    command: Annotated[
        list[str],
        Argument(
            metavar="-- COMMAND...",
            help="It gets each candidate's file in place of {}, or else as its last argument.",
        ),
    ],
    output: options.Output = None,
    format: Annotated[
        str | None,
        Option(
            metavar="F",
            help="The format that the command gets. FILE's too, if nothing else tells.",
            show_default="FILE's",
        ),
    ] = None,
    stdin: Annotated[
        bool, Option("--stdin", help="Give the command the file on its standard input instead.")
    ] = False,
    match: Annotated[
        str | None,
        Option(metavar="REGEX", help="Know the failure by this text in the command's output."),
    ] = None,
    any_graph: Annotated[
        bool, Option("--any-graph", help="Let a weakly chordal graph shrink to one that is not.")
    ] = False,
    timeout: Annotated[
        float, Option(metavar="SECONDS", help="For each run. Running out is a way of ending too.")
    ] = 10,
    max_seconds: Annotated[
        float | None, Option(metavar="S", help="Stop then, and write the best so far.")
    ] = None,
) -> None:
    """Shrink a graph on which a program fails.

    A smaller graph fails if the command ends on it as on the original: with the same status or
    signal, and the same error. So a crash needs no script. On Ctrl-C the best so far is written.

    \b
    Examples:
      wcgref shrink crash.clq -o small.clq -- ./my-solver
      wcgref shrink crash.gr --stdin --match 'not a cover' -- ./my-solver
      wcgref shrink graph.g6 --timeout 2 -- ./still-fails.sh {} --quiet
    """
    duration("--timeout", timeout)
    deadline = time.monotonic() + (duration("--max-seconds", max_seconds) or inf)
    if output and file != "-" and output.exists() and Path(file).exists() and output.samefile(file):
        raise ArgumentError("the input is never changed, so --output must be another file")
    pattern = None if match is None else pattern_of("--match", match)
    original = read_original(file, format, say)
    graph, form = original.graph, Form(original, format)
    if not (form.is_the_originals or form.is_asked_for):
        say(
            f"note: {original.format.name} is read but not written, so the command gets "
            f"{form.format.name}; --format chooses another"
        )
    result = _Result(output, form, graph)
    with closing(Scratch()) as folder:
        program = FileProgram(command, stdin, folder, timeout, deadline)
        trials = Trials(program, original, form, pattern)
        cut_short: BaseException | None = None
        try:
            say(f"on the original the command {trials.try_the_original().story}")
            _search(trials, result, any_graph, deadline)
        except (OutOfTimeError, KeyboardInterrupt, SystemExit, WcgrefError) as error:
            if isinstance(error, WcgrefError) and trials.first is None:
                raise
            cut_short = error
    try:
        result.write()
    finally:
        _sum_up(trials, graph, form.as_held(result.best), cut_short)
    if cut_short and not isinstance(cut_short, OutOfTimeError):
        raise cut_short


class _Result:
    """The best graph so far, and where it goes. That is checked before the work begins."""

    def __init__(self, output: Path | None, form: Form, original: SimpleGraph) -> None:
        self.form, self.best, self._output = form, original, output
        is_new_ending = output and ending_of(output) != ending_of(form.name)
        named = format_by_name(output) if output and is_new_ending else None
        # The result is the very file that failed, unless its name asks for another format.
        self._is_converted = named is not None and not is_alike(named, form.format)
        self._format: Format | None = None
        if self._is_converted:
            self._format = output_format(output, None, weighted=original.weights is not None)
        warn_if_unwritable(output, "the result goes to standard output")

    def write(self) -> None:
        try:
            with file_or_standard_output(self._output) as sink:
                if self._is_converted:
                    write_to(sink, [self.form.as_held(self.best)], self._format)
                else:
                    sink.write(self.form.plain(self.best))
        except FormatError as error:
            sys.stdout.buffer.write(self.form.plain(self.best))
            raise FormatError(f"{error}; the result is on standard output instead") from None


def _search(trials: Trials, result: _Result, any_graph: bool, deadline: float) -> None:
    graph = result.best
    total = graph.n + len(graph.edges)
    with progress_bar("vertices and edges removed", in_a_log=True) as progress:

        def fails(candidate: Candidate) -> bool:
            progress(total - result.best.n - len(result.best.edges), total)
            named = replace(
                candidate.graph(), names=graph.names and graph.named(candidate.vertices)
            )
            if does_fail := trials.fails(named):
                result.best = named
            return does_fail

        start, keeps_names = whole(graph.n, graph.edges, graph.weights), result.form.keeps_names
        shrinker = Shrinker(start, fails, any_graph=any_graph, have_identity=keeps_names)
        if not shrinker.run(deadline - time.monotonic()):
            raise OutOfTimeError
    trials.try_the_result(result.best)


def _sum_up(
    trials: Trials, original: SimpleGraph, best: SimpleGraph, cut_short: BaseException | None
) -> None:
    how = "stopped by --max-seconds" if isinstance(cut_short, OutOfTimeError) else "interrupted"
    stopped = f"; {how}, so it may shrink further" if cut_short else ""
    say(f"shrunk from {_size(original)} to {_size(best)} in {trials.runs} runs{stopped}")
    if trials.first and trials.latest:
        say(f"  original: {trials.first.story}\n  result:   {trials.latest.story}")
    if trials.passed_by:
        say(f"note: passed by another failure, on which the command {trials.passed_by.story}")


def _size(graph: SimpleGraph) -> str:
    return f"n = {graph.n}, m = {len(graph.edges)}"
