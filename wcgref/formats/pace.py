"""The PACE challenges' ``.gr``: ``p PROBLEM N M``, then ``U V`` for each edge, numbered from 1."""

import re
from collections.abc import Iterator

from wcgref.formats.text.gathering import Numbered
from wcgref.formats.text.lines import Head, Lines, excerpt, is_count
from wcgref.graphs.simple import SimpleGraph

_NOT_GRAPHS = {
    "hs": "a hitting-set instance",
    "cnf": "a formula",
    "wcnf": "a formula",
    **dict.fromkeys(["sp", "max", "min", "asn"], "a directed DIMACS network"),
}


def announces(head: Head) -> bool:
    texts = [text for text in head.lines if text[0] != "c"]
    header = texts and re.fullmatch(r"p\s+([a-z]+)(\s+\d+){2,4}", texts[0])
    if not header:
        return False
    return header[1] in _NOT_GRAPHS or all(text[0].isdigit() for text in texts[1:2])


def read(lines: Lines) -> Iterator[SimpleGraph]:
    edges = None
    m = ordered = 0
    for number, text in lines.without_comments():
        match text.split(None, 6):
            case [word, *_] if word.startswith("c"):
                pass
            case ["p", problem, *_] if problem in _NOT_GRAPHS:
                raise lines.error(
                    number,
                    f"this is {_NOT_GRAPHS[problem]}, which is not read; "
                    "a graph goes under 'p edge N M', with 'e U V' for each edge",
                )
            case ["p", problem, *sizes] if _are_sizes(problem, sizes):
                if edges is not None:
                    yield _finished(edges, m)
                n, m, *more = map(int, sizes)
                if more:  # Crossing minimisation has two sides, and may list an order of both.
                    n, m = n + m, more[0]
                else:
                    lines.layout.problem = problem
                edges, ordered = Numbered(lines, number, n, m), n if len(more) == 2 else 0
            case [v] if edges is not None and ordered:
                edges.vertex(number, v)
                ordered -= 1
            case [u, v] if edges is not None:
                edges.join(number, u, v)
            case _:
                expected = "'p PROBLEM N M'" if edges is None else "'U V'"
                raise lines.error(number, f"expected {expected}, found {excerpt(text)}")
    if edges is None:
        raise lines.error(max(lines.last_number, 1), "the file ends without 'p PROBLEM N M'")
    yield _finished(edges, m)


def _are_sizes(problem: str, sizes: list[str]) -> bool:
    return len(sizes) in ((3, 4) if problem == "ocr" else (2,)) and all(map(is_count, sizes))


def _finished(edges: Numbered, m: int) -> SimpleGraph:
    edges.check_count(m, edges.listed)
    return edges.graph()


def write(graph: SimpleGraph, problem: str = "td") -> Iterator[str]:
    """The default word is the one that the challenge for vertex covers had."""
    yield f"p {problem} {graph.n} {len(graph.edges)}"
    for u, v in graph.edges:
        yield f"{u + 1} {v + 1}"
