"""The requests of edition 3 for solvers: small, assorted and large graphs, and odd weights.

Each graph is made for a clique or a colouring, and its complement serves the other two. None has
many maximal cliques where a clique is asked for, so that plain branch and bound gets through.
"""

from collections.abc import Sequence
from itertools import combinations
from typing import Any

from wcgref.assorted.dice import Dice
from wcgref.assorted.families import MAKERS, Family
from wcgref.assorted.grown import complete, empty, path, tree
from wcgref.assorted.mix import mixed
from wcgref.assorted.operations import (
    Rows,
    as_graph,
    complement,
    glue,
    join,
    rows_of,
    substitute,
    union,
)
from wcgref.assorted.weights import WEIGHINGS, some_weights
from wcgref.census.enumeration import weakly_chordal_graphs
from wcgref.conformance.protocol import MAX_TOTAL_WEIGHT, Problem, SolverOperation
from wcgref.conformance.requests.against_greed import FOR_CLIQUES, FOR_COLOURINGS
from wcgref.conformance.requests.constructions import LONGEST_REQUEST, Tagged, shuffled_problem
from wcgref.formats.graph6 import from_graph6
from wcgref.graphs.simple import SimpleGraph

_MIRRORS: dict[SolverOperation, SolverOperation] = {
    "clique": "independent-set",
    "coloring": "clique-cover",
    "weighted-clique": "weighted-independent-set",
}
_UNWEIGHTED: list[SolverOperation] = ["clique", "coloring"]
_WEIGHTED: list[SolverOperation] = ["weighted-clique"]
_SUBCLASSES: list[Family] = [
    "chordal", "interval", "split", "k-tree", "tree", "chordal-bipartite", "convex",
    "bipartite-permutation", "cograph", "cograph",
]  # fmt: skip
_MOST_CLIQUES = 1500


def basic_optima() -> Tagged:
    """Each family has its own seed. A new one goes at the end, and into a new edition."""
    families = [_all_small, _assorted, _subclasses, _wide_weights, _against_greed, _decoys, _large]
    for seed, family in enumerate(families, 300):
        yield from family(Dice(seed))
    graph = from_graph6("J~KHH[B?G@_")
    yield Problem("independent-set", graph.n, graph.edges), ["label-order"]


def weighed(rows: Rows, dice: Dice) -> tuple[list[int], str]:
    """Small weights tie often, and large ones seldom."""
    most = dice.choice((3, 10, 100, 1000, 1000, 10**6))
    weights, kind = some_weights(as_graph(rows), most, dice)
    return weights, kind.replace(" ", "-")


def _ask(
    operation: SolverOperation,
    rows: Rows,
    tags: list[str],
    dice: Dice | None,
    weights: Sequence[int] | None = None,
) -> Tagged:
    """With ``dice``, every second one is shuffled. One that is too long or too hard is left out."""
    graph = as_graph(rows)
    searched = graph if operation in _MIRRORS else as_graph(complement(rows))
    if graph.n < 21 or _has_few_cliques(searched):
        if operation.startswith("weighted") and weights is None:
            weights, kind = weighed(rows, dice or Dice(graph.n))
            tags = [*tags, kind]
        problem = Problem(operation, graph.n, graph.edges, weights)
        if len(str(problem)) < LONGEST_REQUEST:
            yield shuffled_problem(problem, dice) if dice and dice.chance(50) else problem, tags


def _has_few_cliques(graph: SimpleGraph) -> bool:
    return len(graph.to_igraph().maximal_cliques(max_results=_MOST_CLIQUES)) < _MOST_CLIQUES


def _both_ways(operation: SolverOperation, rows: Rows, *rest: Any) -> Tagged:
    yield from _ask(operation, rows, *rest)
    yield from _ask(_MIRRORS[operation], complement(rows), *rest)


def _all_small(dice: Dice) -> Tagged:
    for n in range(8):
        for graph in weakly_chordal_graphs(n) if n else [as_graph([])]:
            rows = rows_of(n, graph.edges)
            for operation in _UNWEIGHTED:
                yield from _both_ways(operation, rows, ["all-small"], dice)
            for _ in range(4 if n < 6 else 2 * (n < 7)):
                yield from _both_ways("weighted-clique", rows, ["all-small"], dice)


def _assorted(dice: Dice) -> Tagged:
    for i in range(330):
        n = dice.between(8, 14) if i < 200 else dice.between(15, 26 if i < 300 else 40)
        rows = mixed(n, dice).rows
        for operation in _MIRRORS if i % 2 else _WEIGHTED:
            yield from _both_ways(operation, rows, [], dice)


def _subclasses(dice: Dice) -> Tagged:
    """Not mirrored, since a solver for a subclass needs the graph itself to be in it."""
    for family in _SUBCLASSES:
        for n in (7, 8, 9, 10, 12, 14, 16, 19, 23, 28):
            rows = MAKERS[family](n, dice)
            for operation in (*_MIRRORS, *_MIRRORS.values()):
                yield from _ask(operation, rows, [], dice)


def _wide_weights(dice: Dice) -> Tagged:
    """Weights, or only their sums, past what a byte, a short and a float hold."""
    for most in (250, 30_000, 60_000, 2**24, 2**25, MAX_TOTAL_WEIGHT // 12):
        for kind in ("nearly equal", "nearly equal", "uniform"):
            for _ in range(4):
                rows = mixed(dice.between(5, 12), dice).rows
                weights = WEIGHINGS[kind](as_graph(rows), most, dice)
                tags = ["wide-weights", kind.replace(" ", "-")]
                yield from _both_ways("weighted-clique", rows, tags, dice, weights)
    for _ in range(24):  # A few share nearly all that there is.
        rows = mixed(dice.between(8, 20), dice).rows
        weights, giants = [dice.between(0, 99) for _ in rows], dice.between(2, 4)
        for _ in range(giants):
            weights[dice.below(len(rows))] = dice.between(2**27, 2**31 // giants - 1000)
        yield from _both_ways("weighted-clique", rows, ["wide-weights"], dice, weights)
    for rows in (complete(3), path(4), union(complete(2), complete(3)), join(empty(2), empty(3))):
        for giant in (0, len(rows) - 1):
            weights = [dice.between(1, 9) for _ in rows]
            weights[giant] += MAX_TOTAL_WEIGHT - sum(weights)
            yield from _both_ways("weighted-clique", rows, ["wide-weights"], None, weights)


def _tough(operation: SolverOperation) -> list[Rows]:
    graphs = map(from_graph6, FOR_COLOURINGS if operation == "coloring" else FOR_CLIQUES)
    return [rows_of(graph.n, graph.edges) for graph in graphs]


def _against_greed(dice: Dice) -> Tagged:
    """Alone, and inside a large connected graph, where an exact solver may turn to a heuristic."""
    for operation in _UNWEIGHTED:
        for rows in _tough(operation):
            yield from _both_ways(operation, rows, ["against-greed"], None)
    for operation, mirror in _MIRRORS.items():
        for rows, n in zip(_tough(operation), (70, 70, 110, 110, 260, 260), strict=False):
            more = n - len(rows)
            weights = [dice.between(100, 101) for _ in range(n)] if operation in _WEIGHTED else None
            hosted = glue(tree(more + 1, dice), [0], rows, [0])
            yield from _ask(operation, hosted, ["against-greed"], None, weights)
            if n < 128:
                hosted = join(complete(more), complement(rows))
                yield from _ask(mirror, hosted, ["against-greed"], None, weights)


def _decoys(dice: Dice) -> Tagged:
    """At each vertex or edge of the largest clique hangs a denser part with smaller cliques."""
    for size, shared, width in ((3, 1, 3), (4, 1, 3), (5, 1, 3), (4, 2, 6), (5, 2, 3), (6, 1, 2)):
        rows = complete(size)
        decoy = join(complete(shared), *[empty(width)] * (size - shared - 1))
        for at in combinations(range(size), shared):
            rows = glue(rows, at, decoy, range(shared))
        for labelled in (rows, _reversed(rows)):
            for operation in _UNWEIGHTED:
                yield from _both_ways(operation, labelled, ["decoys"], dice)
            weights = [dice.between(20, 22) for _ in rows]
            yield from _both_ways("weighted-clique", labelled, ["decoys"], dice, weights)
    # Or it stands apart from one that is far denser, or that takes far longer to search.
    for parts, width in ((2, 8), (3, 6), (4, 5), (6, 3), (10, 2)):
        rows = union(join(*[empty(width)] * parts), complete(parts + 1))
        for labelled in (rows, _reversed(rows)):
            for operation in _UNWEIGHTED:
                yield from _both_ways(operation, labelled, ["decoys"], None)
            yield from _both_ways("weighted-clique", labelled, ["decoys"], None, [7] * len(rows))


def _reversed(rows: Rows) -> Rows:
    return rows_of(len(rows), as_graph(rows).relabelled(range(len(rows))[::-1]).edges)


def _large(dice: Dice) -> Tagged:
    """The optimum needs the last vertices, or is itself larger than a word or a byte holds.

    A set of over 70 vertices is seldom asked for: NetworkX's time grows with its fourth power.
    """
    for n in (33, 65, 70, 129, 257, 300):
        with_clique = glue(tree(n - 4, dice), [0], complete(5), [0])
        for rows in (with_clique, MAKERS["chordal-bipartite"](n, dice), path(n)):
            for operation in _MIRRORS:
                yield from _ask(operation, rows, ["last-vertices"], None)
        twins = substitute(path(6), [*map(empty, (n // 3, 2, 3, 1, 2, n - n // 3 - 8))])
        threshold = union(join(empty(n - n // 2 - 3), complete(3)), empty(n // 2))
        for rows in (twins, threshold):
            for mirror in _MIRRORS.values():
                if n <= 70 or mirror == "clique-cover":
                    yield from _ask(mirror, rows, ["large-answer"], None)
    yield from _ask("independent-set", union(path(2), empty(128)), ["large-answer"], None)
    for size in (33, 65, 129):
        rows = glue(path(4), [3], complete(size), [0])
        for operation in _UNWEIGHTED + _WEIGHTED * (size < 100):
            yield from _ask(operation, rows, ["large-answer"], None)
        yield from _ask("clique-cover", rows, ["large-answer"], None)
    # A small graph that needs thought, after many vertices that need none.
    for parts in (1, 2, 4):
        block = join(*[empty(16)] * 4)
        for _ in range(2):
            core = mixed(12, dice).rows
            for operation in _MIRRORS:
                yield from _ask(operation, union(empty(64 * parts), core), ["last-vertices"], None)
        for mirror in _MIRRORS.values():
            yield from _ask(mirror, union(*[block] * parts, path(5)), ["last-vertices"], None)
