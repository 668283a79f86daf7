"""The two files of fixed vectors: loading those that ship, and building them again."""

import hashlib
import json
from pathlib import Path
from typing import Any

from wcgref.assorted.operations import members, rows_of
from wcgref.conformance.families import defeated_readings, every_family
from wcgref.conformance.hiding import hidden_and_extreme
from wcgref.conformance.large import large_graphs
from wcgref.conformance.marking import Vector, insertion_case
from wcgref.conformance.notes import NOTES_BY_EDITION, SOLVER_NOTES
from wcgref.conformance.problems import has_a_zero, solution_of
from wcgref.conformance.protocol import OPERATIONS, Order, Problem, Question, Request, parse_request
from wcgref.conformance.puzzles import puzzles
from wcgref.errors import ArgumentError, integer
from wcgref.graphs.obstruction import Obstruction
from wcgref.verification.verdicts import oracle_obstruction

_MOST_SEARCHED = 64

VERSION = 1
EDITION = 3
"""Each edition has the vectors of those before it. A later vector names its edition."""
_FAMILIES = {1: every_family, 2: hidden_and_extreme, 3: large_graphs}
_SOLVER_FAMILIES = {3: puzzles}
_STEMS = {False: "vectors", True: "solvers"}


def checked_edition(edition: int | None, solvers: bool = False) -> int:
    edition = EDITION if edition is None else integer("edition", edition, 1, EDITION)
    if solvers and edition < min(_SOLVER_FAMILIES):
        raise ArgumentError(f"edition {edition} has no requests for solvers; they came with 3")
    return edition


def _shipped(name: str) -> bytes:
    """A file that a wheel holds beside this module, and a checkout in ``specs/vectors``."""
    here = Path(__file__).parent
    folder = here / "data" if (here / "data").is_dir() else here.parents[1] / "specs" / "vectors"
    return (folder / name).read_bytes()


def load_vectors(edition: int = EDITION, solvers: bool = False) -> list[Vector]:
    """Smallest first, so that the first failure of a kind is a small one."""
    verdicts = {"yes": True, "no": False, "graph": None}
    return [
        Vector(
            v["id"],
            parse_request(v["request"]),
            verdicts.get(v["expected"], v["expected"]),
            tuple(v["tags"]),
        )
        for v in _shipped_records(edition, solvers)
    ]


def shipped_vectors(edition: int, solvers: bool) -> bytes:
    return _document(_shipped_records(edition, solvers), edition, solvers)


def build_vectors(edition: int, solvers: bool) -> bytes:
    requests: dict[str, tuple[Request, list[str], int]] = {}
    for number, family in (_SOLVER_FAMILIES if solvers else _FAMILIES).items():
        for request, tags in family() if number <= edition else ():
            requests.setdefault(str(request), (request, tags, number))
    ordered = sorted(requests.values(), key=lambda item: _size(item[0]))
    return _document([_record(*item) for item in ordered], edition, solvers)


def shipped_schema(solvers: bool) -> bytes:
    return _shipped(f"{_STEMS[solvers]}.schema.json")


def _shipped_records(edition: int, solvers: bool) -> list[dict[str, Any]]:
    records = json.loads(_shipped(f"{_STEMS[solvers]}.json"))["vectors"]
    return [record for record in records if record.get("edition", 1) <= edition]


def _document(records: list[dict[str, Any]], edition: int, solvers: bool) -> bytes:
    lines = ",\n".join(json.dumps(record, separators=(",", ":")) for record in records)
    head = {
        "$schema": f"{_STEMS[solvers]}.schema.json",
        "format": "wcgref-solver-vectors" if solvers else "wcgref-vectors",
        "version": VERSION,
        "notes": SOLVER_NOTES if solvers else NOTES_BY_EDITION[edition],
    }
    opening = json.dumps(head, indent=1).removesuffix("\n}")
    return f'{opening},\n "vectors": [\n{lines}\n]}}\n'.encode()


def _size(request: Request) -> tuple[int, int, int]:
    m = request.m if isinstance(request, Order) else len(request.edges)
    return request.n, m, OPERATIONS.index(request.operation)


def _record(request: Request, tags: list[str], edition: int) -> dict[str, Any]:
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
        "id": f"{request.operation}-{hashlib.sha256(line.encode()).hexdigest()[:10]}",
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
