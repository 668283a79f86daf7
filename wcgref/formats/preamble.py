"""What stands above the edges of an edge list: a title, column names, or ``n m``.

Where the evidence settles it the row is skipped, where it leans one way there is a warning, and
where both readings fit there is an error that names the option to give.
"""

import re
from typing import NamedTuple

from wcgref.formats.lines import Lines, excerpt, is_count
from wcgref.formats.table import Row, Table, filled, is_number

_SEARCHED = 10
_END = r"(?:node|vertex|id|n|v|end|endpoint|name)"
_FIRST = re.compile(rf"(?:source|src|from|start|tail|origin){_END}*|{_END}+[1a]|u")
_SECOND = re.compile(rf"(?:target|tgt|dst|dest|destination|to|end|head){_END}*|{_END}+[2b]|v")
_CHOOSE = "pass --header if it is a header, or --no-header if it is part of the graph"


class Size(NamedTuple):
    number: int
    n: int
    m: int | None


class Body(NamedTuple):
    rows: list[Row]
    columns: tuple[int, int] = (0, 1)
    width: int | None = None
    """The number of named columns."""
    size: Size | None = None
    exact_names: bool = False


def find_body(table: Table, lines: Lines, header: bool | None) -> Body:
    rows = table.rows
    if header is False or not rows:
        return Body(rows)
    for position, row in enumerate(rows[:_SEARCHED]):
        if columns := _named_columns(row):
            body = Body(rows[position + 1 :], columns, len(filled(row.cells)))
            if header is None:
                _check_is_no_edge(row, body, table, lines)
            for title in rows[:position]:
                _skip(title, "a title", lines)
            return body
        if is_number(row.cells[0]) or (table.separator != " " and _has_edge_shape(row, rows)):
            break

    start = _title_length(table)
    for title in rows[:start]:
        _skip(title, "a title or header", lines)
    first, rest = rows[start], rows[start + 1 :]
    size = _as_size(first)
    if header and (size or not start):
        return Body(rest, size=size)
    if size and (doubt := _doubt_about_size(size, rest)):
        reading = "'n m'" if size.m is not None else "the number of vertices"
        either = f"{_shown(first)} could be {reading} or part of the graph; {_CHOOSE}"
        if doubt == "even":
            raise lines.error(first.number, either)
        lines.warn(first.number, f"read as part of the graph, but {either}")
    elif not is_number(first.cells[0]) and _stands_apart(first, rest):
        lines.warn(
            first.number,
            f"read {_shown(first)} as part of the graph, though its names occur nowhere else; "
            + _CHOOSE,
        )
    return Body(rows[start:])


def _named_columns(row: Row) -> tuple[int, int] | None:
    words = [re.sub(r"[\W_]", "", cell.lower()) for cell in row.cells]
    first = [i for i, word in enumerate(words) if _FIRST.fullmatch(word)]
    second = [i for i, word in enumerate(words) if _SECOND.fullmatch(word)]
    return (first[0], second[0]) if first and second and first[0] != second[0] else None


def _check_is_no_edge(row: Row, body: Body, table: Table, lines: Lines) -> None:
    """Vertices can be called v1 and v2, or source and target."""
    names = {row.cells[i] for i in body.columns}
    ends = {cell for other in body.rows for cell in other.cells}
    plain = row.cells == ["source", "target"] and table.separator != " "
    numbered = all(is_number(cell) for other in body.rows for cell in other.cells[:2] if cell)
    terse = all(len(name) <= 2 or name[-1].isdigit() for name in names) and not numbered
    if not plain and (names & ends or (terse and _resemble(names, ends))):
        raise lines.error(row.number, f"{_shown(row)} could be column names or an edge; {_CHOOSE}")


def _resemble(names: set[str], others: set[str]) -> bool:
    """Whether some other name has the same shape: one letter, or the same word and a number."""

    def shape(name: str) -> str:
        return "" if len(name) == 1 else re.sub(r"\d+", "0", name)

    return not set(map(shape, names)).isdisjoint(map(shape, filter(None, others)))


def _has_edge_shape(row: Row, rows: list[Row]) -> bool:
    return len(filled(row.cells)) == max(len(filled(rows[-1].cells)), 2)


def _title_length(table: Table) -> int:
    """How many rows at the top are of another kind than all those after them."""
    rows = table.rows
    words = [i for i, row in enumerate(rows[:_SEARCHED]) if not _is_numeric(row)]
    count = words[-1] + 1 if words else 0
    if words == list(range(count)) and 0 < count < len(rows):
        # One such row is at most a pendant edge. Several may be a vertex with a name, such as s.
        edges = sum(len(row.cells) == 2 and any(map(is_count, row.cells)) for row in rows[:count])
        if edges < 2 and all(map(_is_numeric, rows[count:])):
            return count
    last = rows[-1].cells
    for count, (_, cells) in enumerate(rows[:_SEARCHED]):
        weight_is_a_word = len(cells) > 2 and cells[2] and not is_number(cells[2])
        if table.separator == " ":
            unlike = weight_is_a_word and all(map(is_number, last[2:]))
        else:
            unlike = weight_is_a_word and len(last) > 2 and is_number(last[2])
            unlike = unlike or (len(cells) == 1 < len(last) and " " in cells[0])
        if not unlike or _mention(rows[count + 1 :], set(cells[:2])):
            return count
    return 0


def _is_numeric(row: Row) -> bool:
    return all(is_number(cell) for cell in row.cells[:2] if cell)


def _mention(rows: list[Row], names: set[str]) -> bool:
    return any(not names.isdisjoint(row.cells[:2]) for row in rows)


def _as_size(row: Row) -> Size | None:
    cells = filled(row.cells)
    if len(cells) > 2 or not all(map(is_count, cells)):
        return None
    return Size(row.number, int(cells[0]), int(cells[1]) if len(cells) == 2 else None)


def _doubt_about_size(size: Size, rest: list[Row]) -> str | None:
    """ "even" if the rows bear the size out, "slight" if only the vertices do, else None."""
    names = {cell for row in rest for cell in row.cells[:2] if cell}
    if len(names) > size.n or size.n == 0:
        return None
    numbers = [int(name) for name in names if is_count(name)]
    if len(numbers) == len(names) and max(numbers, default=0) > size.n:
        return None
    if size.m is None:
        return "even" if any(len(filled(row.cells)) > 1 for row in rest) else None
    if len(rest) in (size.m, 2 * size.m):
        return "even"
    are_vertices = {str(size.n), str(size.m)} <= names
    return "slight" if rest and not are_vertices and size.m > min(size.n, len(rest)) else None


def _stands_apart(first: Row, rest: list[Row]) -> bool:
    return len(rest) > 1 and not _mention(rest, set(filled(first.cells[:2])))


def _skip(row: Row, what: str, lines: Lines) -> None:
    lines.warn(row.number, f"skipped {_shown(row)} as {what}; --no-header reads it as data")


def _shown(row: Row) -> str:
    return excerpt(" ".join(filled(row.cells)))
