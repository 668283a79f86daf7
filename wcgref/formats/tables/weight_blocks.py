"""A block of vertex weights between the sizes and the edges, which the counts give away.

It is not read. Taken for more vertices or edges, it would give another graph.
"""

from collections.abc import Iterator, Sequence
from itertools import takewhile

from wcgref.formats.tables.cells import Row, filled, is_number
from wcgref.formats.tables.columns import counts_rows, names_in
from wcgref.formats.tables.table import Table
from wcgref.formats.text.advice import AS_EDGE_LIST, Remedy
from wcgref.formats.text.lines import is_count
from wcgref.graphs.simple import MAX_VERTICES

_ADVICE = "delete them, or write the graph as DIMACS, with a line 'n VERTEX WEIGHT' for each"
_ROWS_BELOW = 1000
"""Enough of the rows below a block to tell edges from anything else, however long the file is."""
_WIDEST_EDGE = 3
"""Two ends and a weight."""


def refuse_a_block_of_weights(table: Table) -> None:
    """If the rows fit as a plain list too, it is only a warning."""
    for n, m, start in _sizes(table.rows[:2]):
        if not (length := _length_of_block(table, start, n)):
            continue
        block, rest = table.rows[start : start + length], table.rows[start + length :]
        is_matrix = _is_matrix(rest, n)
        if not (is_matrix or _are_edges(rest, n, m, table.is_all)):
            continue
        are_lists = _are_adjacency_lists(table.rows[m is None :])
        if not are_lists and (is_matrix or not _are_lone_vertices(table, block, rest, n)):
            _say(table, block, n, is_matrix, has_a_count_of_edges=m is not None)
        return


def _say(
    table: Table, block: Sequence[Row], n: int, is_matrix: bool, has_a_count_of_edges: bool
) -> None:
    """Pairs could be edges. So could one number to a row be vertices, if no count rules it out."""
    what = f"{n} weights of vertices above the {'matrix' if is_matrix else 'edges'}"
    fits_as_a_list = block[0].width == 2 or (len(block) == n and not has_a_count_of_edges)
    cause = f"this is a block of {what}, which is not read; {_ADVICE}"
    if is_matrix:
        raise table.lines.error(block[0].number, cause)
    if not fits_as_a_list:
        or_else = Remedy("if all is one edge list, pass {}", AS_EDGE_LIST)
        raise table.lines.error(block[0].number, cause, or_else)
    remark = f"read as edges and vertices, but it fits as {what}; if so, {_ADVICE}"
    table.lines.warn(block[0].number, remark)


def _are_lone_vertices(table: Table, block: Sequence[Row], rest: Sequence[Row], n: int) -> bool:
    """One to a row, they are all the vertices, or some that the graph has anyway."""
    if not len(block) == n == sum(row.width for row in block):
        return False
    cells = {cell for row in block for cell in filled(row.cells)}
    if any(cells == {str(v + first) for v in range(n)} for first in (0, 1)):
        return True
    # Below ``n m`` as an edge, a lone n or m would be refused for lacking its other end.
    is_an_edge = table.rows[0].width == 2 and not table.lines.choices.header
    clashes = is_an_edge and not cells.isdisjoint(table.rows[0].cells)
    return cells <= names_in(rest, (0, 1)) and not clashes


def _sizes(rows: Sequence[Row]) -> Iterator[tuple[int, int | None, int]]:
    """n, m and the number of rows, for each way in which the top could be the size."""
    top = [list(map(int, filled(row.cells))) for row in takewhile(_are_counts, rows)]
    match top:
        case [[n, m], *_]:
            yield n, m, 1
        case [[n], [m]]:
            yield from ((n, m, 2), (n, None, 1))
        case [[n], *_]:
            yield n, None, 1


def _are_counts(row: Row) -> bool:
    return row.width <= 2 and all(map(is_count, filled(row.cells)))


def _length_of_block(table: Table, start: int, n: int) -> int:
    """How many rows hold n numbers, or n vertices each with one. 0 if none do."""
    below = table.rows[start : start + min(n, _ROWS_BELOW)]
    if not below or not 1 < n <= MAX_VERTICES:
        return 0
    has_ids = all(row.width == 2 for row in below) and counts_rows(below)
    # Rows that are as wide as an edge, and narrower than a row of all the weights, are edges.
    are_bare = below[0].width == 2 < n
    are_weighted = below[-1].width == below[0].width == _WIDEST_EDGE < n
    if not has_ids and (are_bare or are_weighted):
        return 0
    table.read_ahead(start + n + _ROWS_BELOW)
    block = table.rows[start : start + n]
    if not has_ids:
        return _rows_that_hold(n, block)
    is_whole = all(row.width == 2 and is_number(row.cells[1]) for row in block)
    return n if is_whole and counts_rows(block) else 0


def _rows_that_hold(n: int, rows: Sequence[Row]) -> int:
    """Just n numbers, in rows of one width, of which the last may be shorter. 0 if none do."""
    cells = 0
    for length, row in enumerate(rows, 1):
        cells += row.width
        is_in_line = row.width == rows[0].width or (cells == n and row.width < rows[0].width)
        if not is_in_line or not all(map(is_number, filled(row.cells))):
            return 0
        if cells >= n:
            return length if cells == n else 0
    return 0


def _are_edges(rows: Sequence[Row], n: int, m: int | None, is_all: bool) -> bool:
    ends = names_in(rows, (0, 1))
    are_vertices = all(is_count(end) and int(end) <= n for end in ends) and len(ends) <= n
    if not are_vertices or {row.width for row in rows} not in ({2}, {_WIDEST_EDGE}):
        return False
    if m is None:
        return rows[0].width == 2
    return len(rows) in (m, 2 * m) if is_all else len(rows) <= 2 * m


def _is_matrix(rows: Sequence[Row], n: int) -> bool:
    """Its diagonal and first column bear it out. Two rows of two would be edges as well."""
    is_square = n > 2 and len(rows) == n and all(row.width == n for row in rows)
    return is_square and all(
        row.cells[v] == "0" and row.cells[0] == rows[0].cells[v] for v, row in enumerate(rows)
    )


def _are_adjacency_lists(rows: Sequence[Row]) -> bool:
    heads = {row.cells[0] for row in rows}
    are_lists = len(heads) == len(rows) and any(row.width > 2 for row in rows)
    return are_lists and all(heads.issuperset(filled(row.cells)) for row in rows)
