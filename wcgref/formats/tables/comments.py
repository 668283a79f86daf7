"""Lines that start with ``#``, ``%`` or ``//``: remarks, section marks, or rows after all.

No CSV writer quotes a hashtag. So such a line is kept until the vertices are known, unless a
space follows its mark and there have been very many.
"""

import re
from collections.abc import Collection

from wcgref.formats.tables.cells import Dialect, Row, filled, is_number
from wcgref.formats.tables.column_names import named_columns, twin_columns
from wcgref.formats.text.lines import COMMENT_MARKS, Line, Lines, excerpt
from wcgref.formats.text.names import are_integers

SECTION = re.compile(
    r"\W*+(graph|network|nodes|vertices|edges|arcs|links|end|eof)([\s_]*+(list|\d++))?\W*+", re.I
)
CHOOSE = "pass --comments if it is a comment, or --no-comments if it is part of the graph"

_MOST_REMARKS = 10_000
_MOST_HELD = 1_000_000
_LOOSE = re.compile(r"(?:[#%]++|//++)(\s|$)")


class Comments:
    def __init__(self, lines: Lines, dialect: Dialect) -> None:
        self.are_rows = dialect.comments is False
        """Whether a mark that is joined to a word is known to start a name."""
        self.first_row: int | None = None
        self._lines, self._dialect = lines, dialect
        self._held: dict[str, int] = {}

    def is_row(self, line: Line) -> bool:
        """If that is not yet known, the line is held."""
        if self._dialect.comments:
            return False
        is_loose = _LOOSE.match(line.text)
        if self.are_rows and not is_loose:
            self._lines.check_is_text(line)
            return True
        if not is_loose or len(self._held) < _MOST_REMARKS:
            self._held.setdefault(line.text, line.number)
        if len(self._held) > _MOST_HELD:
            raise self._doubt(line)
        return False

    def take_rows(self, names: Collection[str], width: int | None) -> list[Row]:
        """The held lines that are certainly rows. ``width`` is None where rows are ragged."""
        shaped = self._shaped(names, width)
        seconds = (cell for _, row in shaped if not _is_header(row) for cell in row.cells[1:2])
        marked = (name for name in (*names, *seconds) if name.startswith(COMMENT_MARKS))
        marks = {name[0] for name in marked if len(name) > 1} if shaped else set()
        rows = []
        for line, row in shaped:
            is_joined = not _LOOSE.match(line.text) and not self._is_remark_above(row)
            vouched = row.cells[0] in names or (is_joined and line.text[0] in marks)
            if vouched or self._dialect.comments is False:
                self._lines.check_is_text(line)
                del self._held[line.text]
                rows.append(row)
        self.are_rows |= len(rows) > _MOST_REMARKS // 100
        return rows

    def refuse_doubtful(self, names: Collection[str], width: int | None) -> None:
        shaped = self._shaped(names, width)
        numbered = bool(shaped and names) and are_integers(names)
        for line, row in shaped:
            bare = row.cells[0].lstrip("#%/").strip()
            known = any(cell in names for cell in row.cells[1:2])
            if _LOOSE.match(line.text):  # "# a,b" is an edge that somebody has taken out
                doubtful = (known and bare not in names and not numbered) or row.has_attributes
            elif known or bare in names:
                doubtful = True
            else:
                is_word = row.width == 1 and width is not None and self._dialect.separator == " "
                is_rule = not any(map(str.isalnum, line.text)) and row.width == 1 and len(bare) > 2
                doubtful = not (numbered or is_word or is_rule or self._is_remark_above(row))
            if doubtful:
                raise self._doubt(line)

    def _shaped(self, names: Collection[str], width: int | None) -> list[tuple[Line, Row]]:
        """The held lines that have the shape of a row."""
        shaped = []
        if self.first_row is None and self._held and width is not None:
            last = self._dialect.split(Line(0, next(reversed(self._held))))
            width = max(last.width if last else 0, 2)
        for text, number in self._held.items():
            if (row := self._dialect.split(line := Line(number, text))) is None:
                continue
            cells = filled(row.cells)
            is_lone = len(cells) == 1 and (len(row.cells) > 1 or not _LOOSE.match(text))
            words_follow = self._dialect.separator == " " and not all(map(is_number, cells[2:]))
            fits = width is None or is_lone or (len(cells) == width and not words_follow)
            if fits or (cells[0] in names and not _LOOSE.match(text)):
                shaped.append((line, row))
        return shaped

    def _is_remark_above(self, row: Row) -> bool:
        is_above = self.first_row is not None and row.number < self.first_row
        return is_above and (len(row.cells) == 1 or _is_header(row))

    def _doubt(self, line: Line) -> Exception:
        cause = f"{excerpt(line.text)} could be a comment or a row; {CHOOSE}"
        return self._lines.error(line.number, cause)


def _is_header(row: Row) -> bool:
    return bool(named_columns(row.cells) or twin_columns(row.cells))
