"""A short input is kept as it is read, so that advice can be tried on it."""

from collections import deque
from collections.abc import Iterator

MOST_TRIED = 1 << 19
"""Characters. A longer input is not kept, nor read twice for the sake of a message."""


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
