"""What stands above the edges: titles, the names of the columns, or ``n m``."""

import re
from collections.abc import Collection, Sequence
from itertools import pairwise
from typing import NamedTuple

from wcgref.formats.tables.cells import Row, filled, is_number
from wcgref.formats.tables.columns import (
    could_be_ends,
    counts_rows,
    is_index_name,
    loops,
    named_columns,
    sharing,
    twin_columns,
)
from wcgref.formats.tables.table import Table
from wcgref.formats.text.lines import Line, excerpt, is_count

_SEARCHED = 10
_CAPTION = re.compile(r"(graph|network|example|nodes|vertices|edges|size)\W?|.*[:=]", re.I)


class Size(NamedTuple):
    number: int
    n: int
    m: int | None
    is_from_1: bool
    rows: int
    """How many it stands on."""
    text: str

    @property
    def remark(self) -> str:
        return f"took {self.text} as the size; --no-header reads it as data"

    def template(self, separator: str) -> str:
        counts = ["{n}"] * (1 + self.is_from_1) + ["{m}"] * (self.m is not None)
        return (separator if self.rows == 1 else "\n").join(counts)


class Top(NamedTuple):
    start: int = 0
    """The position of the first row of the graph."""
    header: Row | None = None
    columns: tuple[int, int] | None = None
    """The ends' columns, where the header shows them."""
    size: Size | None = None


def find_top(table: Table) -> Top:
    rows, lines = table.sample, table.lines
    match lines.choices.columns:
        case (str(first), str(second)):
            return _under_these_names(first, second, table)
    if lines.choices.header is False or not rows or rows[0].has_attributes:
        return Top()
    top = _under_named_header(table)
    titles = top.start - 1 if top else _title_count(table)
    for row in rows[: titles - (not top and bool(lines.choices.header)) if titles else 0]:
        could_be_an_edge = row.width == table.usual_width() and any(map(is_number, row.cells))
        remark = f"skipped {row} as a title or header; --no-header reads it as data"
        lines.remark(row.number, remark, could_be_an_edge and not numbers_its_columns(row))
    if top:
        return top
    size = size_at(table, titles)
    if size and (_is_surely_the_size(size, table, titles) or (lines.choices.header and not titles)):
        if not lines.choices.header:
            lines.note(size.number, size.remark)
        return Top(titles + size.rows, size=size)
    start = max(titles, bool(lines.choices.header))
    return Top(start, rows[start - 1] if start else None)


def _under_named_header(table: Table) -> Top | None:
    """A header that names the two ends, or that has row numbers under an empty name."""
    rows, lines = table.sample, table.lines
    for position, row in enumerate(rows[:_SEARCHED]):
        below = rows[position + 1 :]
        header = _with_row_names(row, below, table)
        indexes = next((i for i, cell in enumerate(header.cells) if not is_index_name(cell)), 0)
        if header.width - indexes < 2 or not all(is_count(r.cells[0]) for r in below):
            indexes = 0
        named = named_columns(header.cells)
        if columns := named or twin_columns(header.cells) or (indexes and (indexes, indexes + 1)):
            words = [header.cells[i] for i in columns]
            names = names_in(below, columns)
            if lines.choices.header is None and not indexes and not table.is_ours(header):
                is_terse = all(len(word) <= 2 or word[-1].isdigit() for word in words)
                is_like = not names.isdisjoint(words) or resemble(words, names)
                if (is_like or (is_terse and not below)) and not _is_unlike(row, below):
                    return None
                is_unsure = not named or all(len(word) <= 2 for word in words)
                if (is_terse or not named) and not all(map(is_number, names)):
                    are_letters = len(words[0]) == 1 and any(len(name) == 1 for name in names)
                    if position and are_letters and row.width == rows[0].width:
                        return None
                    remark = f"took {row} as the header; --no-header reads it as an edge"
                    if is_unsure and not _is_unlike(row, below):
                        lines.remark(row.number, remark, are_letters and row.width == 2)
            is_below_an_edge = not all(map(is_number, names & names_in(rows[:position], (0, 1))))
            if is_below_an_edge and row.width == rows[0].width and not lines.choices.header:
                return None
            return Top(position + 1, header, columns)
        if is_number(row.cells[0]) or (table.separator != " " and row.width == table.usual_width()):
            break
    return None


def _with_row_names(header: Row, below: Sequence[Row], table: Table) -> Row:
    """R and pandas put nothing above row names, so the header is one cell short, or set in."""
    width, heads = len(header.cells) + 1, {row.cells[0] for row in below}
    if width < 3 or len(heads) < len(below) or not below or not all(map(is_count, heads)):
        return header
    if any(len(row.cells) != width for row in below):
        return header
    is_worded = not any(map(is_number, header.cells))
    is_set_in = (is_worded or numbers_its_columns(header)) and (
        table.indent(header) > table.indent(below[0]) + len(below[0].cells[0])
    )
    is_better = sharing(below, 1, 2) > 2 * sharing(below, 0, 1)
    is_better = (is_better and len(below) > 1) or loops(below, 0, 1) > loops(below, 1, 2)
    if header.is_quoted or is_set_in:
        return _past_row_names(header, table, None)
    if is_worded and is_better:
        # The ends of a matching share no names, so there the weights are bound to do better.
        is_a_matching = len(names_in(below, (0, 1))) == 2 * len(below) and not counts_rows(below)
        return _past_row_names(header, table, is_a_matching or None)
    if not (is_worded and len(below) > 1 and counts_rows(below) and could_be_ends(below, 1, 2)):
        return header
    is_doubt = not loops(below, 0, 1) and sharing(below, 0, 1) > sharing(below, 1, 2)
    is_a_path = all(first.cells[1] == second.cells[0] for first, second in pairwise(below))
    if is_doubt and ("0" in heads or (is_a_path and not sharing(below, 1, 2))):
        return header  # R counts from 1, and the ends of a path count up by themselves.
    return _past_row_names(header, table, is_doubt)


def _past_row_names(header: Row, table: Table, is_doubt: bool | None) -> Row:
    """``is_doubt`` is None where nothing need be said."""
    if is_doubt is not None and table.lines.choices.columns is None:
        remark = "took the first column for row numbers; --columns 1,2 reads it as vertices"
        table.lines.remark(None, remark, is_doubt)
    return header._replace(cells=["", *header.cells])


def _under_these_names(first: str, second: str, table: Table) -> Top:
    """The header is a row near the top, or a comment above the first."""
    rows = table.sample
    texts = [t for text in table.comments_above[::-1] for t in (text.lstrip("#%/ \t"), text)]
    commented = [(0, row) for text in texts if (row := table.dialect.split(Line(0, text)))]
    for start, row in [*enumerate(rows[:_SEARCHED], 1), *commented]:
        if first in row.cells and second in row.cells:
            for title in rows[: max(start - 1, 0)]:
                table.lines.note(title.number, f"skipped {title} as a title")
            row = _with_row_names(row, rows[start:], table)
            return Top(start, row, (row.cells.index(first), row.cells.index(second)))
    raise table.lines.error(
        rows[0].number if rows else None,
        f"no header names the columns {excerpt(first)} and {excerpt(second)}",
    )


def _title_count(table: Table) -> int:
    """How many rows at the top are of another kind than all below, and name no vertex."""
    rows, ends = table.sample, table.chosen_columns() or (0, 1)
    for count in range(min(_SEARCHED, len(rows) - 1), 0, -1):
        above, below = rows[:count], rows[count:]
        if all(_is_unlike(row, below) for row in reversed(above)):
            names = names_in(below, ends)
            is_set_apart = below[0].number > above[-1].number + 1
            if not any(_is_an_edge(row, below, ends, names, is_set_apart) for row in above):
                return count
    return 0


def _is_unlike(row: Row, below: Sequence[Row]) -> bool:
    """It has a word above a column of numbers, is a phrase, or is pandas' ``0,1`` above words."""
    last = below[-1] if below else row
    if len(row.cells) == 1 < last.width and " " in row.cells[0] and not row.is_quoted:
        return True
    if row.width > 2 and all(r.width <= 2 for r in below) and not is_number(row.cells[2]):
        return bool(below)
    if numbers_its_columns(row) and below:
        return not any(map(is_number, names_in(below, (0, 1))))
    return any(
        is_number(last.cells[i]) and all(map(is_number, names_in(below, [i])))
        for i, cell in enumerate(row.cells[: min(len(last.cells), 50)])
        if cell and not is_number(cell)
    )


def _is_an_edge(
    row: Row, below: Sequence[Row], ends: Sequence[int], names: set[str], is_set_apart: bool
) -> bool:
    if not (known := names_in([row], ends) & names):
        return False
    if not all(map(is_number, known)):
        return True
    is_a_caption = is_set_apart or _CAPTION.fullmatch(row.cells[0])
    return (row.width == below[-1].width and not is_a_caption) or all(map(is_number, row.cells[:2]))


def _is_surely_the_size(size: Size, table: Table, position: int) -> bool:
    """It counts the rows below, and is narrower than they are, a loop, or under a title."""
    below = table.sample[position + size.rows :]
    is_whole = table.is_all and len(table.rows) == len(table.sample)
    is_counted = size.m == len(below) if is_whole else (size.m or 0) >= len(below)
    names = names_in(below, (0, 1))
    fits = all(is_count(name) and int(name) <= size.n for name in names) and len(names) <= size.n
    if position and table.lines.choices.header and table.separator == " ":
        return fits and (is_counted or size.m is None)
    width = 3 if size.is_from_1 else 2
    stands_out = all(r.width != width for r in below) or (width == 3 and "0" not in names)
    return bool(below) and is_counted and fits and stands_out


def size_at(table: Table, position: int) -> Size | None:
    """``n``; ``n m``, on one row or two; or the ``n n m`` of Matrix Market."""
    row, *below = table.rows[position : position + 3]
    cells = filled(row.cells)
    is_parted = len(cells) == 1 and [r.width == 1 for r in below] == [True, False]
    if is_parted and is_count(first := cells[0]) and is_count(second := below[0].cells[0]):
        rest = len(table.rows) - position - 2
        is_counted = rest in (int(second), 2 * int(second)) or not table.is_all
        cells = [first, second] if is_counted or int(second) > int(first) else cells
    text = excerpt(" ".join(cells[:3]))
    cells = cells[1:] if len(cells) == 3 and cells[0] == cells[1] else cells
    if len(cells) > 2 or not all(map(is_count, cells)) or numbers_its_columns(row):
        return None
    m = int(cells[1]) if len(cells) == 2 else None
    return Size(row.number, int(cells[0]), m, row.width == 3, 1 + (len(cells) > row.width), text)


def numbers_its_columns(row: Row) -> bool:
    """pandas calls columns without names 0, 1, 2 and so on."""
    return len(row.cells) > 1 and all(cell == str(i) for i, cell in enumerate(row.cells))


def names_in(rows: Sequence[Row], columns: Sequence[int]) -> set[str]:
    return {cell for row in rows for i in columns for cell in row.cells[i : i + 1] if cell}


def resemble(words: Collection[str], names: Collection[str]) -> bool:
    """Whether the words are numbered as some of the names are, like v1 and v7."""
    stems = {word.rstrip("0123456789") for word in words if word[-1:].isdigit()}
    return any(name[-1:].isdigit() and name.rstrip("0123456789") in stems for name in names)
