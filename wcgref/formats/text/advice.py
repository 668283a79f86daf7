"""An option is named in a message only if the input is then read. That is found by trying it."""

import re
from collections import deque
from collections.abc import Callable, Iterator

MOST_TRIED = 1 << 19
"""Characters. A longer input is not kept, nor read twice for the sake of a message."""
EXCERPT = r"""(?<!\w)(?:'(?:[^'\\]|\\.)*+'|"(?:[^"\\]|\\.)*+")"""

_OPTION = r"--(?:(?:no-)?header\b|format [\w-]*\w|columns \d+,\d+)"
_CLAUSE = re.compile(rf"{EXCERPT}|(; (?:{EXCERPT}|[^;])*+)")
_OPTION_OR_EXCERPT = re.compile(rf"{EXCERPT}|({_OPTION})")


def with_true_advice(message: str, works: Callable[[str], bool]) -> str:
    """Each clause after a semicolon loses the options that fail, and goes if it has no other."""

    def clause(found: re.Match[str]) -> str:
        named = list(filter(None, _OPTION_OR_EXCERPT.findall(text := found[0])))
        failing = [option for option in named if not works(option)]
        for option in failing:
            text = text.replace(f" or {option}", "").replace(f"{option} or ", "")
        return "" if failing and len(failing) == len(named) else text

    return _CLAUSE.sub(clause, message) if "--" in message else message


class Recording(Iterator[str]):
    """The pieces of a text, which are kept for as long as it is short."""

    def __init__(self, pieces: Iterator[str]) -> None:
        self._source, self._room = pieces, MOST_TRIED
        self._kept: list[str] = []
        self._ahead: deque[str | Exception] = deque()

    def __next__(self) -> str:
        piece = self._ahead.popleft() if self._ahead else self._fetched()
        if isinstance(piece, Exception):
            raise piece
        return piece

    def whole(self) -> str | None:
        """None if it is too long or damaged. What is read ahead for this is still given later."""
        while self._room >= 0:
            try:
                self._ahead.append(self._fetched())
            except StopIteration:
                return "".join(self._kept)
            except Exception as error:
                self._ahead.append(error)
                self._room = -1
        return None

    def _fetched(self) -> str:
        piece = next(self._source)
        self._room -= len(piece)
        if self._room >= 0:
            self._kept.append(piece)
        else:
            self._kept.clear()
        return piece
