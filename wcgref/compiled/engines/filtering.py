"""From lines of graph6 to the weakly chordal ones, with no Python object for each graph.

The vertices are added one by one, as graph6 lists them, and Lemma 1 looks for a hole through each
pair at the new vertex, in the graph or in its complement. What a line shares with the one before
it is not searched again; in an enumeration that is all but the last vertex.
"""

import numpy as np
from numpy.typing import NDArray

from wcgref.compiled.jit import kernel
from wcgref.compiled.new_vertex import add_vertex
from wcgref.compiled.words import ONE, ZERO, Numbers, Words, at, bit, table

_MAX_N = 62
_NEWLINE, _FIRST, _LAST = b"\n?~"
_POSITION, _LINES, _KEPT, _SETTLED, _FAILED = range(5)
_REVERSED = np.array([int(f"{value:06b}"[::-1], 2) for value in range(64)], np.uint64)


class Sieve:
    """Goes through one block of whole lines, which is ASCII."""

    def __init__(self, block: bytes) -> None:
        self._text = np.frombuffer(bytearray(block), np.uint8)
        self._kept = np.empty_like(self._text)
        self._state = np.zeros(5, np.int64)
        self._rows, self._columns = table(64, 64), table(64, 64)

    def run(self, position: int) -> tuple[bytes, int, int]:
        """The lines that pass, how many were judged, and where the first other line starts.

        That is one which is not plain graph6 on up to 62 vertices.
        """
        self._state[:_SETTLED] = position, 0, 0
        _sift(self._text, self._kept, self._state, self._rows, self._columns)
        position, lines, kept = self._state[:_SETTLED].tolist()
        return self._kept[:kept].tobytes(), lines, position


@kernel("void(u1[::1], u1[::1], i8[::1], u8[:, ::1], u8[:, ::1])")
def _sift(
    text: NDArray[np.uint8],
    kept: NDArray[np.uint8],
    state: Numbers,
    rows: Words,
    columns: Words,
) -> None:
    """The first ``settled`` columns are known, and the last of them ``failed`` or none did."""
    start, lines, size = state[_POSITION], 0, 0
    settled, failed = state[_SETTLED], state[_FAILED]
    while start < len(text):
        n = np.int64(text[at(start)]) - _FIRST
        pairs = n * (n - 1) // 2
        end = start + 1 + (pairs + 5) // 6
        if not 0 <= n <= _MAX_N or end >= len(text) or text[at(end)] != _NEWLINE:
            break
        padding = (1 << (-pairs % 6)) - 1
        is_plain = ((text[at(end - 1)] - _FIRST) & padding) == 0
        for i in range(start + 1, end):
            is_plain &= _FIRST <= text[at(i)] <= _LAST
        if not is_plain:
            break
        position, spare, spares, passes = start + 1, ZERO, 0, True
        for v in range(n):
            column, have = spare, spares
            while have < v:
                spare = _REVERSED[at(text[at(position)] - _FIRST)]
                position += 1
                column |= spare << at(have)
                have += 6
                spares = 6
            spare >>= at(spares - (have - v))
            spares = have - v
            column &= bit(v) - ONE
            if v >= settled or column != columns[v, 0]:
                columns[v, 0] = column
                settled, failed = v + 1, not add_vertex(rows, v, column)
            if failed and v + 1 == settled:
                passes = False
                break
        if passes:
            for i in range(start, end + 1):
                kept[at(size)] = text[at(i)]
                size += 1
        start, lines = end + 1, lines + 1
    state[_POSITION], state[_LINES], state[_KEPT] = start, lines, size
    state[_SETTLED], state[_FAILED] = settled, failed
