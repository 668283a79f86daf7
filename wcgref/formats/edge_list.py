"""Edge lists: two names to a row, any weights after them, and a lone name for a lone vertex.

Any table would pass for one, so those from elsewhere go through the checks in ``tables``. Ours
start with a comment that settles every doubt.
"""

import re
from collections.abc import Callable, Iterator
from itertools import chain

from wcgref.formats.tables.attributes import Attributes
from wcgref.formats.tables.cells import Dialect, Row, filled
from wcgref.formats.tables.columns import find_columns, width_check
from wcgref.formats.tables.dialects import dialect_of
from wcgref.formats.tables.doubts import Evidence, settle
from wcgref.formats.tables.preamble import Body, Size, find_body
from wcgref.formats.tables.table import Table
from wcgref.formats.text.gathering import Named
from wcgref.formats.text.lines import Head, Lines, excerpt
from wcgref.formats.text.names import doubt_about, name_texts, one_spelling
from wcgref.graphs.simple import SimpleGraph

_OUR_FIRST_LINE = re.compile(r"# edge list: (\d{1,30}) vertices, (\d{1,30}) edges", re.A)
_NEEDS_QUOTES = re.compile(r"""[\s"',;|#%{}()\ufeff]|^//|^sep=|^```""")
_DIRECTED = re.compile(r"\W*+directed\b", re.I)


def announces(head: Head) -> bool:
    return any(map(_OUR_FIRST_LINE.fullmatch, head.comments))


def read_ours(lines: Lines) -> SimpleGraph:
    found = next(filter(None, map(_OUR_FIRST_LINE.fullmatch, lines.head().comments)))
    number = lines.head().above.partition(found[0])[0].count("\n") + 1
    n, m = int(found[1]), int(found[2])
    lines.check_size(number, n, m)
    separator = dialect_of(lines, " ").separator if lines.head().lines else " "
    edges = gather_exactly(Table(lines, Dialect(separator, comments=True)), 0)
    if len(edges.index) < n or edges.listed < m:
        raise lines.error(
            number,
            f"this line promises {n} vertices and {m} edges, but {len(edges.index)} and "
            f"{edges.listed} follow; if the file was edited and is not truncated, delete this line",
        )
    return edges.graph()


def gather_exactly(table: Table, start: int, name_of: Callable[[str], str] = str) -> Named:
    """For a table of our own, whose names mean just what they say."""
    reader = _Pass(table, Body(start), (0, 1), True)
    for row in table.rows_from(start):
        reader.take(row._replace(cells=list(map(name_of, row.cells))))
    return reader.edges


def from_table(table: Table, is_declared: bool = False) -> SimpleGraph:
    """``is_declared`` says that the user has called this an edge list."""
    lines = table.lines
    body = find_body(table)
    reader = _Pass(table, body, find_columns(table, body, is_declared), is_declared)
    marked = table.marked_rows(reader.edges.index, table.usual_width())
    for row in chain(table.rows_from(body.start), marked):
        reader.take(row)
    if not (reader.rows or is_declared or body.is_plain or body.size):
        raise lines.error(None, "there is no graph in it")
    settle(table, body, reader.finished(), is_declared)
    edges, directed_at = reader.edges, reader.attributes.directed_at
    reader.attributes.weigh_zeros(len(edges.index), edges.listed)
    if doubt := doubt_about(edges.index):
        lines.warn(None, doubt)
    if directed_at or any(map(_DIRECTED.match, table.comments_above)):
        lines.warn(directed_at, "the edges are directed, and their direction is ignored")
    if body.size is not None:
        _add_promised_vertices(edges, body.size)
    return edges.graph()


class _Pass:
    """Takes the rows one by one, and keeps of them only the graph and the evidence."""

    def __init__(
        self, table: Table, body: Body, columns: tuple[int, int], is_declared: bool
    ) -> None:
        self.edges = Named(table.lines)
        self.rows = 0
        self.attributes = Attributes(table.lines, body, columns, is_declared)
        self._lines, self._body, self._columns = table.lines, body, columns
        self._check_width = width_check(table, body)
        self._usual = 2 if table.usual_width() == 2 and columns == (0, 1) else None
        self._header = body.header.cells if body.header else None
        self._first_ends: list[str] = []
        self._recurring: set[str] = set()
        self._lone: dict[int, Row] = {}
        self._last: Row | None = None

    def take(self, row: Row) -> None:
        number, cells = row.number, row.cells
        ends = cells if len(cells) == self._usual and all(cells) else self._ends(row)
        if cells == self._header:
            self._weigh_second_header(row)
        edges, known = self.edges, len(self.edges.index)
        u = edges.vertex(number, ends[0])
        v = edges.vertex(number, ends[-1])
        if len(ends) == 2:
            edges.add(number, u, v)
            if self._lone:
                self._lone.pop(u, None)
                self._lone.pop(v, None)
        elif u == known:
            self._lone[u] = row if len(cells) == 1 else row._replace(cells=[*ends, ""])
        elif u not in self._lone:
            raise self._lines.error(
                number,
                f"the edge from {excerpt(ends[0])} has no second vertex; "
                "if each row lists a vertex's neighbours, pass --format adjlist",
            )
        if not self.rows:
            self._first_ends = ends
        elif u < 2 or v < 2:
            self._recurring.update(ends)
        self.rows += 1
        self._last = row

    def _ends(self, row: Row) -> list[str]:
        number, cells = row.number, row.cells
        first, second = self._columns
        if len(cells) == 1 and first == 0:
            return cells
        self._check_width(row)
        if len(cells) <= max(first, second):
            raise self._lines.error(number, f"the row has only {len(cells)} columns")
        if not cells[first]:
            raise self._lines.error(number, "the edge's first vertex is missing")
        ends = filled([cells[first], cells[second]])
        if len(ends) == 1 and any(cells[max(first, second) + 1 :]):
            cause = f"{row} has one vertex and other cells"
            raise self._lines.error(number, f"{cause}; delete the row, or empty those cells")
        self.attributes.take(row)
        return ends

    def _weigh_second_header(self, row: Row) -> None:
        """Files that were joined repeat it. Under our own header it may be a real edge."""
        if self._lines.choices.header is None:
            remark = f"{row} repeats the header; delete it unless it is an edge"
            if not self._body.is_plain:
                raise self._lines.error(row.number, f"{remark}, and if it is, pass --header")
            self._lines.warn(row.number, remark)

    def finished(self) -> Evidence:
        """Give each name one spelling, and sum up."""
        edges = self.edges
        spelling = dict(zip(edges.index, one_spelling(edges.index), strict=True))
        only_first = set(self._first_ends) - self._recurring
        later = {new for old, new in spelling.items() if old not in only_first}
        if any(old != new for old, new in spelling.items()):
            edges.index = {}
            new = [edges.vertex(0, name) for name in spelling.values()]
            edges.pairs = {(new[u], new[v]): number for (u, v), number in edges.pairs.items()}
        first_ends = [spelling[end] for end in self._first_ends]
        lone = list(self._lone.values())
        return Evidence(
            edges.index, first_ends, later, self.rows, bool(edges.pairs), lone, self._last
        )


def _add_promised_vertices(edges: Named, size: Size) -> None:
    lines, index = edges.lines, edges.index
    number, n, m = size
    lines.check_size(number, n, m or 0)
    if m is not None and edges.listed not in (m, 2 * m):
        raise lines.error(number, f"the header promises {m} edges, but {edges.listed} are listed")
    if len(index) == n:
        return
    low = 1 if str(n) in index else 0
    promised = list(map(str, range(low, low + n)))
    for name in sorted(index.keys() - set(promised)):
        raise lines.error(number, f"vertex {excerpt(name)} does not fit a header of {n} vertices")
    if index and low == 0 and "0" not in index:
        lines.warn(number, f"neither 0 nor {n} is on an edge; the vertices are numbered from 0")
    for name in promised:
        edges.vertex(number, name)


def write(graph: SimpleGraph) -> Iterator[str]:
    yield f"# edge list: {graph.n} vertices, {len(graph.edges)} edges"
    yield from map(" ".join, rows_of(graph, texts_of(graph)))


def texts_of(graph: SimpleGraph) -> list[str]:
    return name_texts(graph, "an edge list", unfit="^$|[\x01-\x08\n-\x1f]")


def rows_of(graph: SimpleGraph, texts: list[str]) -> Iterator[tuple[str, ...]]:
    """The cells of each edge and then of each isolated vertex, in quotes where they need them."""
    names = ['"' + t.replace('"', '""') + '"' if _NEEDS_QUOTES.search(t) else t for t in texts]
    for u, v in graph.edges:
        yield names[u], names[v]
    for v in sorted(set(range(graph.n)).difference(chain.from_iterable(graph.edges))):
        yield (names[v],)
