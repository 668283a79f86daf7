"""A symmetric 0/1 adjacency matrix, bare or with the vertex names along its top and side."""

import re

from wcgref.formats.lines import Lines, excerpt, is_count
from wcgref.formats.names import graph_on_names, look
from wcgref.formats.table import Row, Table, filled, is_number
from wcgref.graphs.simple import SimpleGraph

_ENTRY = re.compile(r"[01]([.,]0*)?([eE][-+]?0+)?")


def from_table(table: Table, lines: Lines) -> SimpleGraph:
    rows = _cell_rows(table)
    while len(rows) > 1 and _is_title(rows):
        lines.warn(rows[0].number, f"skipped {excerpt(' '.join(rows[0].cells))} as a title")
        rows = rows[1:]
    names = None
    if _has_size_line(rows):
        rows = rows[1:]
    elif rows and _has_names(rows):
        names, rows = _take_names(rows, lines)
    n = len(rows[0].cells) if rows else 0
    ones = set()
    for u, (number, cells) in enumerate(rows):
        if len(cells) != n:
            raise lines.error(number, f"this row of the matrix has {len(cells)} entries, not {n}")
        for v, cell in enumerate(cells):
            if cell != "0" and not _ENTRY.fullmatch(cell):
                raise lines.error(number, f"entry {v + 1} is {excerpt(cell)}, not 0 or 1")
            if cell[0] == "1":
                ones.add((u, v))
    if len(rows) != n:
        cause = f"the matrix has {n} columns but {len(rows)} rows"
        raise lines.error(rows[-1].number, cause + ("; is it truncated?" if len(rows) < n else ""))
    pairs = sorted(ones)
    for u, v in pairs:
        if (v, u) not in ones:
            remedy = f"make the matrix symmetric, starting with row {u + 1}, column {v + 1}"
            raise lines.directed(rows[u].number, remedy)
    return graph_on_names(names or list(map(str, range(n))), pairs, lines.where())


def width_as_matrix(table: Table) -> int | None:
    """The number of columns, if the table looks like a matrix, be it damaged or weighted."""
    rows = _cell_rows(Table(table.rows[:20], table.separator))
    while len(rows) > 1 and _is_title(rows):
        rows = rows[1:]
    if not rows:
        return None
    count = len(table.rows) - min(len(table.rows), 20) + len(rows)
    if len(rows) > 1 and _names_both_ways(rows):
        return len(rows[1].cells) - 1
    if len(rows) > 1 and (len(rows[0].cells) == 1 or not all(map(is_number, rows[0].cells))):
        rows, count = rows[1:], count - 1
    width = max(len(row.cells) for row in rows)
    entries = [bool(_ENTRY.fullmatch(cell)) for row in rows for cell in row.cells]
    if all(entries) and (width == count > 1 or (width > 3 and count > 1)):
        return width
    if width > 3 and 3 * sum(entries) > 2 * len(entries) and abs(width - count) <= 2:
        return width
    return width if width == count > 2 and _is_symmetric(rows, width) else None


def _cell_rows(table: Table) -> list[Row]:
    """A row written as one word of 0s and 1s has an entry for each digit."""
    rows = [Row(number, filled(cells)) for number, cells in table.rows]
    if all(len(cells) == 1 and not cells[0].strip("01") for _, cells in rows):
        return [Row(number, list(cells[0])) for number, cells in rows]
    return rows


def _is_symmetric(rows: list[Row], width: int) -> bool:
    return all(len(row.cells) == width and all(map(is_number, row.cells)) for row in rows) and all(
        rows[u].cells[v] == rows[v].cells[u] for u in range(len(rows)) for v in range(u)
    )


def _is_title(rows: list[Row]) -> bool:
    first, width = rows[0].cells, len(rows[-1].cells)
    if 2 * sum(map(is_number, first)) > len(first) or _names_both_ways(rows):
        return False
    return len(first) != width or not all(map(is_number, rows[1].cells))


def _has_size_line(rows: list[Row]) -> bool:
    size = rows[0].cells if len(rows) > 1 else []
    return len(size) == 1 and is_count(size[0]) and int(size[0]) == len(rows[1].cells)


def _names_both_ways(rows: list[Row]) -> bool:
    """Whether the first row and the first column have mostly the same names, two or more."""
    if len(rows) < 3 or len(rows[1].cells) < 3:
        return False
    top = rows[0].cells[1 - len(rows[1].cells) :]
    corner_is_no_entry = len(rows[0].cells) == len(top) or not is_number(rows[0].cells[0])
    same = [look(name) == look(row.cells[0]) for name, row in zip(top, rows[1:], strict=False)]
    return corner_is_no_entry and len(same) > 1 and 2 * sum(same) > len(same)


def _has_names(rows: list[Row]) -> bool:
    return _names_both_ways(rows) or (
        len(rows) == len(rows[0].cells) + 1 and not all(map(_ENTRY.fullmatch, rows[0].cells))
    )


def _take_names(rows: list[Row], lines: Lines) -> tuple[list[str], list[Row]]:
    body = rows[1:]
    on_the_side = _names_both_ways(rows)
    names = rows[0].cells[on_the_side - len(body[0].cells) :]
    if on_the_side:
        for name, (number, cells) in zip(names, body, strict=False):
            if look(name) != look(cells[0]):
                cause = f"the row is named {excerpt(cells[0])}, but its column {excerpt(name)}"
                raise lines.error(number, cause)
        body = [Row(number, cells[1:]) for number, cells in body]
    if len(set(names)) != len(body[0].cells):
        raise lines.error(rows[0].number, "each column needs a name of its own")
    return names, body
