"""The words with which people name the two ends of an edge."""

import re
from collections.abc import Sequence

_END = r"(?:node|vertex|id|n|v|end|endpoint|name)"
_FIRST = re.compile(rf"(?:source|src|from|start|tail|origin){_END}*|{_END}+[1a]|u")
_SECOND = re.compile(rf"(?:target|tgt|dst|dest|destination|to|end|head){_END}*|{_END}+[2b]|v")
_WIDEST = 200


def named_columns(cells: Sequence[str]) -> tuple[int, int] | None:
    """Where ``source`` and ``target`` stand, or words of that kind."""
    words = _words(cells)
    first = [i for i, word in enumerate(words) if _FIRST.fullmatch(word)]
    second = [i for i, word in enumerate(words) if _SECOND.fullmatch(word)]
    return (first[0], second[0]) if first and second and first[0] != second[0] else None


def twin_columns(cells: Sequence[str]) -> tuple[int, int] | None:
    """Where one word stands twice, as in ``gene1`` and ``gene2``, if it is the only such word."""
    words = _words(cells)
    twins = [
        (i, words.index(word[:-1] + last))
        for i, word in enumerate(words)
        for first, last in ("12", "ab")
        if len(word) > 3 and word[0].isalpha() and word[-1] == first and word[:-1] + last in words
    ]
    return twins[0] if len(twins) == 1 else None


def is_index_name(cell: str) -> bool:
    """What pandas and R put above row numbers."""
    return bool(re.fullmatch(r"|Unnamed: \d+|\.\.\.\d+|level_0|index|row\.names", cell))


def _words(cells: Sequence[str]) -> list[str]:
    return [re.sub(r"[\W_]", "", cell[:60].lower()) for cell in cells[:_WIDEST]]
