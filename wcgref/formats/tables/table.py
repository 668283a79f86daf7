"""A table as a sample of rows to weigh, and then the rest as a stream."""

from collections import Counter
from collections.abc import Collection, Iterator
from itertools import chain

from wcgref.formats.foreign import TGF
from wcgref.formats.tables.cells import Dialect, Row
from wcgref.formats.tables.column_names import named_columns
from wcgref.formats.tables.comments import SECTION, Comments
from wcgref.formats.tables.dialects import DECLARATION, DECORATION
from wcgref.formats.text.lines import COMMENT_MARKS, Line, Lines, excerpt
from wcgref.graphs.simple import MAX_VERTICES

_SAMPLE_ROWS = 1000
_SAMPLE_CELLS = 200_000
_FEWEST_ROWS = 4
_MARK_STARTS = '#%/`|s"'


class Table:
    """``rows`` is the sample, and ``is_all`` says whether anything follows it.

    The sample goes on for as long as each row starts with a new name, since only the whole of an
    adjacency list shows what it is. That many rows are no more than the graph has vertices.
    """

    def __init__(self, lines: Lines, dialect: Dialect, is_named_edge_list: bool = False) -> None:
        self.lines, self.dialect = lines, dialect
        self.separator = dialect.separator
        self.is_named_edge_list = is_named_edge_list
        self.comments = Comments(lines, dialect)
        self.comments_above = lines.head().comments
        self.rows: list[Row] = []
        self.is_all = False
        self._heads: set[str] | None = set()
        self._source = self._read()
        cells = 0
        for row in self._source:
            self.rows.append(row)
            cells += len(row.cells)
            if self._heads is not None and row.cells[0] not in self._heads:
                self._heads.add(row.cells[0])
                continue
            self._heads = None
            is_enough = len(self.rows) >= _SAMPLE_ROWS or cells >= _SAMPLE_CELLS
            if is_enough and len(self.rows) >= _FEWEST_ROWS:
                break
        else:
            self.is_all = True
        self._heads = None

    def admit_marked_rows(self) -> None:
        """Put into the sample the lines that it shows to be no comments."""
        names = {cell for row in self.rows[:_SAMPLE_ROWS] for cell in row.cells}
        found = self.comments.take_rows(names, self.usual_width())
        self.rows = sorted([*self.rows, *found]) if found else self.rows

    def marked_rows(self, names: Collection[str], width: int | None = None) -> Iterator[Row]:
        """After all the others, the rows that passed for comments. ``names`` grows meanwhile."""
        yield from self.comments.take_rows(names, width)
        self.comments.refuse_doubtful(names, width)

    def names_two_ends(self) -> bool:
        """Whether a row at the top has words such as ``source`` and ``target``."""
        return any(
            named_columns(row.cells) for row in self.rows[:3] if sum(map(bool, row.cells)) <= 3
        )

    def usual_width(self) -> int:
        widths = Counter(row.width for row in self.rows[:_SAMPLE_ROWS] if row.width > 1)
        return max(widths, key=widths.__getitem__, default=2)

    def rows_from(self, start: int) -> Iterator[Row]:
        return chain(self.rows[start:], self._source)

    def _read(self) -> Iterator[Row]:
        lines, comments, split = self.lines, self.comments, self.dialect.split
        section = None
        for line in lines:
            text = line.text
            if text[0] in _MARK_STARTS:
                if text.startswith(COMMENT_MARKS) and not comments.is_row(line):
                    section = section or self._as_section_mark(line)
                    continue
                if DECORATION.fullmatch(text) or DECLARATION.fullmatch(text):
                    continue
            if section:
                raise lines.error(
                    section.number,
                    f"{excerpt(section.text)} could start another graph or kind of row, or be a "
                    "comment; give each graph's edges a file of their own, or pass --comments",
                )
            if (row := split(line)) is None:
                raise lines.error(line.number, f"a quotation mark is not closed in {excerpt(text)}")
            if len(row.cells) > MAX_VERTICES + 1:
                raise lines.error(line.number, f"the row has over {MAX_VERTICES + 1} cells")
            if not text.isascii() or "\0" in text:
                lines.check_is_text(line)
            if any(row.cells):
                comments.first_row = comments.first_row or line.number
                yield row

    def _as_section_mark(self, line: Line) -> Line | None:
        if self.comments.first_row is None or self.dialect.comments is not None:
            return None
        if line.text == "#" and self._heads is not None:
            or_else = "if the '#' is a comment in an edge list, pass --comments"
            raise self.lines.error(line.number, f"{TGF.refusal}; {or_else}")
        return line if SECTION.fullmatch(line.text) else None
