"""``wcgref solve``."""

import sys
from dataclasses import replace
from pathlib import Path
from typing import Annotated

from typer import Exit, Option

from wcgref.commands import options
from wcgref.commands.inputs import graphs_in, paths_or_standard_input, print_record, print_sentence
from wcgref.commands.terminal import counted, progress_bar
from wcgref.errors import ArgumentError, warn
from wcgref.exact.optima import MAX_WEIGHTED_CLIQUE
from wcgref.formats.reading import ReadOptions
from wcgref.graphs.obstruction import NotWeaklyChordalError
from wcgref.graphs.simple import SimpleGraph
from wcgref.library.optima import colouring_of, cover_of, heaviest_clique, heaviest_independent_set
from wcgref.pictures.request import check_picture

_Answer = tuple[str, dict[str, object]]


@options.reads_graphs
def solve(
    reading: ReadOptions,
    files: options.Files = None,
    weighted: Annotated[
        bool, Option("--weighted", help="Find a heaviest clique and independent set instead.")
    ] = False,
    json: Annotated[bool, Option("--json", help="Print the sets themselves.")] = False,
    verify: Annotated[bool, Option("--verify", help="Have the oracle check each answer.")] = False,
    draw: options.Draw = None,
) -> None:
    """Find an optimal clique, colouring, independent set and clique cover.

    Any graph may be given. Exits 0 if all are solved, and 1 if one is not and gets an obstruction
    instead. A graph that is solved need not be weakly chordal.

    \b
    Examples:
      wcgref solve graph.csv --draw colouring.svg
      wcgref assorted 300 --count 10 | wcgref solve --json --verify
      wcgref solve --weighted graph.clq
    """
    reading = replace(reading, weights="required") if weighted else reading
    inputs = graphs_in(paths_or_standard_input(files), reading, draw)
    all_are_solved = True
    with progress_bar("graphs", wanted=not sys.stdout.isatty()) as progress:
        for _, place, graph in counted(inputs, progress):
            sentence, record = _answer(graph, verify, draw, json)
            all_are_solved &= "obstruction" not in record
            if json:
                print_record(graph, record, verify)
            else:
                print_sentence(place, graph, sentence, "verified" if verify else "")
    if not all_are_solved:
        raise Exit(1)


def _answer(graph: SimpleGraph, verify: bool, draw: Path | None, json: bool) -> _Answer:
    try:
        if graph.weights is None:
            return _sizes(graph, verify, draw)
        return _weights(graph, verify, draw, json)
    except NotWeaklyChordalError as refusal:
        found = refusal.obstruction
        if draw:
            from wcgref.pictures.evidence import draw_verdict

            draw_verdict(graph, found, draw)
        return f"not weakly chordal: {found}", {"weakly_chordal": False, "obstruction": vars(found)}


def _weights(graph: SimpleGraph, verify: bool, draw: Path | None, json: bool) -> _Answer:
    """Only the JSON needs a proof of the clique, which may cost far more than the clique."""
    check_picture(draw, graph.n)
    independent = heaviest_independent_set(graph, verify)
    sentence = f"heaviest independent set {independent.weight}"
    record: dict[str, object] = {
        "independent_set": independent.independent_set,
        "independent_set_weight": independent.weight,
        "cliques": independent.cliques,
    }
    try:
        clique = heaviest_clique(graph, verify)
    except NotWeaklyChordalError:
        if graph.n <= MAX_WEIGHTED_CLIQUE:
            raise
        warn("the heaviest clique is left out, since the graph is not weakly chordal")
        return sentence, record
    except ArgumentError as refusal:
        warn(f"the heaviest clique is left out: {refusal}")
        return sentence, record
    if draw:
        from wcgref.pictures.evidence import draw_heaviest

        draw_heaviest(graph, clique, independent, draw)
    first: dict[str, object] = {"clique": clique.clique, "clique_weight": clique.weight}
    if json:
        try:
            first["classes"] = clique.classes
        except (ArgumentError, NotWeaklyChordalError):
            first["local_proof"] = clique.local_proof._asdict()
    return f"heaviest clique {clique.weight}, {sentence}", first | record


def _sizes(graph: SimpleGraph, verify: bool, draw: Path | None) -> _Answer:
    colouring, cover = colouring_of(graph, verify), cover_of(graph, verify)
    if draw:
        from wcgref.pictures.evidence import draw_colouring

        draw_colouring(graph, colouring, draw)
    sets = {
        "clique": colouring.clique,
        "coloring": colouring.classes,
        "independent_set": cover.independent_set,
        "clique_cover": cover.cliques,
    }
    names = ("clique", "colouring", "independent set", "clique cover")
    sizes = (f"{name} {len(found)}" for name, found in zip(names, sets.values(), strict=True))
    return ", ".join(sizes), dict(sets)
