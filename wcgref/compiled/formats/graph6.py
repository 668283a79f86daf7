"""The edges of a large graph in an array, and sparse6 to and from it."""

from collections.abc import Iterator, Sequence
from typing import overload

import numpy as np
from numpy.typing import NDArray

from wcgref.compiled.jit import inlined, kernel
from wcgref.compiled.words import LOW, Bytes, Vertices, ends_of, signed
from wcgref.graphs.simple import MAX_EDGES, Edge, PackedEdges

_CHUNK = 1 << 16


class EdgeArray(PackedEdges):
    def __init__(self, ends: Vertices) -> None:
        self.ends = self._room = ends

    def __len__(self) -> int:
        return len(self.ends)

    @overload
    def __getitem__(self, i: int) -> Edge: ...
    @overload
    def __getitem__(self, i: slice) -> Sequence[Edge]: ...
    def __getitem__(self, i: int | slice) -> Edge | Sequence[Edge]:
        if isinstance(i, slice):
            return EdgeArray(self.ends[i])
        return int(self.ends[i, 0]), int(self.ends[i, 1])

    def __iter__(self) -> Iterator[Edge]:
        for start in range(0, len(self), _CHUNK):
            yield from zip(*self.ends[start : start + _CHUNK].T.tolist(), strict=True)

    def extend(self, more: Sequence[Edge]) -> None:
        size = len(self) + len(more)
        if size > len(self._room):
            self._room = np.empty((2 * size, 2), np.int32)  # Only what is used takes memory.
            self._room[: len(self)] = self.ends
        self._room[len(self) : size] = array_of(more)
        self.ends = self._room[:size]

    def relabelled(self, labels: Sequence[int]) -> "EdgeArray":
        ends = np.asarray(labels, np.int32)[self.ends]
        low, high = np.minimum(ends[:, 0], ends[:, 1]), np.maximum(ends[:, 0], ends[:, 1])
        keys = _sorted_keys(low, high)
        ends[:, 0], ends[:, 1] = keys >> 32, keys & LOW
        return EdgeArray(ends)

    def sparse6(self, n: int) -> str:
        keys, width = _sorted_keys(self.ends[:, 1], self.ends[:, 0]), max(n - 1, 0).bit_length()
        text = np.empty((len(keys) + min(n, len(keys))) * (width + 1) // 6 + 2, np.uint8)
        return text[: _encode(keys, n, width, text)].tobytes().decode()


def array_of(edges: Sequence[Edge]) -> Vertices:
    if isinstance(edges, EdgeArray):
        return np.ascontiguousarray(edges.ends)
    return ends_of(edges).astype(np.int32)


def from_sparse6(n: int, body: str) -> EdgeArray | None:
    """None leaves a loop, a repeated edge or any damage to the plain reader, which names it."""
    width = max(n - 1, 0).bit_length()
    ends = np.empty((6 * len(body) // (width + 1), 2), np.int32)
    count = _decode(
        np.frombuffer(bytearray(body, "ascii"), np.uint8), n, width, ends, np.zeros(n, np.int32)
    )
    return EdgeArray(ends[:count]) if 0 <= count <= MAX_EDGES else None


def _sorted_keys(major: Vertices, minor: Vertices) -> NDArray[np.int64]:
    keys = major.astype(np.int64)
    keys <<= 32
    keys |= minor
    keys.sort()
    return keys


@inlined
def _flush(bits: int, held: int, text: Bytes, length: int) -> tuple[int, int]:
    while held >= 6:
        held -= 6
        text[length] = 63 + ((bits >> held) & 63)
        length += 1
    return held, length


@kernel("i8(i8[::1], i8, i8, u1[::1])")
def _encode(keys: NDArray[np.int64], n: int, width: int, text: Bytes) -> int:
    bits = held = length = current = 0
    for key in keys:
        v, u = key >> 32, key & LOW
        bits &= 63
        if v > current + 1:
            bits, held = (((bits << 1) | 1) << width) | v, held + width + 1
        bits, held = (((bits << 1) | (v == current + 1)) << width) | u, held + width + 1
        held, length = _flush(bits, held, text, length)
        current = v
    padding = -held % 6
    could_be_a_loop = n == 1 << width and current == n - 2 and len(keys) > 0 and padding > width
    ones = (1 << (padding - could_be_a_loop)) - 1
    return _flush((bits << padding) | ones, held + padding, text, length)[1]


@kernel("i8(u1[::1], i8, i8, i4[:, ::1], i4[::1])")
def _decode(text: Bytes, n: int, width: int, ends: Vertices, last_beside: Vertices) -> int:
    bits = held = count = v = end = 0
    for position in range(len(text)):
        bits, held = ((bits & 0xFFFFFFFF) << 6) | (signed(text[position]) - 63), held + 6
        while held > width:
            held -= width + 1
            v += (bits >> (held + width)) & 1
            x = (bits >> held) & ((1 << width) - 1)
            if x > v:
                v = x
            elif v < n:
                if x == v or last_beside[x] == v:
                    return -1
                last_beside[x], ends[count, 0], ends[count, 1] = v, x, v
                count, end = count + 1, 6 * position + 6 - held
    is_cut = 6 * len(text) - end > 5 and (v >= n or held > 5)
    return -1 if is_cut else count
