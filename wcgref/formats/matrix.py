"""Adjacency matrices, one after another: bare, under their size, or with names at top and side."""

import re
from collections.abc import Iterator
from itertools import chain, islice

from wcgref.formats.tables.cells import Row, filled, is_number
from wcgref.formats.tables.dialects import dialect_of
from wcgref.formats.tables.table import Table
from wcgref.formats.text.gathering import Numbered
from wcgref.formats.text.lines import Line, Lines, excerpt, is_count
from wcgref.formats.text.names import look
from wcgref.graphs.simple import SimpleGraph

_LOOKED_AT = 20
_DECIMAL = re.compile(r"[-+]?(\d++[.,]?\d*+|[.,]\d++)([eE][-+]?\d{1,3})?", re.A)
_BLANKS = {"inf", "nan", "na", "."}
"""They mark a matrix as a 0 does, but are refused as entries."""
_TRUTH = {"true": 1.0, "false": 0.0}


def fits(table: Table) -> bool:
    """Whether the table looks like a matrix, be it damaged, weighted or directed."""
    rows = [row._replace(cells=filled(row.cells)) for row in table.rows[:_LOOKED_AT]]
    rows = _unpacked(rows[_title_length(rows) :])
    if len(rows) > 1 and _is_size_line(rows[0], rows[1]):
        rows = rows[1:]
    if not rows or rows[0].has_attributes:
        return False
    count = len(table.rows) - min(len(table.rows), _LOOKED_AT) + len(rows)
    side = _side_names(rows)
    if table.names_two_ends() and side != "same" and "V3" not in rows[0].cells:  # V1 to Vn are R's
        return False
    # pandas numbers the rows and columns of any table, so such names show nothing.
    if side == "same" and not (
        rows[1].cells[0] == "0" and rows[0].cells[-1] == str(len(rows[1].cells) - 2)
    ):
        width, is_one = len(rows[1].cells) - 1, True
    else:
        top = side is not None or _has_top_names(rows, count)
        body = [row.cells[side is not None :] for row in rows[top:]]
        width = max(map(len, body))
        is_one = _looks_square(body, count - top if table.is_all else None)
    if not is_one or (width > 3 and not table.is_named_edge_list):
        return is_one
    is_hollow = side is not None and all(
        _value("".join(r.cells[v + 1 : v + 2])) == 0 for v, r in enumerate(rows[1:4])
    )
    if width == 3 and is_hollow and not table.is_named_edge_list:
        return True
    raise table.lines.error(
        table.rows[0].number,
        "this table could be an adjacency matrix or an edge list; "
        "choose with --format matrix or --format edgelist",
    )


def _looks_square(body: list[list[str]], count: int | None) -> bool:
    """``body`` is the top of the table, and ``count`` its number of rows if that is known."""
    width = len(body[0])
    values = [[0 if c.lower() in _BLANKS else _value(c) for c in cells[:1000]] for cells in body]
    entries = [value for row in values for value in row]
    binary = sum(value in (0, 1) for value in entries)
    if binary == len(entries):
        return len(body) > 1 and (width == count or width > 2 or (width == 2 and len(body) > 2))
    if width > 3 and 3 * binary > 2 * len(entries) and (count is None or abs(width - count) <= 2):
        return True
    square = [row for row in values[:width] if len(row) == len(values[0]) and None not in row]
    if len(square) < min(width, len(body)) or len(square) < 2:
        return False
    is_hollow = all(row[v] == 0 for v, row in enumerate(square))
    is_symmetric = all(row[u] == square[u][v] for v, row in enumerate(square) for u in range(v))
    if count is not None and (count % width or (count > width and not is_hollow)):
        return is_hollow and width > 3 and len(square) > 2
    if width == 2:
        return is_hollow and is_symmetric and count == 2 and not all(map(is_count, body[0]))
    return (is_symmetric and len(square) > 2) or (is_hollow and width > 3)


def read(lines: Lines) -> Iterator[SimpleGraph]:
    table = Table(lines, dialect_of(lines, None))
    table.admit_marked_rows()
    return from_table(table)


def from_table(table: Table) -> Iterator[SimpleGraph]:
    lines = table.lines
    rows = (row._replace(cells=filled(row.cells)) for row in table.rows_from(0))
    ahead = list(islice(rows, _LOOKED_AT))
    last = None
    while ahead:
        for title in ahead[: (skipped := _title_length(ahead))]:
            lines.warn(title.number, f"skipped {title} as a title")
        top = _unpacked(ahead[skipped:])
        has_size = len(top) > 1 and _is_size_line(top[0], top[1])
        side = _side_names(top)
        is_named = side is not None or _has_top_names(top, None if last else len(table.rows))
        if last == top[0].number - 1 and not (has_size or is_named or skipped):
            cause = "the matrix has more rows than columns; a blank line goes before another"
            raise lines.error(top[0].number, cause)
        rest = iter(ahead[skipped + (has_size or is_named) :])
        is_first = last is None
        graph, last = _matrix(top[0] if is_named else None, side, chain(rest, rows), lines)
        if is_first and not is_named:
            _weigh_comment_above(table, graph.n)
        yield graph
        ahead = list(rest)
        ahead += islice(rows, _LOOKED_AT - len(ahead))


def _weigh_comment_above(table: Table, n: int) -> None:
    """The first of the names along the top may start as a comment does."""
    for text in table.comments_above[-1:] if table.dialect.comments is None else ():
        row = table.dialect.split(Line(0, text))
        if row and len(set(row.cells)) == len(row.cells) == n and text[1:2] != " ":
            remark = f"skipped {row} as a comment; if it names the columns, pass --no-comments"
            table.lines.warn(None, remark)


def _matrix(
    header: Row | None, side: str | None, rows: Iterator[Row], lines: Lines
) -> tuple[SimpleGraph, int]:
    """One matrix off the front of ``rows``, and the number of its last line."""
    first = next(rows)
    n = len(_entries(first)) - (side is not None)
    names = header.cells[-n:] if header else list(map(str, range(n)))
    if header and (len(set(names)) != n or "" in names):
        raise lines.error(header.number, "each column needs a name of its own")
    edges = Numbered(lines, first.number, n)
    is_weighted = False
    u = number = 0
    for u, row in enumerate(islice(chain([first], rows), n)):
        number, cells = row.number, _entries(row)
        if side == "same" and look(cells[0]) != look(names[u]):
            cause = f"the row is named {excerpt(cells[0])}, but its column {excerpt(names[u])}"
            raise lines.error(number, cause)
        if len(cells := cells[side is not None :]) != n:
            raise lines.error(number, f"this row of the matrix has {len(cells)} entries, not {n}")
        for v, cell in enumerate(cells):
            if cell != "0" and (value := 1 if cell == "1" else _value(cell)) != 0:
                if value is None:
                    raise lines.error(number, f"entry {v + 1} is {excerpt(cell)}, not a number")
                is_weighted |= value != 1
                edges.add(number, u, v)
    if u + 1 < n:
        raise lines.error(number, f"the matrix has {n} columns but {u + 1} rows; is it truncated?")
    for u, v in edges.one_way():
        remedy = f"make the matrix symmetric, starting with row {u + 1}, column {v + 1}"
        raise lines.directed(edges.pairs[u, v], remedy)
    if is_weighted:
        lines.warn(first.number, "the weights are ignored: every entry that is not 0 is an edge")
    return edges.graph(names), number


def _value(cell: str) -> float | None:
    if _DECIMAL.fullmatch(cell):
        return float(cell.replace(",", "."))
    return _TRUTH.get(cell.lower())


def _entries(row: Row) -> list[str]:
    """A row written as one word of 0s and 1s has an entry for each digit."""
    is_packed = len(row.cells) == 1 and not row.cells[0].strip("01")
    return list(row.cells[0]) if is_packed else row.cells


def _unpacked(rows: list[Row]) -> list[Row]:
    """All but a size line, which may be a word of 0s and 1s too."""
    start = int(len(rows) > 1 and _is_size_line(rows[0], rows[1]))
    if any(len(row.cells) > 1 for row in rows[start : start + 2]):
        return rows
    return [*rows[:start], *(row._replace(cells=_entries(row)) for row in rows[start:])]


def _is_size_line(row: Row, below: Row) -> bool:
    """``n``, or ``n n`` where that cannot be an edge above an edge with its weight."""
    n = len(_entries(below))
    return row.cells == [str(n)] or (n > 3 and row.cells == [str(n)] * 2)


def _title_length(rows: list[Row]) -> int:
    for position, row in enumerate(rows[:-1]):
        cells, below = row.cells, rows[position + 1].cells
        numbers = sum(_value(cell) is not None for cell in cells)
        if 2 * numbers > len(cells) or _side_names(rows[position:]):
            return position
        if len(cells) == len(below) and all(_value(cell) is not None for cell in below):
            return position
    return 0


def _side_names(rows: list[Row]) -> str | None:
    """ "same" if the first column mostly repeats the first row, "numbers" if it counts the rows."""
    if len(rows) < 2 or len(rows[1].cells) < 2:
        return None
    header, n = rows[0].cells, len(rows[1].cells) - 1
    if len(header) not in (n, n + 1) or (len(header) > n and is_number(header[0])):
        return None
    top, side = header[-n:], [row.cells[0] for row in rows[1 : n + 1]]
    same = sum(look(above) == look(beside) for above, beside in zip(top, side, strict=False))
    if n == 1:
        return "same" if same and len(rows) == 2 and header[0] == "" else None
    entries = [_value(cell) for cell in rows[1].cells[1:]]
    if 2 * same > len(side) > 1 and 2 * entries.count(None) < n:
        return "same"
    has_corner = len(header) == n or not header[0]
    counts = any(side == list(map(str, range(s, s + len(side)))) for s in (0, 1))
    return "numbers" if has_corner and counts and set(top).isdisjoint(side) else None


def _has_top_names(rows: list[Row], count: int | None) -> bool:
    """Words; or, with a row to spare, the numbers that pandas gives to columns."""
    header = rows[0].cells
    if len(rows) < 2 or len(header) != len(rows[1].cells):
        return False
    if words := sum(_value(cell) is None and cell.lower() not in _BLANKS for cell in header):
        return 2 * words > len(header) or count == len(header) + 1
    is_binary = all(_value(cell) in (0, 1) for cell in header)
    is_distinct = len(set(header)) == len(header) > 1
    if count != len(header) + 1 or not is_distinct:
        return False
    return not is_binary or rows[1].cells[0] == "0"
