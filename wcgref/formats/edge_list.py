"""Edge lists: two names to a row, any weights after them, and a lone name for a lone vertex."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import chain

from wcgref.formats.lines import Lines, excerpt, is_count
from wcgref.formats.names import doubt_about, graph_on_names, name_texts
from wcgref.formats.preamble import Body, Size, find_body
from wcgref.formats.table import Row, Table, filled, is_number
from wcgref.graphs.simple import Edge, SimpleGraph

_OUR_FIRST_LINE = re.compile(r"# edge list: (\d{1,30}) vertices, (\d{1,30}) edges")
_FLOAT = re.compile(r"-?[0-9]{1,15}(\.0+|(\.[0-9]+)?[eE]\+[01][0-9])")
_NEEDS_QUOTES = re.compile(r"""[\s"',;|#%{}\ufeff]|^//|^sep=|^```""")


def announced_size(lines: Lines) -> Size | None:
    """What the first line says, if ``write`` wrote it. Such a list has no title or header."""
    for number, text in lines.comments():
        if found := _OUR_FIRST_LINE.fullmatch(text):
            lines.check_size(number, int(found[1]), int(found[2]))
            return Size(number, int(found[1]), int(found[2]))
    return None


def from_table(table: Table, lines: Lines, header: bool | None) -> SimpleGraph:
    """``header`` says whether the first row is one; None leaves that to the evidence."""
    body = find_body(table, lines, header)
    _check_widths(body, table.separator, lines)
    index, pairs = _collect(body, lines)
    if doubt := doubt_about(index):
        lines.warn(None, doubt)
    if body.size is not None:
        _add_promised_vertices(index, len(pairs), body, lines)
    return graph_on_names(list(index), pairs, lines.where())


def from_announced_table(table: Table, lines: Lines, size: Size) -> SimpleGraph:
    number, n, m = size
    index, pairs = _collect(Body(table.rows, exact_names=True), lines)
    if len(index) < n or len(pairs) < (m or 0):
        raise lines.error(
            number,
            f"this line promises {n} vertices and {m} edges, but {len(index)} and {len(pairs)} "
            "follow; if the file was edited and is not truncated, delete this line",
        )
    return graph_on_names(list(index), pairs, lines.where())


def _collect(body: Body, lines: Lines) -> tuple[dict[str, int], list[Edge]]:
    index: dict[str, int] = {}
    spellings: dict[str, str] = {}
    on_an_edge = set()
    pairs = []
    first, second = body.columns
    for number, cells in body.rows:
        if len(cells) == 1:
            ends = cells
        elif len(cells) > max(first, second):
            ends = filled([cells[first], cells[second]])
        else:
            raise lines.error(number, f"the row has only {len(cells)} columns")
        if not ends or not ends[0]:
            raise lines.error(number, "the edge's first vertex is missing")
        if not body.exact_names:
            ends = [end if end.isdigit() else _one_spelling(end, spellings) for end in ends]
        found = [index.setdefault(end, len(index)) for end in ends]
        if len(found) == 2:
            pairs.append((found[0], found[1]))
            on_an_edge.update(found)
        elif found[0] in on_an_edge:
            raise lines.error(number, f"the edge from {excerpt(ends[0])} has no second vertex")
        lines.check_size(number, len(index))
    return index, pairs


def _one_spelling(name: str, spellings: dict[str, str]) -> str:
    """pandas and NumPy write 2 as 2.0 and 2.0e+00, and an accent is one character or two."""
    if _FLOAT.fullmatch(name) and float(name).is_integer():
        return str(int(float(name)))
    return spellings.setdefault(unicodedata.normalize("NFC", name), name)


def _check_widths(body: Body, separator: str, lines: Lines) -> None:
    """Refuse columns that may be more vertices: adjacency lists, or names with bare spaces."""
    wide = [row for row in body.rows if len(row.cells) > 1]
    if separator != " " and body.width is not None:
        wrong = (row for row in wide if len(filled(row.cells)) > body.width)
    elif separator != " ":
        wrong = (row for row in wide if _is_extra(row, wide[0]))
    else:
        named = body.width is not None and body.width > 2
        wrong = (
            row
            for row in wide
            if _is_extra(row, wide[0]) or not (named or all(map(is_number, row.cells[2:])))
        )
    for number, cells in wrong:
        raise lines.error(
            number,
            f"expected two vertices and the same columns on every row, found "
            f"{excerpt(separator.join(cells))}; a name with a separator in it needs quotes",
        )


def _is_extra(row: Row, first: Row) -> bool:
    """Whether two rows differ in width by something other than an optional fractional weight."""
    if len(row.cells) == len(first.cells):
        return False
    short, long = sorted((row.cells, first.cells), key=len)
    return any(c and (is_count(c) or not is_number(c)) for c in long[len(short) :])


def _add_promised_vertices(index: dict[str, int], edges: int, body: Body, lines: Lines) -> None:
    assert body.size is not None
    number, n, m = body.size
    lines.check_size(number, n, m or 0)
    if m is not None and edges not in (m, 2 * m):
        raise lines.error(number, f"the header promises {m} edges, but {edges} are listed")
    if len(index) == n:
        return
    low = 1 if str(n) in index else 0
    promised = list(map(str, range(low, low + n)))
    for name in sorted(index.keys() - set(promised)):
        raise lines.error(number, f"vertex {excerpt(name)} does not fit a header of {n} vertices")
    if index and low == 0 and "0" not in index:
        lines.warn(number, f"neither 0 nor {n} is on an edge; the vertices are numbered from 0")
    for name in promised:
        index.setdefault(name, len(index))


def write(graph: SimpleGraph) -> Iterator[str]:
    yield f"# edge list: {graph.n} vertices, {len(graph.edges)} edges"
    yield from map(" ".join, _rows(graph))


def write_separated(separator: str, graph: SimpleGraph) -> Iterator[str]:
    yield f"source{separator}target"
    for row in _rows(graph):
        yield separator.join([*row, ""][:2])


def _rows(graph: SimpleGraph) -> Iterator[tuple[str, ...]]:
    names = [
        '"' + name.replace('"', '""') + '"' if _NEEDS_QUOTES.search(name) else name
        for name in name_texts(graph, "an edge list", unfit="^$|[\x01-\x08\n-\x1f]")
    ]
    for u, v in graph.edges:
        yield names[u], names[v]
    for v in sorted(set(range(graph.n)).difference(chain.from_iterable(graph.edges))):
        yield (names[v],)
