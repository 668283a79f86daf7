"""Which two columns hold the vertices, and what accounts for the others."""

import re
from collections.abc import Callable

from wcgref.formats.tables.cells import Row, filled, is_number
from wcgref.formats.tables.preamble import Body, as_size
from wcgref.formats.tables.table import Table
from wcgref.formats.text.lines import excerpt, is_count
from wcgref.formats.text.names import are_integers

_LOOKED_AT = 1000
_NO_VERTEX = re.compile(r"weight|score|time(stamp)?|date|year|layer", re.I)
_PLACE = re.compile(r"\(\d++, ?\d++\)")
_BRACKETS = {"[": "]", "(": ")", "{": "}"}


def find_columns(table: Table, body: Body, is_declared: bool) -> tuple[int, int]:
    """Unnamed columns are the first two, if nothing speaks for others.

    ``is_declared`` says that the user has called this an edge list.
    """
    left = body.indexes
    sample = table.rows[body.start :][:_LOOKED_AT]
    rows = [row for row in sample if row.width > left + 1 and not row.has_attributes]
    if rows and not is_declared and not body.is_plain and body.columns in (None, (left, left + 1)):
        _refuse_lists_in_cells(rows, left, table)
    if body.columns is not None:
        return body.columns
    width = min((row.width for row in rows), default=0) - left
    is_ragged = len({row.width for row in rows}) > 1 and table.separator == " "
    if is_declared or width < 3 or is_ragged:
        return left, left + 1
    first, second, third, *more = (
        [row.cells[left + i] for row in rows] for i in range(min(width, 50))
    )
    spaced = table.separator in " \t"
    if not left and _counts_rows(first, rows[0]) and not (table.is_named_edge_list and spaced):
        if _are_words(second) and _are_words(third) and _share(second, third):
            return 1, 2
        if _are_words(second) == _are_words(third) and not _are_weights(third, second):
            raise _doubt(table, rows[0], "the first column could number the rows", left, (2, 3))
    if body.titles and _NO_VERTEX.fullmatch(title := body.titles[-1].cells[0]):
        raise _doubt(table, rows[0], f"the first column is headed {excerpt(title)}", left, (2, 3))
    if reason := _reason_against(first, second, third, more):
        pair = (1, 3) if _share(first, third) and not _share(second, third) else (2, 3)
        raise _doubt(table, rows[0], reason, left, pair)
    return left, left + 1


def _reason_against(
    first: list[str], second: list[str], third: list[str], more: list[list[str]]
) -> str | None:
    ends = first + second
    if _are_words(third) and (_share(third, ends) or not _share(first, second)):
        return "the third column could hold vertices too"
    if _is_a_column_too_many(first, second, third):
        return "the first column could hold times, ids or layers"
    if _are_weights(first, second) and not _are_weights(third, second):
        return "the first column could hold weights"
    others = [third, *more]
    if any(_are_words(column) and _share(column, ends) for column in more):
        return "a later column could hold vertices too"
    if not all(map(are_integers, others)):
        return None
    names = set(ends)
    name_vertices = all(2 * sum(c in names for c in column) > len(column) for column in others)
    if len(first) <= 2 and (more or (name_vertices and len(first) == 2)):
        return "each row could be all the first or all the second ends, to be transposed"
    varied = all(len(set(column)) > 1 for column in others)
    if name_vertices and varied and more:
        return "every column could hold vertices"
    if _list_each_other([first, second, *others]):
        return "each row could list the neighbours of a vertex, whose number is to go in front"
    return None


def _list_each_other(columns: list[list[str]]) -> bool:
    for start in (0, 1):
        pairs = {(str(v), cell) for column in columns for v, cell in enumerate(column, start)}
        if all(pair != pair[::-1] and pair[::-1] in pairs for pair in pairs):
            return True
    return False


def _counts_rows(column: list[str], first: Row) -> bool:
    """pandas counts from 0. R counts from 1 in quotes; without them two rows show nothing."""
    starts = (0, 1) if first.is_quoted or len(column) > 2 else (0,)
    column = [cell.removesuffix(")") for cell in column]
    return any(column == list(map(str, range(s, s + len(column)))) for s in starts)


def _are_words(column: list[str]) -> bool:
    return not all(is_number(cell) for cell in column if cell)


def _are_weights(column: list[str], vertices: list[str]) -> bool:
    def has_fractions(cells: list[str]) -> bool:
        return any(is_number(cell) and re.search("[.,]|e-", cell) for cell in cells)

    return not _are_words(column) and has_fractions(column) and not has_fractions(vertices)


def _share(column: list[str], other: list[str]) -> bool:
    return bool(set(column) & set(other) - {""})


def _is_a_column_too_many(first: list[str], second: list[str], third: list[str]) -> bool:
    """The later two share many names; the first has longer ones, or too few to part the rows."""
    names, others = set(second), set(third)
    shared = len(names & others)
    if shared < 3 or 3 * shared < max(len(names), len(others)):
        return False
    if min(map(len, first)) > max(map(len, names | others)):
        return True
    edges, later_edges = set(zip(first, second, strict=True)), set(zip(second, third, strict=True))
    return 3 * len(set(first)) <= len(names) and 3 * len(edges) <= 2 * len(later_edges)


def _doubt(table: Table, row: Row, reason: str, left: int, pair: tuple[int, int]) -> Exception:
    return table.lines.error(
        row.number,
        f"{row} could be an edge with its weight or label, but {reason}; name the columns of the "
        f"vertices, as with --columns {left + 1},{left + 2} "
        f"or --columns {left + pair[0]},{left + pair[1]}",
    )


def _refuse_lists_in_cells(rows: list[Row], left: int, table: Table) -> None:
    """A list that a program printed, or a vertex with all its neighbours in one cell."""
    firsts = {row.cells[left] for row in rows}
    for opening, closing in _BRACKETS.items():
        opened = sum(
            c.startswith(opening) and closing not in c for c in (r.cells[left] for r in rows)
        )
        if opened == len(rows) and all(closing in "".join(row.cells[1:]) for row in rows):
            raise table.lines.error(
                rows[0].number,
                f"{rows[0]} could be a printed list or have brackets in its names; "
                "delete the brackets and put each edge on a line, or pass --format edgelist",
            )
    is_each_a_place = len(firsts) == len(rows) and all(map(_PLACE.fullmatch, firsts))
    if is_each_a_place and all(is_number(row.cells[left + 1]) for row in rows):
        raise table.lines.error(
            rows[0].number,
            f"{rows[0]} could be an entry of a printed sparse matrix, or an edge from a tuple; "
            "save the matrix as Matrix Market, or pass --format edgelist",
        )
    lists = [
        row
        for row in rows
        if row.cells[left + 1] not in firsts
        and len(parts := re.findall(r"""[^\s,;|\[\]{}'"]++""", row.cells[left + 1])) > 1
        and firsts.issuperset(parts)
    ]
    if len(lists) > 1 and len(firsts) == len(rows):
        raise table.lines.error(
            lists[0].number,
            f"{excerpt(lists[0].cells[left + 1])} could be one vertex or a list of them; pass "
            "--format edgelist, or give each its own cell and pass --format adjlist",
        )


def width_check(table: Table, body: Body) -> Callable[[Row], None]:
    """Refuses cells that may be more vertices: adjacency lists, or names with bare spaces."""
    spaced = table.separator == " "
    named = body.header.width if body.header else None
    model = next((row for row in table.rows[body.start :] if len(row.cells) > 1), None)
    words_may_follow = (named or 0) > 2 or table.lines.choices.columns is not None

    def check(row: Row) -> None:
        if row.has_attributes:
            wrong = len(row.cells) != 2
        elif not spaced and named is not None:
            wrong = row.width > max(named, 2)
        else:
            wrong = model is not None and _is_extra(row, model)
            if spaced and not words_may_follow:
                wrong = wrong or not all(map(is_number, row.cells[2:]))
        if wrong and model is table.rows[0] and _could_be_the_size(table):
            raise table.lines.error(
                table.rows[0].number,
                f"{model} is shorter than the other rows; if it is 'n m', pass --header",
            )
        if wrong:
            raise table.lines.error(
                row.number,
                "expected two vertices and the same columns on every row, found "
                f"{excerpt(table.separator.join(row.cells[:50]))}; a name with a separator in it "
                "needs quotes, a column of labels --columns, and a list of neighbours "
                "--format adjlist",
            )

    return check


def _could_be_the_size(table: Table) -> bool:
    size, rest = as_size(table.rows[0]), table.rows[1:]
    if size is None or size.m is None or len({row.width for row in rest}) > 1:
        return False
    return size.m == len(rest) if table.is_all else size.m > len(rest)


def _is_extra(row: Row, model: Row) -> bool:
    """Whether two rows differ in width by something other than an optional fractional weight."""
    if len(row.cells) == len(model.cells):
        return False
    short, long = sorted((row.cells, model.cells), key=len)
    return any(is_count(c) or not is_number(c) for c in filled(long[len(short) :]) if c)
