"""METIS: ``N M [FMT [NCON]]``, then one line for each vertex, listing its neighbours from 1.

A blank line is an isolated vertex, and each edge is listed from both ends. The three digits of
FMT say whether a line starts with a size, goes on with NCON weights, and weighs each edge.
"""

import re
from collections.abc import Iterator
from itertools import dropwhile

from wcgref.errors import FormatError
from wcgref.formats.text.advice import AS_EDGE_LIST, Remedy
from wcgref.formats.text.gathering import Numbered
from wcgref.formats.text.lines import Head, Line, Lines, excerpt, words
from wcgref.graphs.simple import SimpleGraph

_HEADER = re.compile(r"\s*(\d{1,30})\s+(\d{1,30})(?:\s+([01]{1,3})(?:\s+(\d{1,2}))?)?\s*", re.A)
_OR_ELSE = Remedy("if this is an edge list and not METIS, pass {}", AS_EDGE_LIST)


def announces(head: Head) -> bool:
    """METIS has no mark, but a list of edges does not by chance name each from both ends."""
    if not _HEADER.fullmatch(head.first):
        return False
    lines = Lines("", [head.text])
    try:
        edges, m, rows = _gather(lines)
        if head.is_all:
            _check(edges, m, rows)
            return m > 0
    except FormatError:
        return False
    in_sight = [(u, v) for u, v in edges.pairs if v < rows]
    is_ragged = len({len(text.split()) for text in head.lines[1:]}) > 1
    return all((v, u) in edges.pairs for u, v in in_sight) and (bool(in_sight) or is_ragged)


def bears_out_its_ending(head: Head) -> bool:
    """Plain edge lists are called ``.graph`` too. Their rows are alike, or pass the first."""
    is_ragged = len({len(text.split()) for text in head.lines}) > 1
    if not (header := _HEADER.fullmatch(head.first)):
        return False
    if not is_ragged and (len(head.lines) > 1 or header[2] != "0"):
        return False
    cells = [cell for text in head.lines[1:] for cell in text.split()]
    if not all(cell.isdigit() and cell.isascii() and len(cell) < 20 for cell in cells):
        return False
    return bool(header[3]) or all(int(cell) <= int(header[1]) for cell in cells)


def read(lines: Lines) -> Iterator[SimpleGraph]:
    try:
        edges, m, rows = _gather(lines)
        _check(edges, m, rows)
    except FormatError as error:
        raise lines.advised(str(error), _OR_ELSE) from None
    yield edges.graph()


def _gather(lines: Lines) -> tuple[Numbered, int, int]:
    source = dropwhile(lambda line: not line.text, lines.without_comments(blanks=True))
    number, text = next(source, Line(1, ""))
    if not (header := _HEADER.fullmatch(text)):
        raise lines.error(number, f"expected the METIS header 'N M', found {excerpt(text)}")
    n, m = int(header[1]), int(header[2])
    has_size, has_weights, weighs_edges = (digit == "1" for digit in (header[3] or "").zfill(3))
    before = has_size + has_weights * (int(header[4] or 0) or 1)
    edges = Numbered(lines, number, n, m)
    if lines.wants_weights and before - has_size > 1:
        lines.warn(number, f"each vertex has {before - has_size} weights; the first is taken")
    rows = 0
    for number, text in source:
        if rows == n:
            if text:
                raise lines.error(number, f"there are more lines than the {n} vertices")
            continue
        cells = words(text)
        if len(cells) < before or (weighs_edges and (len(cells) - before) % 2):
            raise lines.error(number, "a weight that the header promises is missing")
        if has_weights and lines.wants_weights:
            edges.weights[rows] = Line(number, cells[has_size])
        for cell in cells[before :: 1 + weighs_edges]:
            if (v := edges.vertex(number, cell)) == rows:
                raise lines.error(number, f"vertex {cell} lists itself")
            edges.add(number, rows, v)
        rows += 1
    return edges, m, rows


def _check(edges: Numbered, m: int, rows: int) -> None:
    """Blank lines at the end may have been trimmed: the edges show whether more is missing."""
    for u, v in edges.one_way():
        cause = "has no line; is the file truncated?" if v >= rows else "does not list it"
        raise edges.lines.error(edges.pairs[u, v], f"vertex {u + 1} lists {v + 1}, which {cause}")
    edges.check_count(m, len(edges.pairs) // 2)


def write(graph: SimpleGraph) -> Iterator[str]:
    """Each vertex's neighbours come in order, which some solvers require."""
    rows: list[list[int]] = [[] for _ in range(graph.n)]
    for u, v in graph.edges:
        rows[u].append(v + 1)
        rows[v].append(u + 1)
    yield f"{graph.n} {len(graph.edges)}" + ("" if graph.weights is None else " 10")
    for v, row in enumerate(rows):
        weight = [] if graph.weights is None else [graph.weights[v]]
        yield " ".join(map(str, [*weight, *sorted(row)]))
