"""A request as it stands in a file of vectors: with its id, its answer, and the tags true of it."""

import hashlib
from typing import Any

from wcgref.assorted.operations import members, rows_of
from wcgref.conformance.expected import insertion_case, solution_of
from wcgref.conformance.protocol import Problem, Question, Request, has_a_zero
from wcgref.conformance.requests.basic_recognition import defeated_readings
from wcgref.graphs.obstruction import Obstruction
from wcgref.verification.verdicts import oracle_obstruction

_MOST_SEARCHED = 64


def id_of(line: str) -> str:
    return f"{line.partition(' ')[0]}-{hashlib.sha256(line.encode()).hexdigest()[:10]}"


def record_of(request: Request, tags: list[str], edition: int) -> dict[str, Any]:
    line = str(request)
    expected: str | int = "graph"
    if isinstance(request, Problem):
        expected, tags = solution_of(request).value, [*_class_tags(request), *tags]
    elif isinstance(request, Question):
        graph = request.changed_graph()
        found = oracle_obstruction(graph, graph.n if edition == 1 else _MOST_SEARCHED)
        expected = "no" if found else "yes"
        tags = [*_pair_tags(request, found), *_graph_tags(request, found, tags), *tags]
    sizes = (32, 64, 128) if edition == 1 else (32, 64, 128, 256)
    record = {
        "id": id_of(line),
        "request": line,
        "expected": expected,
        "tags": tags + [f"past-{bits}" for bits in sizes if request.n > bits],
    }
    return record if edition == 1 else {**record, "edition": edition}


def _class_tags(problem: Problem) -> list[str]:
    graph, rows = problem.graph().to_igraph(), rows_of(problem.n, problem.edges)
    # The middle edge of a chordless path has a neighbour of each end alone, and those are apart.
    has_a_path = any(
        rows[v] & ~(rows[u] | rows[a] | (1 << u))
        for u, v in problem.edges
        for a in members(rows[u] & ~(rows[v] | (1 << v)))
    )
    holds = {
        "empty": not problem.edges,
        "connected" if graph.is_connected() else "disconnected": problem.n > 1,
        "chordal": graph.is_chordal(),
        "bipartite": graph.is_bipartite(),
        "cograph": not has_a_path,
        "zero-weight": has_a_zero(problem),
    }
    return [tag for tag, true in holds.items() if true]


def _pair_tags(question: Question, found: Obstruction[int] | None) -> list[str]:
    if (case := insertion_case(question)) is None:
        return []
    tags = [f"case-{case}"]
    if found:
        tags += [f"defeats-{name}" for name in defeated_readings(question)]
        if found.kind == "antihole":
            tags.append("forbidden-configuration")
    return tags


def _graph_tags(question: Question, found: Obstruction[int] | None, given: list[str]) -> list[str]:
    holds = {
        found.kind if found else "weakly-chordal": True,
        "empty": not question.edges,
        "tiny": question.n < 5,
        "disconnected": question.n > 1 and not question.graph().to_igraph().is_connected(),
    }
    # Only where the obstruction is the only one is its length a fact about the graph.
    if found and {"bare", "hidden"}.intersection(given):
        length = len(found.vertices)
        holds |= {"odd" if length % 2 else "even": True, "long": length >= 9}
    return [tag for tag, true in holds.items() if true]
