"""The right answer to a request. The oracle finds it, or checks ours."""

from dataclasses import dataclass
from typing import NamedTuple

from wcgref.conformance.protocol import Order, Problem, Question, Request
from wcgref.exact.cases import case_of
from wcgref.exact.optima import colouring, cover
from wcgref.graphs.adjacency import adjacency_of
from wcgref.paper.cases import Case
from wcgref.verification.verdicts import check_clique_cover, check_colouring, oracle_obstruction


@dataclass(frozen=True)
class Vector:
    id: str
    request: Request
    expected: bool | int | None
    """Whether the (changed) graph is weakly chordal; or the optimum; or None for ``generate``."""
    tags: tuple[str, ...] = ()


def vector_for(request: Request, id: str, tags: tuple[str, ...] = ()) -> Vector:
    if isinstance(request, Order):
        return Vector(id, request, None, tags)
    if isinstance(request, Problem):
        return Vector(id, request, solution_of(request).value, tags)
    return Vector(id, request, oracle_obstruction(request.changed_graph()) is None, tags)


def is_fair(request: Request) -> bool:
    """Whether the protocol allows it: only a weakly chordal graph is changed or solved."""
    if isinstance(request, Order) or request.operation == "recognize":
        return True
    return oracle_obstruction(request.graph()) is None


def insertion_case(request: Request) -> Case | None:
    if not isinstance(request, Question) or request.operation != "insert":
        return None
    return case_of(adjacency_of(request.graph()), *request.pair)


class Solution(NamedTuple):
    value: int
    reply: str


def solution_of(problem: Problem) -> Solution:
    """The graph must be weakly chordal."""
    graph = problem.graph()
    is_colouring = problem.operation in ("clique", "weighted-clique", "coloring")
    solve, check = (colouring, check_colouring) if is_colouring else (cover, check_clique_cover)
    found = solve(graph)
    assert found is not None
    check(graph, found)
    numbers = found.witness
    if problem.reply_word == "parts":
        part_of = {v: i for i, part in enumerate(found.parts) for v in part}
        numbers = [part_of[v] for v in range(graph.n)]
    return Solution(sum(found.counts), " ".join([problem.reply_word, *map(str, numbers)]))


def has_a_zero(request: Request) -> bool:
    """A fault with a weight of 0 is often another than one without, and would hide it."""
    return isinstance(request, Problem) and 0 in (request.weights or ())
