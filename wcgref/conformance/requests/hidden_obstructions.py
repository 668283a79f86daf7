"""The requests of edition 2: obstructions in every kind of place, and extreme graphs."""

from collections.abc import Iterator
from itertools import combinations, pairwise

from wcgref.assorted.dice import Dice
from wcgref.assorted.grown import complete, empty
from wcgref.assorted.mix import is_admissible, some_pair
from wcgref.assorted.near_misses import open_hole
from wcgref.assorted.operations import (
    Rows,
    as_graph,
    complement,
    join,
    rows_of,
    substitute,
    toggled,
    union,
)
from wcgref.assorted.places import (
    PLACES,
    among_lookalikes,
    extreme_graphs,
    extreme_places,
    in_dense_bipartite,
)
from wcgref.conformance.protocol import Question
from wcgref.conformance.requests.constructions import (
    Tagged,
    ask_about,
    beside,
    cycle,
    path_behind_short_ones,
    shuffled,
)
from wcgref.graphs.simple import Edge, edge

_LENGTHS = (5, 5, 6, 7, 9)


def hidden_obstructions() -> Tagged:
    """Each family has its own seed. A new one goes at the end, and into a new edition."""
    places = [_placed, _placed_twice, _all_twins, _two_sided]
    for seed, family in enumerate([*places, _extreme, _lookalikes, _far_from_it], 100):
        yield from family(Dice(seed))


def _cores(length: int) -> Iterator[Rows]:
    """A hole and an antihole, each one change of the pair 0-1 away."""
    yield open_hole(length)
    yield complement(open_hole(length))
    if length == 6:  # With a long chord, they are made by the other kind of change.
        with_chord = rows_of(6, [(0, 1), *pairwise([0, 3, 2, 1, 4, 5, 0])])
        yield from (with_chord, complement(with_chord))


def _labelled(rows: Rows, pair: Edge | None, dice: Dice) -> Question:
    """The core comes first, last, or anywhere."""
    graph, order = as_graph(rows), dice.below(3)
    if order == 0:
        last = graph.n - 1
        graph = graph.relabelled(range(last, -1, -1))
        pair = pair and edge(last - pair[0], last - pair[1])
    question = ask_about(graph, pair)
    return shuffled(question, dice) if order == 1 else question


def _about(rows: Rows, tags: list[str], dice: Dice) -> Tagged:
    """The two ways to be told no, and one of two ways to be told yes."""
    yield _labelled(toggled(rows, 0, 1), None, dice), tags
    yield _labelled(rows, (0, 1), dice), tags
    pairs = (some_pair(rows, dice) for _ in range(20 * dice.below(2)))
    yield _labelled(rows, next((p for p in pairs if is_admissible(rows, *p)), None), dice), tags


def _placed(dice: Dice) -> Tagged:
    for tag, place in PLACES.items():
        for length in _LENGTHS:
            for core in _cores(length):
                yield from _about(place(core, dice), [tag], dice)


def _placed_twice(dice: Dice) -> Tagged:
    """A reduction that is right on the whole graph may go wrong on what another has left."""
    for tags in combinations(PLACES, 2):
        inner, outer = tags if dice.chance(50) else tags[::-1]
        rows = PLACES[inner](dice.choice(list(_cores(dice.between(5, 6)))), dice)
        if len(rows := PLACES[outer](rows, dice)) <= 40:
            yield _labelled(toggled(rows, 0, 1), None, dice), [inner, outer]


def _all_twins(dice: Dice) -> Tagged:
    """Every vertex has twins, the ends of the pair too."""
    for length in (5, 6, 7):
        for core in list(_cores(length))[:2]:
            for kinds in ([empty], [complete], [empty, complete]):
                parts = [dice.choice(kinds)(dice.between(2, 3)) for _ in core]
                rows = substitute(toggled(core, 0, 1), parts)
                yield _labelled(rows, None, dice), ["behind-twins"]
                pair = 0, len(parts[0])
                yield _labelled(substitute(core, parts), pair, dice), ["behind-twins"]


def _two_sided(dice: Dice) -> Tagged:
    for core in (*map(open_hole, (5, 6, 7, 8, 8, 10, 14)), list(_cores(6))[2]):
        rows = in_dense_bipartite(core, dice)
        yield from _about(rows, ["bipartite-host"], dice)
        yield from _about(complement(rows), ["co-bipartite-host"], dice)


def _extreme(dice: Dice) -> Tagged:
    for core, is_hole in ((open_hole(5), True), (complement(open_hole(6)), False)):
        for tag, rows in extreme_places(core, is_hole):
            backwards = as_graph(rows).relabelled(range(len(rows))[::-1])
            pair = len(rows) - 2, len(rows) - 1
            yield ask_about(backwards.toggled(*pair)), [tag]
            yield ask_about(backwards, pair), [tag]
    crowded = join(list(_cores(6))[2], empty(256))
    yield ask_about(as_graph(crowded), (0, 1)), ["many-common-neighbours"]
    many_paths = substitute(list(_cores(6))[3], [[0], [0], *[empty(12)] * 4])
    yield ask_about(as_graph(many_paths), (0, 1)), ["many-short-paths"]
    yield ask_about(path_behind_short_ones(4, 16), (0, 4)), ["many-short-paths"]
    yield ask_about(beside(as_graph(complete(129)), cycle(5), [(0, 0)])), ["many-edges"]
    for length in (256, 260):
        yield _labelled(toggled(open_hole(length), 0, 1), None, dice), ["long-diameter"]
        yield _labelled(open_hole(length), (0, 1), dice), ["long-diameter"]
    for tag, rows in extreme_graphs():
        yield ask_about(as_graph(rows)), [tag]
        if len(rows) < 300 and sum(row.bit_count() for row in rows) < 2000:
            for pair in ((0, 1), (0, len(rows) - 1)):
                yield ask_about(as_graph(rows), pair), [tag]


def _lookalikes(dice: Dice) -> Tagged:
    for length in (5, 6, 7):
        rows = among_lookalikes(length)
        copies = union(*[toggled(open_hole(length), 0, 1)] * (length - 3))
        for side in (list, complement):
            graph = as_graph(side(toggled(rows, 0, 1)))
            for turn in range(3):
                labels = [(v + turn * (length + 1)) % graph.n for v in range(graph.n)]
                yield ask_about(graph.relabelled(labels)), ["equal-parts"]
            yield _labelled(side(rows), (0, 1), dice), ["equal-parts"]
            yield _labelled(side(copies), None, dice), ["equal-parts"]


def _far_from_it(dice: Dice) -> Tagged:
    """Random graphs, and circulants."""
    for n in (9, 12, 16, 24):
        for percent in (15, 30, 50, 70, 85):
            edges = [pair for pair in combinations(range(n), 2) if dice.chance(percent)]
            yield _labelled(rows_of(n, edges), None, dice), ["unstructured"]
        for jumps in ((1, 2), (1, 3), (2, 3), (1, n // 2)):
            rows = rows_of(n, ((v, (v + jump) % n) for v in range(n) for jump in jumps))
            yield _labelled(complement(rows) if dice.chance(30) else rows, None, dice), ["regular"]
