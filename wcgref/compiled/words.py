"""Vertex sets as rows of 64-bit words, and SplitMix64, for every kernel.

A table holds one set in each row. The number of words comes as an argument, so that a caller
which passes the constant 1 gets code without loops.
"""

from bisect import bisect
from collections.abc import Callable, Sequence
from itertools import chain
from typing import Any, TypeAlias, cast

import numpy as np
from numba.cpython.unsafe.numbers import leading_zeros, trailing_zeros
from numba.extending import intrinsic
from numpy.typing import NDArray

from wcgref import chance
from wcgref.compiled.jit import inlined
from wcgref.graphs.simple import Edge, ListedEdges

Word: TypeAlias = np.uint64
Words: TypeAlias = NDArray[np.uint64]
Numbers: TypeAlias = NDArray[np.int64]
Vertices: TypeAlias = NDArray[np.int32]
Bytes: TypeAlias = NDArray[np.uint8]

LOW = 2**32 - 1
"""The lower of the two numbers that a sorting key holds."""
# Numba makes a float of any sum of a signed and an unsigned word, so each cast here is needed.
signed = cast(Callable[[Any], int], np.int64)
ZERO, ONE, ALL = np.uint64(0), np.uint64(1), np.uint64(2**64 - 1)
_GAMMA = np.uint64(chance.GAMMA)
_FIRST_MULTIPLIER = np.uint64(chance.FIRST_MULTIPLIER)
_SECOND_MULTIPLIER = np.uint64(chance.SECOND_MULTIPLIER)
_trailing_zeros = cast(Callable[[Word], Word], trailing_zeros)
_leading_zeros = cast(Callable[[Word], Word], leading_zeros)


def _population(context: Any, word: Any) -> Any:
    return word(word), lambda context, builder, signature, arguments: builder.ctpop(arguments[0])


_ones = cast(Callable[[Word], Word], cast(Any, intrinsic)(_population))


def table(sets: int, n: int) -> Words:
    return np.zeros((sets, (n + 63) // 64), np.uint64)


def state_of(chooser: chance.SplitMix64) -> Words:
    return np.array([chooser.state], np.uint64)


def ends_of(edges: Sequence[Edge]) -> Numbers:
    if isinstance(edges, ListedEdges):
        lists = edges.lists
        later = [row[bisect(row, u) :] for u, row in enumerate(lists)]  # igraph's are sorted
        ends = np.empty((len(edges), 2), np.int64)
        ends[:, 0] = np.repeat(np.arange(len(lists)), list(map(len, later)))
        ends[:, 1] = np.fromiter(chain.from_iterable(later), np.int64, len(ends))
        return ends
    return np.fromiter(chain.from_iterable(edges), np.int64, 2 * len(edges)).reshape(-1, 2)


@inlined
def size(word: Word) -> int:
    return signed(_ones(word))


@inlined
def lowest(word: Word) -> int:
    return signed(_trailing_zeros(word))


@inlined
def highest(word: Word) -> int:
    return 63 - signed(_leading_zeros(word))


@inlined
def bit(v: int) -> Word:
    """Vertex v within its word."""
    return ONE << np.uint64(v & 63)


@inlined
def at(i: int) -> Word:
    """An index that is not negative, which spares the test for one that counts from the end."""
    return np.uint64(i)


@inlined
def within(v: int, words: int) -> int:
    """Vertex v, in a form from which the compiler sees that a row of one word has no other."""
    return v if words > 1 else v & 63


@inlined
def has(sets: Words, i: int, v: int) -> bool:
    return bool(sets[at(i), at(v >> 6)] & bit(v))


@inlined
def put(sets: Words, i: int, v: int) -> None:
    sets[at(i), at(v >> 6)] |= bit(v)


@inlined
def drop(sets: Words, i: int, v: int) -> None:
    sets[at(i), at(v >> 6)] &= ~bit(v)


@inlined
def toggle_edge(rows: Words, u: int, v: int) -> None:
    rows[at(u), at(v >> 6)] ^= bit(v)
    rows[at(v), at(u >> 6)] ^= bit(u)


@inlined
def greatest(sets: Words, i: int, words: int) -> int:
    """The greatest vertex of a set, or −1 if it is empty."""
    for w in range(words - 1, -1, -1):
        if sets[at(i), at(w)]:
            return 64 * w + highest(sets[at(i), at(w)])
    return -1


@inlined
def least(sets: Words, i: int, words: int) -> int:
    """The least vertex of a set, or −1 if it is empty."""
    for w in range(words):
        if sets[at(i), at(w)]:
            return 64 * w + lowest(sets[at(i), at(w)])
    return -1


@inlined
def append_members(word: Word, w: int, found: Numbers, count: int) -> int:
    """The vertices in word ``w`` of a set go to ``found``, least first. Gives the new count."""
    while word:
        found[at(count)] = 64 * w + lowest(word)
        count += 1
        word &= word - ONE
    return count


@inlined
def list_members(sets: Words, i: int, found: Numbers) -> int:
    count = 0
    for w in range(sets.shape[1]):
        count = append_members(sets[at(i), w], w, found, count)
    return count


@inlined
def sort_by_key(
    vertices: Numbers, count: int, keys: Numbers, starts: Numbers, order: Numbers
) -> None:
    """Into ``order``, by counting in ``starts``. Of equal keys, the last vertex comes first."""
    low, high = len(starts), 0
    for i in range(count):
        low, high = min(low, keys[at(vertices[i])]), max(high, keys[at(vertices[i])])
    for key in range(low, high + 1):
        starts[at(key)] = 0
    for i in range(count):
        starts[at(keys[at(vertices[i])])] += 1
    for key in range(low, high):
        starts[at(key + 1)] += starts[at(key)]
    for i in range(count):
        key = keys[at(vertices[i])]
        starts[at(key)] -= 1
        order[at(starts[at(key)])] = vertices[i]


@inlined
def next_word(state: Words) -> Word:
    state[0] += _GAMMA
    word: Word = state[0]
    word = (word ^ (word >> np.uint64(30))) * _FIRST_MULTIPLIER
    word = (word ^ (word >> np.uint64(27))) * _SECOND_MULTIPLIER
    return word ^ (word >> np.uint64(31))


@inlined
def below(state: Words, bound: int) -> int:
    modulus = np.uint64(bound)
    while True:
        word = next_word(state)
        if word >= modulus or word >= (ZERO - modulus) % modulus:
            return signed(word % modulus)
