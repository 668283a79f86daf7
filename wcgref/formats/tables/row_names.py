"""A header that is one cell short: are the rows numbered, or is the last column unnamed?

R and pandas put nothing above row numbers. People leave out the name of a column of weights.
"""

from collections.abc import Sequence
from itertools import pairwise

from wcgref.formats.tables.cells import Row, is_number
from wcgref.formats.tables.columns import (
    could_be_ends,
    counts_rows,
    is_simple,
    loops,
    names_in,
    numbers_its_columns,
    sharing,
)
from wcgref.formats.tables.table import Table
from wcgref.formats.text.advice import Option, Remedy
from wcgref.formats.text.lines import is_count

_CLEARLY_MORE = 2
"""Weights share some numbers with the ends by chance, but seldom twice as many as the ends do."""
_ROWS_THAT_SETTLE_IT = 20
"""In fewer rows even that happens by chance."""


def with_row_names(header: Row, below: Sequence[Row], table: Table) -> Row:
    """The header, with an empty name in front if the first column is taken for row numbers."""
    if not _is_one_cell_short(header, below):
        return header
    longer, is_worded = (
        header._replace(cells=["", *header.cells]),
        not any(map(is_number, header.cells)),
    )
    if header.is_quoted or (
        (is_worded or numbers_its_columns(header)) and _is_set_in(header, below[0], table)
    ):
        return longer  # Only a program writes either.
    is_clear = _share_far_more(below) or loops(below, 0, 1) > loops(below, 1, 2)
    if not is_worded or not (is_clear or _look_numbered(below)):
        return header
    is_settled = _share_far_more(below) and len(below) >= _ROWS_THAT_SETTLE_IT
    is_doubt = _is_a_matching(below) or (_fit_as_weighted_edges(below) and not is_settled)
    if (is_doubt or not is_clear) and table.lines.choices.columns is None:
        remedy = Remedy("{} reads it as vertices", Option("columns", (1, 2)))
        table.lines.remark(None, "took the first column for row numbers", remedy, is_doubt=is_doubt)
    return longer


def may_be_numbered(rows: Sequence[Row]) -> bool:
    """Of rows that were read the other way. One or two count up by chance, so must be as R's."""
    is_as_from_r = rows[0].cells[0] == "1" and is_simple(rows, 1, 2)
    return counts_rows(rows) and (len(rows) > 2 or is_as_from_r)


def _is_one_cell_short(header: Row, below: Sequence[Row]) -> bool:
    """And the first column could be row numbers: they are counts, and all different."""
    heads = {row.cells[0] for row in below}
    is_short = len(header.cells) > 1 and {len(row.cells) for row in below} == {
        len(header.cells) + 1
    }
    return is_short and len(heads) == len(below) and all(map(is_count, heads))


def _is_set_in(header: Row, first: Row, table: Table) -> bool:
    """As in a printed frame, where it starts to the right of the first column."""
    return table.indent(header) > table.indent(first) + len(first.cells[0])


def _share_far_more(rows: Sequence[Row]) -> bool:
    return len(rows) > 1 and sharing(rows, 1, 2) > _CLEARLY_MORE * sharing(rows, 0, 1)


def _is_a_matching(rows: Sequence[Row]) -> bool:
    """Its ends share no names, so there the weights are bound to share more."""
    return len(names_in(rows, (0, 1))) == 2 * len(rows) and not counts_rows(rows)


def _fit_as_weighted_edges(rows: Sequence[Row]) -> bool:
    return is_simple(rows, 0, 1) and all(map(is_number, names_in(rows, (1, 2))))


def _look_numbered(rows: Sequence[Row]) -> bool:
    """The first column counts the rows, and the next two could be the ends of edges."""
    if len(rows) < 2 or not counts_rows(rows) or not could_be_ends(rows, 1, 2):
        return False
    if loops(rows, 0, 1) or sharing(rows, 0, 1) <= sharing(rows, 1, 2):
        return True
    # The first two make the better graph. R counts from 1, and a path's ends count up anyway.
    is_a_path = all(first.cells[1] == second.cells[0] for first, second in pairwise(rows))
    return rows[0].cells[0] != "0" and not (is_a_path and not sharing(rows, 1, 2))
