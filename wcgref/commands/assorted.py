"""``wcgref assorted`` and ``wcgref list``."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Annotated, cast

from typer import Option

from wcgref.assorted.families import MAKERS, Family
from wcgref.assorted.sampling import Assortment
from wcgref.commands import options
from wcgref.commands.terminal import counted, progress_bar, say
from wcgref.formats.catalogue import Format
from wcgref.formats.writing import (
    file_or_standard_output,
    output_format,
    write_to,
)
from wcgref.graphs.simple import SimpleGraph
from wcgref.library.assortment import all_simple
from wcgref.runtime.output import check_writable
from wcgref.streams import chosen_seed


def assorted(
    n: options.N,
    count: options.Count = 1,
    seed: options.Seed = None,
    family: Annotated[
        list[str] | None, Option(metavar="F", help=f"May be repeated. Of {', '.join(MAKERS)}.")
    ] = None,
    near_misses: Annotated[
        bool,
        Option("--near-misses", help="Change one pair, so that the graph is not weakly chordal."),
    ] = False,
    connected: options.Connected = False,
    weights: Annotated[
        int | None,
        Option(metavar="MAX", help="Weigh the vertices from 0 to MAX. The default format is JSON."),
    ] = None,
    describe: Annotated[
        bool, Option("--describe", help="Say how each was made, as JSON and a single graph do.")
    ] = False,
    format: options.WrittenFormat = None,
    output: options.Output = None,
) -> None:
    """Write test graphs on N vertices that differ as much as they can.

    \b
    Examples:
      wcgref assorted 40 --count 1000 --seed 1 | ./my-program
      wcgref assorted 200 --family tolerance -o graph.graphml
      wcgref assorted 12 --near-misses --count 5 --format json
      wcgref assorted 30 --weights 1000 --count 10 | wcgref solve --weighted
    """
    assortment = Assortment(n, cast(list[Family], family) or None, near_misses, connected, weights)
    its_seed = chosen_seed(seed)
    graphs = assortment.stream(count, its_seed)
    written = output_format(output, format, count, weighted=weights is not None)
    if seed is None:
        say(f"seed: {its_seed}")
    is_json = written is not None and written.name == "json"
    is_described = describe or (count == 1 and not is_json)
    _write(_described(graphs) if is_described else graphs, count, written, output)


def list_(
    n: options.N,
    connected: options.Connected = False,
    format: options.WrittenFormat = None,
    output: options.Output = None,
) -> None:
    """Write every weakly chordal graph on N ≤ 9 vertices, up to isomorphism.

    \b
    Examples:
      wcgref list 7 --connected | wc -l
      wcgref list 8 -o eight.jsonl
    """
    # Before the work. Only whether there is just one graph matters here, and that is plain.
    written = output_format(output, format, _few_or_many(n, connected))
    if output and str(output) != "-":
        check_writable(output)
    with progress_bar("listing the classes") as progress:
        graphs = list(all_simple(n, connected, options.job_count(None), progress))
    _write(graphs, len(graphs), written, output)


def _few_or_many(n: int, connected: bool) -> int:
    """How many classes there are, or 2 for more than one."""
    if connected:
        return 0 if n == 0 else 1 if n < 3 else 2
    return 1 if n < 2 else 2


def _described(graphs: Iterable[SimpleGraph]) -> Iterator[SimpleGraph]:
    for number, graph in enumerate(graphs, 1):
        about = graph.about or {}
        weighing = f", weights {about['weighing']}" if "weighing" in about else ""
        say(f"graph {number}: {about['description']}{weighing} (--seed {about['seed']})")
        yield graph


def _write(
    graphs: Iterable[SimpleGraph], count: int, format: Format | None, output: Path | None
) -> None:
    with (
        file_or_standard_output(output) as sink,
        progress_bar("graphs", not sink.isatty()) as progress,
    ):
        write_to(sink, counted(graphs, progress, count), format)
