"""``wcgref check``."""

import sys
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import accumulate
from typing import Annotated

from typer import Exit, Option

from wcgref.commands import options
from wcgref.commands.inputs import graphs_in, paths_or_standard_input, print_record, print_sentence
from wcgref.commands.terminal import counted, progress_bar
from wcgref.engines.choice import Engine, check_engine
from wcgref.engines.filtering import filter_graph6
from wcgref.engines.recognition import is_weakly_chordal, unpacked
from wcgref.formats.catalogue import Format
from wcgref.formats.reading import ReadOptions, opened
from wcgref.formats.writing import write_to
from wcgref.graphs.obstruction import Obstruction, with_names
from wcgref.graphs.simple import SimpleGraph
from wcgref.library.recognition import checked_certificate, named_certificate

_EDGES_WORTH_A_BAR = 50_000


@options.reads_graphs
def check(
    reading: ReadOptions,
    files: options.Files = None,
    json: Annotated[bool, Option("--json", help="Print each verdict and its certificate.")] = False,
    filter: Annotated[
        bool, Option("--filter", help="Pass on the weakly chordal graphs, and drop the others.")
    ] = False,
    verify: Annotated[
        bool, Option("--verify", help="Have the oracle check each certificate.")
    ] = False,
    engine: options.EngineOption = "auto",
    draw: options.Draw = None,
) -> None:
    """Say whether each graph is weakly chordal, with a certificate either way.

    Exits 0 if all are, and 1 if one is not. With --filter, exits 0 once everything is read.

    \b
    Examples:
      wcgref check graph.csv --draw graph.svg
      wcgref check big.s6 --verify --json
      nauty-geng -c 8 | wcgref check --filter | wc -l
    """
    check_engine(engine)
    reading = replace(reading, unpack=partial(unpacked, engine))
    paths = paths_or_standard_input(files)
    if filter and not (json or verify or draw):
        with progress_bar("graphs", wanted=not sys.stdout.isatty()) as progress:
            for done in accumulate(_filtered(paths, reading, engine)):
                progress(done, None)
        return
    inputs = graphs_in(paths, reading, draw, may_be_empty=filter)
    all_are = True
    with progress_bar("graphs", wanted=not sys.stdout.isatty()) as progress:
        for source, place, graph in counted(inputs, progress):
            is_large = len(graph.edges) > _EDGES_WORTH_A_BAR
            with progress_bar("recognising", wanted=is_large and sys.stdout.isatty()):
                claim = checked_certificate(graph, verify, engine)
            found = with_names(claim, graph) if isinstance(claim, Obstruction) else None
            all_are &= not found
            if draw:
                from wcgref.pictures.evidence import draw_verdict

                draw_verdict(graph, found, draw)
            if filter and found:
                continue
            if json and found:
                print_record(graph, {"weakly_chordal": False, "obstruction": vars(found)}, verify)
            elif json:
                order = named_certificate(graph, claim).edge_order
                print_record(graph, {"weakly_chordal": True, "edge_order": order}, verify)
            elif filter:
                _pass_on(graph, source.format)
            else:
                verdict = f"not weakly chordal: {found}" if found else "weakly chordal"
                print_sentence(place, graph, verdict, "certificate verified" * verify)
    if not all_are and not filter:
        raise Exit(1)


def _filtered(paths: list[str], reading: ReadOptions, engine: Engine) -> Iterator[int]:
    """Pass graphs on where no certificate is wanted, and tell how many were judged each time."""
    for path in paths:
        with opened(path, reading) as source:
            if source.format.name == "graph6":
                for kept, count in filter_graph6(source.lines, engine):
                    sys.stdout.buffer.write(kept)
                    sys.stdout.buffer.flush()
                    yield count
                continue
            for graph in source.graphs:
                if is_weakly_chordal(graph, engine):
                    _pass_on(graph, source.format)
                yield 1


def _pass_on(graph: SimpleGraph, format: Format) -> None:
    """Three formats come out as graph6, since pipelines have relied on that."""
    is_kept = format.name not in ("metis", "pace", "mtx")
    write_to(sys.stdout.buffer, [graph], format if is_kept else None)
