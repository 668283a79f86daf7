"""The questions about an edge list that only the whole of it can answer."""

import re
from collections.abc import Collection
from dataclasses import dataclass

from wcgref.formats.tables.cells import Row, filled, is_number
from wcgref.formats.tables.column_names import named_columns
from wcgref.formats.tables.comments import CHOOSE as CHOOSE_COMMENTS
from wcgref.formats.tables.comments import SECTION
from wcgref.formats.tables.preamble import Body, Size, as_size, numbers_its_columns
from wcgref.formats.tables.table import Table
from wcgref.formats.text.lines import excerpt, is_count
from wcgref.formats.text.names import are_integers

_CHOOSE = "pass --header if it is a header, or --no-header if it is part of the graph"
_TOTAL = re.compile(r"(grand |sub)?(totals?|sum|count|mean|average):?", re.I)


@dataclass
class Evidence:
    """What a pass over the rows has shown."""

    names: Collection[str]
    first_ends: list[str]
    later_names: Collection[str]
    """The names on the rows after the first."""
    rows: int
    has_edges: bool
    lone: list[Row]
    """The rows with one name that is on no edge, with that name first."""
    last: Row | None


def settle(table: Table, body: Body, evidence: Evidence, is_declared: bool) -> None:
    """Raise where another reading fits as well, and warn of whatever was passed over."""
    lines = table.lines
    if lines.choices.header is None:
        if body.header is not None and not isinstance((lines.choices.columns or [0])[0], str):
            _check_is_no_edge(body.header, body, table, evidence.names)
        for title, below in zip(body.titles, table.rows[1:], strict=False):
            names_a_vertex = any(cell in evidence.names for cell in title.cells)
            has_weight = is_number(title.cells[-1]) and table.usual_width() > 2
            is_set_apart = below.number > title.number + 1
            could_be_names = table.is_named_edge_list and not all(map(is_number, evidence.names))
            is_like_a_row = names_a_vertex or has_weight or could_be_names
            if not title.cells[0] or (is_like_a_row and not is_set_apart):
                raise lines.error(title.number, f"{title} could be a title or an edge; {_CHOOSE}")
    for title in body.titles:
        lines.warn(title.number, f"skipped {title} as a title; --no-header reads it as data")
    if lines.choices.header is None and body.header is None and evidence.rows:
        _weigh_first_row(table.rows[body.start], table, evidence)
    if not is_declared:
        _weigh_lone_names(table, body, evidence)
        _weigh_total(table, evidence)
    if lines.choices.comments is None and not body.is_plain:
        for name in evidence.names:
            if " # " in name and name.partition(" # ")[0].strip() in evidence.names:
                cause = f"{excerpt(name)} could be a name or end in a comment; {CHOOSE_COMMENTS}"
                raise lines.error(None, cause)


def _check_is_no_edge(header: Row, body: Body, table: Table, ends: Collection[str]) -> None:
    """Vertices can be called v1 and v2, or source and target."""
    if body.indexes or body.columns is None or (body.is_plain and table.separator != " "):
        return
    names = {cell for i in body.columns for cell in header.cells[i : i + 1]}
    is_known = named_columns(header.cells) is not None
    terse = not is_known or all(len(name) <= 2 or name[-1].isdigit() for name in names)
    numbered = all(map(is_number, ends))
    if any(name in ends for name in names) or (terse and not numbered and _resemble(names, ends)):
        cause = f"{header} could be column names or an edge; {_CHOOSE}"
        raise table.lines.error(header.number, cause)
    if not is_known and not numbered:
        table.lines.warn(header.number, f"skipped {header} as a header; --no-header reads it")


def _resemble(names: Collection[str], others: Collection[str]) -> bool:
    """Whether some other name has the same shape: one letter, or the same word and a number."""

    def shape(name: str) -> str:
        return "" if len(name) == 1 and name.isalpha() else re.sub(r"\d+", "0", name)

    return not set(map(shape, names)).isdisjoint(map(shape, others))


def _weigh_first_row(first: Row, table: Table, evidence: Evidence) -> None:
    lines, later = table.lines, evidence.later_names
    if first.has_attributes:
        return
    if _has_size_on_two_lines(table, evidence):
        raise lines.error(
            first.number,
            "the first two lines could be n and m, or vertices; "
            "join them and pass --header, or pass --no-header if they are part of the graph",
        )
    if (size := as_size(first)) and (doubt := _doubt_about_size(size, evidence)):
        reading = "'n m'" if size.m is not None else "the number of vertices"
        either = f"{first} could be {reading} or part of the graph; {_CHOOSE}"
        if doubt == "even":
            raise lines.error(first.number, either)
        lines.warn(first.number, f"read as part of the graph, but {either}")
        return
    if len(first.cells) == 3 and first.cells[1:] == [first.cells[0], str(evidence.rows - 1)]:
        raise lines.error(
            first.number,
            f"{first} could be a loop or the sizes of a matrix; pass --no-header, or put "
            "'%%MatrixMarket matrix coordinate real symmetric' above it",
        )
    ends = evidence.first_ends
    if not later or len(ends) < 2:
        return
    is_apart = not any(end in later for end in ends)
    is_labelled = table.separator != " " or first.is_quoted
    either = f"{first} could be column names or an edge; {_CHOOSE}"
    if numbers_its_columns(first):
        # As an edge it would be apart, have the weight 2, or be out of place.
        is_odd = is_apart or len(first.cells) > 2
        if is_labelled and (is_odd or _is_out_of_place(table, later)):
            raise lines.error(first.number, either)
        if not any(map(is_number, later)):
            raise lines.error(first.number, either)
    elif is_apart and not any(map(is_number, ends)):
        is_like_the_rest = not is_labelled and _resemble(ends, later)
        if not (is_like_the_rest or (table.is_named_edge_list and not is_labelled)):
            raise lines.error(first.number, either)
        if evidence.rows > 2:
            apart = "though its names occur nowhere else"
            lines.warn(first.number, f"read {first} as part of the graph, {apart}; {_CHOOSE}")


def _has_size_on_two_lines(table: Table, evidence: Evidence) -> bool:
    sizes = [size.n for size in map(as_size, table.rows[:2]) if size and size.m is None]
    return len(sizes) == 2 and evidence.has_edges and evidence.rows - 2 in (sizes[1], 2 * sizes[1])


def _is_out_of_place(table: Table, later: Collection[str]) -> bool:
    """Whether the rows below ``0,1`` are numbered from 1, or do not go on from it in order."""
    below = [row.cells[:2] for row in table.rows[1:]]
    if "0" not in later and sum("1" in ends for ends in below) > 1:
        return True
    if len(below) < 3 or ["0", "1"] in below or ["1", "0"] in below:
        return False
    return below[0][0] != "2" and not {"0", "1"}.intersection(below[0])


def _doubt_about_size(size: Size, evidence: Evidence) -> str | None:
    """ "even" if the rows bear the size out, "slight" if only the vertices do, else None."""
    names, rest = evidence.later_names, evidence.rows - 1
    if len(names) > size.n or size.n == 0:
        return None
    numbers = [int(name) for name in names if is_count(name)]
    if len(numbers) == len(names) and max(numbers, default=0) > size.n:
        return None
    if size.m is None:
        return "even" if evidence.has_edges else None
    if rest in (size.m, 2 * size.m):
        return "even"
    are_vertices = str(size.n) in names and str(size.m) in names
    return "slight" if rest and not are_vertices and size.m > min(size.n, rest) else None


def _weigh_lone_names(table: Table, body: Body, evidence: Evidence) -> None:
    """A row of one cell may be a section mark, a footnote, or an edge such as ``1-2``."""
    lines = table.lines
    or_else = "pass --format edgelist if it is a vertex"
    lone_names = {row.cells[0] for row in evidence.lone}
    most_words = max((n.count(" ") for n in evidence.names if n not in lone_names), default=99)
    for row in evidence.lone:
        name = row.cells[0]
        if row.is_quoted or body.is_plain:
            if not row.is_quoted and name.count(" ") > most_words + 1:
                lines.warn(row.number, f"{row} is read as an isolated vertex")
        elif SECTION.fullmatch(name) and evidence.has_edges:
            raise lines.error(row.number, f"{row} could mark a section; delete it, or {or_else}")
        elif " " in name and len(row.cells) == 1 and not body.header and table.separator != " ":
            cause = f"{row} could be one vertex, or a row that spaces part"
            raise lines.error(row.number, f"{cause}; pass --separator space, or {or_else}")
        elif name.count(" ") > most_words + 1:
            raise lines.error(row.number, f"{row} could be a note; delete it, or {or_else}")
        elif not evidence.has_edges and not body.header and not re.fullmatch(r"-?[\w.]+", name):
            raise lines.error(
                row.number,
                f"no row has two cells, and {row} could be an edge; part the two ends of each "
                f"edge with a space or a comma, or {or_else}",
            )


def _weigh_total(table: Table, evidence: Evidence) -> None:
    last = evidence.last
    if last is None or evidence.rows < 3 or not _TOTAL.fullmatch(last.cells[0]):
        return
    cells = filled(last.cells)
    if len(cells) > 1 and all(map(is_number, cells[1:])):
        others = [name for name in evidence.names if name not in cells]
        is_once = not any(cells[0] in row.cells for row in table.rows if row.number != last.number)
        if is_once and (table.usual_width() > 2 or not are_integers(others)):
            table.lines.warn(last.number, f"read {last} as an edge; delete it if it is a total")
