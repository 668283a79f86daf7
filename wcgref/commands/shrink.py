"""``wcgref shrink``."""

import tempfile
import time
from contextlib import ExitStack
from dataclasses import replace
from math import inf
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from wcgref.commands import options
from wcgref.commands.terminal import progress_bar, say
from wcgref.errors import ArgumentError, duration
from wcgref.formats.catalogue import Format, format_by_name
from wcgref.formats.writing import file_or_standard_output, output_format, weighted_format, write_to
from wcgref.graphs.simple import SimpleGraph
from wcgref.runtime.programs import OutOfTimeError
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
    signal. So a crash needs no script. On Ctrl-C the best so far is written.

    \b
    Examples:
      wcgref shrink crash.clq -o small.clq -- ./my-solver
      wcgref shrink graph.g6 --timeout 2 -- ./still-fails.sh {} --quiet
    """
    duration("--timeout", timeout)
    deadline = time.monotonic() + (duration("--max-seconds", max_seconds) or inf)
    if output and file != "-" and output.exists() and Path(file).exists() and output.samefile(file):
        raise ArgumentError("the input is never changed, so --output must be another file")
    with ExitStack() as stack:
        folder = stack.enter_context(tempfile.TemporaryDirectory(prefix="wcgref-"))
        trials = Trials(folder, file, format, command, timeout, deadline, say)
        graph = trials.graph
        written: Format | None = trials.format
        by_name = format_by_name(output) if output else None
        if by_name and not by_name.separator == trials.format.separator == " ":
            written = (output_format if graph.weights is None else weighted_format)(output, None)
        sink = stack.enter_context(file_or_standard_output(output))

        def named(candidate: Candidate) -> SimpleGraph:
            return replace(candidate.graph(), names=graph.names and graph.named(candidate.vertices))

        def fails(candidate: Candidate) -> bool:
            total = graph.n + len(graph.edges)
            progress(total - len(shrinker.best.vertices) - len(shrinker.best.edges), total)
            return trials.fails(named(candidate))

        shrinker = Shrinker(
            whole(graph.n, graph.edges, graph.weights),
            fails,
            any_graph=any_graph,
            have_identity=graph.names is not None and trials.format.writes_names,
        )
        stopped, signalled = "", None
        try:
            trials.try_the_original()
            with progress_bar("vertices and edges removed", in_a_log=True) as progress:
                if not shrinker.run(deadline - time.monotonic()):
                    raise OutOfTimeError
        except OutOfTimeError:
            stopped = "; stopped by --max-seconds, so it may shrink further"
        except (KeyboardInterrupt, SystemExit) as error:
            stopped, signalled = "; interrupted, so it may shrink further", error
        write_to(sink, [best := named(shrinker.best)], written)
    say(f"shrunk from {_size(graph)} to {_size(best)} in {trials.runs} runs{stopped}")
    if signalled:
        raise signalled


def _size(graph: SimpleGraph) -> str:
    return f"n = {graph.n}, m = {len(graph.edges)}"
