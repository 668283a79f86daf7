"""The file of fixed vectors: loading the one that ships, and building it again."""

import hashlib
import json
from pathlib import Path

import wcg_oracle
from wcgref.conformance.families import defeated_readings, every_family
from wcgref.conformance.marking import Vector, insertion_case
from wcgref.conformance.notes import NOTES
from wcgref.conformance.protocol import OPERATIONS, Question, Request, parse_request

VERSION = 1


def shipped(name: str) -> bytes:
    """A file that a wheel holds beside this module, and a checkout in ``specs/vectors``."""
    here = Path(__file__).parent
    folder = here / "data" if (here / "data").is_dir() else here.parents[1] / "specs" / "vectors"
    return (folder / name).read_bytes()


def load_vectors() -> list[Vector]:
    """Smallest first, so that the first failure of a kind is a small one."""
    verdicts = {"yes": True, "no": False, "graph": None}
    return [
        Vector(v["id"], parse_request(v["request"]), verdicts[v["expected"]], tuple(v["tags"]))
        for v in json.loads(shipped("vectors.json"))["vectors"]
    ]


def build_vectors() -> bytes:
    requests: dict[str, tuple[Request, list[str]]] = {}
    for request, tags in every_family():
        requests.setdefault(str(request), (request, tags))
    ordered = sorted(requests.values(), key=lambda item: _size(item[0]))
    records = ",\n".join(json.dumps(_record(*item), separators=(",", ":")) for item in ordered)
    head = {"$schema": "vectors.schema.json", "format": "wcgref-vectors", "version": VERSION}
    opening = json.dumps(head | {"notes": NOTES}, indent=1).removesuffix("\n}")
    return f'{opening},\n "vectors": [\n{records}\n]}}\n'.encode()


def _size(request: Request) -> tuple[int, int, int]:
    m = len(request.edges) if isinstance(request, Question) else request.m
    return request.n, m, OPERATIONS.index(request.operation)


def _record(request: Request, tags: list[str]) -> dict[str, object]:
    line = str(request)
    expected = "graph"
    if isinstance(request, Question):
        found = wcg_oracle.find_obstruction(request.n, request.changed_graph().edges)
        expected = "no" if found else "yes"
        tags = [*_pair_tags(request, found), *_graph_tags(request, found, tags), *tags]
    return {
        "id": f"{request.operation}-{hashlib.sha256(line.encode()).hexdigest()[:10]}",
        "request": line,
        "expected": expected,
        "tags": tags + [f"past-{bits}" for bits in (32, 64, 128) if request.n > bits],
    }


def _pair_tags(question: Question, found: wcg_oracle.Obstruction | None) -> list[str]:
    if (case := insertion_case(question)) is None:
        return []
    tags = [f"case-{case}"]
    if found:
        tags += [f"defeats-{name}" for name in defeated_readings(question)]
        if found.kind == "antihole":
            tags.append("forbidden-configuration")
    return tags


def _graph_tags(
    question: Question, found: wcg_oracle.Obstruction | None, given: list[str]
) -> list[str]:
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
