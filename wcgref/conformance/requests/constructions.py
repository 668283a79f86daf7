"""Graphs made to order for the vectors and the random mode."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, product
from typing import TypeAlias

from wcgref.chance import Chooser, permutation
from wcgref.conformance.protocol import Problem, Question, Request
from wcgref.generators.methods import steps_of
from wcgref.generators.recipe import Method, Recipe
from wcgref.generators.steps import build
from wcgref.graphs.simple import Edge, SimpleGraph, edge

Tagged: TypeAlias = Iterator[tuple[Request, list[str]]]
"""A family of requests, each with its tags. No family decides an answer."""

LONGEST_REQUEST = 2**16 - 1
"""Of the fixed vectors, as the protocol promises."""


def ask_about(graph: SimpleGraph, pair: Edge | None = None) -> Question:
    """Recognition; or the insertion or deletion of a pair, whichever applies."""
    if pair is None:
        return Question("recognize", graph.n, graph.edges)
    return Question(
        "delete" if edge(*pair) in graph.edges else "insert", graph.n, graph.edges, pair
    )


def shuffled(question: Question, chooser: Chooser) -> Question:
    """With random labels, and the edges in random order and direction."""
    labels = permutation(question.n, chooser)
    edges = _shuffled_edges(question.edges, labels, chooser)
    pair = _shuffled_edges([question.pair], labels, chooser)[0] if question.pair else ()
    return Question(question.operation, question.n, edges, pair)


def shuffled_problem(problem: Problem, chooser: Chooser) -> Problem:
    labels = permutation(problem.n, chooser)
    edges = _shuffled_edges(problem.edges, labels, chooser)
    weights = problem.weights and [w for _, w in sorted(zip(labels, problem.weights, strict=True))]
    return Problem(problem.operation, problem.n, edges, weights)


def _shuffled_edges(
    edges: Sequence[Sequence[int]], labels: list[int], chooser: Chooser
) -> list[Edge]:
    ends = (map(labels.__getitem__, edges[i]) for i in permutation(len(edges), chooser))
    return [(u, v) if chooser.below(2) else (v, u) for u, v in ends]


def generated(n: int, m: int, chooser: Chooser, method: Method = "separator") -> SimpleGraph:
    return build(n, steps_of(Recipe(n, m, method), chooser.below(2**32)))


def cycle(length: int) -> SimpleGraph:
    return SimpleGraph(length, [edge(v, (v + 1) % length) for v in range(length)])


def beside(first: SimpleGraph, second: SimpleGraph, links: Iterable[Edge] = ()) -> SimpleGraph:
    """The disjoint union, and then an edge for each link from the first to the second."""
    moved = [(u + first.n, v + first.n) for u, v in second.edges]
    across = [(u, v + first.n) for u, v in links]
    return SimpleGraph(first.n + second.n, [*first.edges, *moved, *across])


def substituted(part: SimpleGraph, host: SimpleGraph) -> SimpleGraph:
    """``part``, keeping its labels, in place of the host's last vertex.

    An obstruction has no two vertices that the rest of it cannot tell apart. So in a weakly
    chordal host, the obstructions are just those of the part.
    """
    last = host.n - 1
    neighbours = [u for u, v in host.edges if v == last]
    return beside(part, host.induced(range(last)), product(range(part.n), neighbours))


def path_behind_short_ones(length: int, width: int) -> SimpleGraph:
    """An interval graph: a chordless path from 0 to ``length``, and (width + 1)² − 1 of length 3.

    A clique of 2·width vertices sees the inside of the path; half of it sees each end.
    """
    path = SimpleGraph(length + 1, [(v, v + 1) for v in range(length)])
    clique = SimpleGraph(2 * width, list(combinations(range(2 * width), 2)))
    links = [(v + (x >= width), x) for x in range(2 * width) for v in range(length)]
    return beside(path, clique, links)


def path_round_a_short_one(length: int, short: int) -> SimpleGraph:
    """A chordless path from 0 to ``length``, and a path of length 2 or 3 between the same ends.

    The short path sees only every other vertex of the long one: as few as weak chordality allows.
    """
    path = SimpleGraph(length + 1, [(v, v + 1) for v in range(length)])
    inside = SimpleGraph(short - 1, [(0, 1)] * (short - 2))
    seen = sorted({*range(0, length, 2), *[length - 1] * (short - 2)})
    return beside(path, inside, [*((v, 0) for v in seen), (length, short - 2)])
