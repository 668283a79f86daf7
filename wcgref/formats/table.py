"""Lines into cells, for edge lists and matrices: separators, quotes and empty rows."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from wcgref.formats.lines import Line, Lines, excerpt

_SAMPLE = 200
_FENCE = re.compile(r"```\w*")
"""Left round a table that was copied out of Markdown."""
_QUOTED = re.compile(r'"[^"]*"')
_TAIL = re.compile(r"""\s+(\{.*\}|#[^"']*)$""")
"""NetworkX's attribute dictionary, or a comment, after an edge."""
_NUMBER = re.compile(r"[-+−]?(\d[\d.,' \xa0\u202f]*|[.,]\d+)([eE][-+]?\d+)?%?|(?i:-?inf|nan?)")
_DECIMAL_COMMA_ROW = re.compile(r"[^\s,]+ +[^\s,]+ +-?\d+,\d+")
_CELL = {
    separator: re.compile(
        rf"""[ \xa0]*(?:"((?:[^"]|"")*)"|'([^']*)'|(?![ \xa0]*")(.*?))[ \xa0]*?({pattern}|$)"""
    )
    for separator, pattern in {",": ",", ";": ";", "\t": "\t", "|": r"\|", " ": r"\s+"}.items()
}


class Row(NamedTuple):
    number: int
    cells: list[str]


class Table(NamedTuple):
    rows: list[Row]
    separator: str


def read_table(lines: Lines) -> Table:
    sample = [text for text in lines.peek(_SAMPLE) if not _FENCE.fullmatch(text)]
    declared = re.fullmatch(r'"?sep=([,;\t|])"?', sample[0]) if sample else None
    separator = declared[1] if declared else _separator(sample)
    rows: list[Row] = []
    for line in lines.without_comments():
        if _FENCE.fullmatch(line.text):
            continue
        if declared:
            declared = None
        elif any(cells := _cells(line, separator, lines)):
            rows.append(Row(line.number, cells))
            lines.check_size(line.number, 0, len(rows) // 2)
    return Table(rows, separator)


def is_number(cell: str) -> bool:
    return _NUMBER.fullmatch(cell) is not None


def filled(cells: list[str]) -> list[str]:
    """Without the empty cells with which a spreadsheet pads a row."""
    end = len(cells)
    while end and not cells[end - 1]:
        end -= 1
    return cells[:end]


def _separator(sample: Sequence[str]) -> str:
    """The one that splits most lines; of equals, the one least likely to occur inside a cell."""
    bare = [_TAIL.sub("", _QUOTED.sub("x", text)).strip("\t") for text in sample]
    bare = [text.replace(",", ".") if _DECIMAL_COMMA_ROW.fullmatch(text) else text for text in bare]
    counts = {s: sum(s in text for text in bare) for s in "\t;,|"}
    best = max(counts, key=counts.__getitem__)
    spaced = [text for text in bare if " " in text and best not in text]
    if best == "\t" and any(all(map(is_number, text.split())) for text in spaced):
        return " "  # numbers, parted now by tabs and now by spaces
    only_titles_lack_it = counts[best] > 1 and all(best in text for text in bare[-counts[best] :])
    return best if counts[best] >= max(len(spaced), 1) or only_titles_lack_it else " "


def _cells(line: Line, separator: str, lines: Lines) -> list[str]:
    text = line.text
    if separator == " ":
        text = text.strip()
    if ("{" in text and text.endswith("}")) or "#" in text:
        text = _TAIL.sub("", text) if separator == " " else re.sub(r"\s+# [^\"',;\t]*$", "", text)
    if '"' not in text and "'" not in text:
        return text.split() if separator == " " else [c.strip() for c in text.split(separator)]
    cells = []
    position = 0
    while cell := _CELL[separator].match(text, position):
        double, single, plain, after = cell.groups()
        cells.append(double.replace('""', '"') if double is not None else single or plain or "")
        if not after:
            return cells
        position = cell.end()
    raise lines.error(line.number, f"a quotation mark is not closed in {excerpt(text)}")
