"""DIMACS: ``p edge N M`` or ``p col N M``, then ``e U V`` for each edge, numbered from 1.

``n V W`` weighs a vertex, and so does ``v V W``. igraph's reader takes the flow problems only.
"""

import re
from collections.abc import Iterator

from wcgref.formats.text.advice import AS_EDGE_LIST, Advice, Hint, Remedy
from wcgref.formats.text.gathering import Numbered
from wcgref.formats.text.lines import Head, Line, Lines, excerpt, is_count
from wcgref.graphs.simple import SimpleGraph


def announces(head: Head) -> bool:
    first = next((text for text in head.lines if text[0] not in "cC"), "")
    return bool(re.fullmatch(r"p\s+(edges?|col)\s+\d+\s+\d+", first, re.I))


def resembles(head: Head) -> bool:
    """A damaged header, edges before it or without it, or comments as far as can be seen."""
    if any(re.match(r"p\s+(edges?|col)\s+\S+\s+\S+$", text, re.I) for text in head.lines):
        return head.first[0] in "cpeCP"
    shaped = [re.match(r"c(\s|$)|(e)\s+\d+\s+\d+$", text) for text in head.lines]
    has_edges = any(found and found[2] for found in shaped)
    return len(shaped) > 2 and all(shaped) and (has_edges or not head.is_all)


def read(lines: Lines) -> Iterator[SimpleGraph]:
    head = lines.head(patient=False)
    edges = None
    m = 0
    for number, text in lines.without_comments():
        match text.lower().split(None, 4):
            case ["e", u, v, *weight] if is_count(u) and is_count(v) and len(weight) <= 1:
                if edges is None:
                    raise lines.error(number, "an edge comes before the line 'p edge N M'")
                edges.join(number, u, v)
            case ["p", "edge" | "edges" | "col" as problem, u, v] if is_count(u) and is_count(v):
                if edges is not None:
                    yield _finished(edges, m)
                m, lines.layout.problem = int(v), problem
                edges = Numbered(lines, number, int(u), m)
            case ["n" | "v" as mark, *rest] if lines.wants_weights:
                if edges is None or len(rest) != 2:
                    expected = "'p edge N M'" if edges is None else f"'{mark} VERTEX WEIGHT'"
                    raise lines.error(number, f"expected {expected}, found {excerpt(text)}")
                lines.layout.weight_mark = mark
                given = Line(number, rest[1])
                if edges.weights.setdefault(edges.vertex(number, rest[0]), given).text != rest[1]:
                    raise lines.error(number, f"vertex {rest[0]} has two weights")
            case [word, *_] if word.startswith("c") or word in ("n", "v"):
                pass
            case _:
                expected = "'p edge N M'" if edges is None else "'e U V'"
                cause = f"expected {expected}, found {excerpt(text)}"
                raise lines.error(number, cause, *_for_bare_pairs(head))
    if edges is None:
        raise lines.error(max(lines.last_number, 1), "the file ends without a line 'p edge N M'")
    yield _finished(edges, m)


def _for_bare_pairs(head: Head) -> list[Advice]:
    """Only if every row is one: a table would take the ``e`` of a damaged file for a vertex."""
    rows = [text for text in head.lines if text[0] not in "cC"]
    if not rows or not all(
        re.fullmatch(r"\d++[\s,]++\d++([\s,]++[-+.\de]++)?", text) for text in rows
    ):
        return []
    if len(rows) < len(head.lines):
        clause = "if it is a bare list of edges, delete the lines that start with 'c' and pass {}"
        return [Hint(clause, AS_EDGE_LIST)]
    return [Remedy("a bare list of edges needs {}", AS_EDGE_LIST)]


def _finished(edges: Numbered, m: int) -> SimpleGraph:
    if 0 < len(edges.weights) < edges.n:
        mark = "an 'n'" if edges.lines.layout.weight_mark == "n" else "a 'v'"
        remark = f"only {len(edges.weights)} of {edges.n} vertices have {mark} line"
        edges.lines.note(edges.header, f"{remark}; the others weigh 1, as DIMACS has it")
        edges.weights = dict.fromkeys(range(edges.n), Line(edges.header, "1")) | edges.weights
    graph = edges.graph()
    # Where each edge is listed twice, some headers count the lines and some count the edges.
    if m == 0 < edges.listed:
        edges.lines.warn(
            edges.header, f"the header counts 0 edges; the {edges.listed} listed are read"
        )
    elif m != len(graph.edges):
        edges.check_count(m, edges.listed)
    return graph


def write(graph: SimpleGraph, problem: str = "edge", weight_mark: str = "n") -> Iterator[str]:
    yield f"p {problem} {graph.n} {len(graph.edges)}"
    for v, weight in enumerate(graph.weights or (), 1):
        yield f"{weight_mark} {v} {weight}"
    for u, v in graph.edges:
        yield f"e {u + 1} {v + 1}"
