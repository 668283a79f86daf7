"""What stands above the edges of an edge list: a title, column names, or ``n m``.

This proposes a reading from the sample. ``doubts`` confirms it once every name is known.
"""

from typing import NamedTuple

from wcgref.formats.tables.cells import Row, filled, is_number
from wcgref.formats.tables.column_names import is_index_name, named_columns, twin_columns
from wcgref.formats.tables.table import Table
from wcgref.formats.text.lines import excerpt, is_count

_SEARCHED = 10
_LOOKED_AT = 1000


class Size(NamedTuple):
    number: int
    n: int
    m: int | None


class Body(NamedTuple):
    start: int
    """The position of the first row of the graph."""
    titles: tuple[Row, ...] = ()
    header: Row | None = None
    columns: tuple[int, int] | None = None
    """The ends' columns, where the header or the user names them."""
    indexes: int = 0
    """How many columns at the left hold row numbers."""
    size: Size | None = None

    @property
    def is_plain(self) -> bool:
        """Whether the header is the one that we write."""
        return self.header is not None and self.header.cells == ["source", "target"]


def find_body(table: Table) -> Body:
    rows, choices = table.rows[:_LOOKED_AT], table.lines.choices
    chosen = None
    match choices.columns:
        case (str(first), str(second)):
            return _under_these_names(first, second, table)
        case (first_number, second_number):
            chosen = int(first_number) - 1, int(second_number) - 1
    if choices.header is False or not rows or rows[0].has_attributes:
        return Body(0, columns=chosen)
    for position, row in enumerate(rows[:_SEARCHED]):
        if body := _under_header(rows, position):
            return body._replace(columns=chosen or body.columns)
        if is_number(row.cells[0]) or row.has_attributes:
            break
        if table.separator != " " and row.width == max(rows[-1].width, 2):
            break
    if chosen:
        rows = [
            row._replace(cells=row.cells[chosen[0] :][:1] + row.cells[chosen[1] :][:1])
            for row in rows
        ]
    start = _title_length(rows, table.separator)
    titles = tuple(table.rows[:start])
    if not choices.header:
        return Body(start, titles, columns=chosen)
    size = as_size(table.rows[start])
    if size and (not start or _could_follow(size, table, start)):
        return Body(start + 1, titles, columns=chosen, size=size)
    start = start or 1
    return Body(start, titles[:-1], table.rows[start - 1], chosen)


def _could_follow(size: Size, table: Table, position: int) -> bool:
    """Under a row of words, --header may mean that row alone."""
    rows, is_all = table.rows[position + 1 :], table.is_all
    if table.separator != " " and table.rows[position - 1].width > 1:
        return False
    names = {cell for row in rows for cell in row.cells[:2] if cell}
    is_counted = size.m is None or not is_all or len(rows) in (size.m, 2 * size.m)
    return is_counted and len(names) <= size.n


def as_size(row: Row) -> Size | None:
    cells = filled(row.cells)
    if len(cells) > 2 or not all(map(is_count, cells)) or numbers_its_columns(row):
        return None
    return Size(row.number, int(cells[0]), int(cells[1]) if len(cells) == 2 else None)


def numbers_its_columns(row: Row) -> bool:
    """pandas calls columns without names 0, 1, 2 and so on."""
    return len(row.cells) > 1 and row.cells == list(map(str, range(len(row.cells))))


def _under_header(rows: list[Row], position: int) -> Body | None:
    header, below = rows[position], rows[position + 1 :]
    counts = all(is_count(row.cells[0]) for row in below)
    # R's write.table puts nothing above its row names, so its header is one cell short.
    is_short = all(len(row.cells) == len(header.cells) + 1 > 2 for row in below) and bool(below)
    is_worded = header.is_quoted or not any(map(is_number, header.cells))
    if is_short and is_worded and counts and len({row.cells[0] for row in below}) == len(below):
        header = header._replace(cells=["", *header.cells])
    indexes = next((i for i, cell in enumerate(header.cells) if not is_index_name(cell)), 0)
    if not counts or header.width - indexes < 2:
        indexes = 0
    columns = named_columns(header.cells) or twin_columns(header.cells)
    if not columns and not indexes:
        return None
    return Body(position + 1, tuple(rows[:position]), header, columns, indexes)


def _under_these_names(first: str, second: str, table: Table) -> Body:
    rows = table.rows[:_LOOKED_AT]
    for position, row in enumerate(rows[:_SEARCHED]):
        if first in row.cells and second in row.cells:
            found = _under_header(rows, position)
            header = found.header if found and found.header else row
            columns = header.cells.index(first), header.cells.index(second)
            return Body(position + 1, tuple(rows[:position]), header, columns)
    raise table.lines.error(
        rows[0].number if rows else None,
        f"no header names the columns {excerpt(first)} and {excerpt(second)}",
    )


def _title_length(rows: list[Row], separator: str) -> int:
    """How many rows at the top are of another kind than all those after them."""
    words = [i for i, row in enumerate(rows[:_SEARCHED]) if not is_numeric(row)]
    count = words[-1] + 1 if words else 0
    if words == list(range(count)) and 0 < count < len(rows):
        # One such row is at most a pendant edge. Several may be a vertex with a name, such as s.
        edges = sum(len(row.cells) == 2 and any(map(is_count, row.cells)) for row in rows[:count])
        if edges < 2 and all(map(is_numeric, rows[count:])):
            return count
    last = rows[-1].cells
    for count, row in enumerate(rows[:_SEARCHED]):
        cells = row.cells
        weight_is_a_word = len(cells) > 2 and cells[2] and not is_number(cells[2])
        if separator == " ":
            unlike = weight_is_a_word and all(map(is_number, last[2:]))
        else:
            unlike = weight_is_a_word and len(last) > 2 and is_number(last[2])
            unlike = unlike or (len(cells) == 1 < len(last) and " " in cells[0])
        if not unlike or any(not {*cells[:2]}.isdisjoint(r.cells[:2]) for r in rows[count + 1 :]):
            return count
    return 0


def is_numeric(row: Row) -> bool:
    return all(is_number(cell) for cell in row.cells[:2] if cell)
