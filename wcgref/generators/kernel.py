"""The exact rule and the insertion loop on 64-bit words, compiled by Numba.

This repeats ``exact.insertion``, ``judges.NearJudge`` and ``proposals.UniformProposer``, draw for
draw, and the tests hold it to them. ``rows[v]`` is N(v) as an array of words, and ``within_2[v]``
the vertices within distance 2. ``lists[v]`` holds v's degree and then as many neighbours as fit.
"""

from collections.abc import Callable
from typing import Any, TypeAlias, TypeVar, cast

import numba
import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros
from numpy.typing import NDArray

from wcgref import chance

Words: TypeAlias = NDArray[np.uint64]
Numbers: TypeAlias = NDArray[np.int64]
F = TypeVar("F", bound=Callable[..., Any])

# Numba makes a float of any sum of a signed and an unsigned word, so each cast here is needed.
_signed = cast(Callable[[np.uint64], int], np.int64)
_trailing_zeros = cast(Callable[[np.uint64], np.uint64], trailing_zeros)
_ZERO, _ONE = np.uint64(0), np.uint64(1)
_GAMMA = np.uint64(chance.GAMMA)
_FIRST_MULTIPLIER = np.uint64(chance.FIRST_MULTIPLIER)
_SECOND_MULTIPLIER = np.uint64(chance.SECOND_MULTIPLIER)


def _cached(function: F) -> F:
    try:
        return cast(F, numba.njit(cache=True, error_model="numpy")(function))
    except RuntimeError:  # Numba found no folder that it can write to.
        return _compiled(function)


def _compiled(function: F) -> F:
    return cast(F, numba.njit(error_model="numpy")(function))


@_compiled
def _below(state: Words, bound: int) -> int:
    modulus = np.uint64(bound)
    while True:
        state[0] += _GAMMA
        word = state[0]
        word = (word ^ word >> np.uint64(30)) * _FIRST_MULTIPLIER
        word = (word ^ word >> np.uint64(27)) * _SECOND_MULTIPLIER
        word ^= word >> np.uint64(31)
        if word >= modulus or word >= (_ZERO - modulus) % modulus:
            return _signed(word % modulus)


@_compiled
def _has(rows: Words, u: int, v: int) -> bool:
    return bool(rows[u, v >> 6] >> np.uint64(v & 63) & _ONE)


@_compiled
def _put(rows: Words, u: int, v: int) -> None:
    rows[u, v >> 6] |= _ONE << np.uint64(v & 63)


@_compiled
def _append_members(word: np.uint64, w: int, found: Numbers, count: int) -> int:
    while word:
        found[count] = 64 * w + _signed(_trailing_zeros(word))
        count += 1
        word &= word - _ONE
    return count


@_compiled
def _compare_rows(rows: Words, a: int, c: int, only_v: Words) -> int:
    """Bit 1 is set if a's row has a vertex that c's lacks, and bit 2 for the reverse."""
    more, less = _ZERO, _ZERO
    for w in range(len(only_v)):
        differing = (rows[a, w] ^ rows[c, w]) & only_v[w]
        more |= differing & rows[a, w]
        less |= differing & rows[c, w]
    return (1 if more else 0) | (2 if less else 0)


@_compiled
def _shared_neighbour(rows: Words, u: int, v: int) -> int:
    for w in range(rows.shape[1]):
        if rows[u, w] & rows[v, w]:
            return 64 * w + _signed(_trailing_zeros(rows[u, w] & rows[v, w]))
    return -1


@_compiled
def _inside_of_a_short_path(rows: Words, u: int, v: int, a: int) -> tuple[int, int]:
    """A common neighbour twice, or else a with a vertex of its row. The pair is within 3."""
    common = _shared_neighbour(rows, u, v)
    return (common, common) if common >= 0 else (a, _shared_neighbour(rows, a, v))


@_compiled
def _can_insert(rows: Words, u: int, v: int, sets: Words, scratch: Numbers) -> bool:
    only_v, unseen, missing = sets[0], sets[1], sets[2]
    chain, stack = scratch[0], scratch[1]
    words = rows.shape[1]
    count = 0
    for w in range(words):
        only_v[w] = rows[v, w] & ~rows[u, w]
        count = _append_members(rows[u, w] & ~rows[v, w], w, stack, count)

    # Binary insertion keeps A sorted by row, and meets two rows that cross as soon as they exist.
    for i in range(count):
        a = stack[i]
        low, high = 0, i
        while low < high:
            middle = (low + high) >> 1
            relation = _compare_rows(rows, a, chain[middle], only_v)
            if relation == 3:
                return False
            if relation == 2:
                high = middle
            else:
                low = middle + 1
        for j in range(i, low, -1):
            chain[j] = chain[j - 1]
        chain[low] = a

    if not count:
        return True
    x, y = _inside_of_a_short_path(rows, u, v, chain[count - 1])
    for w in range(words):
        unseen[w] = ~(rows[u, w] | rows[v, w])
    for end in (u, v):
        unseen[end >> 6] &= ~(_ONE << np.uint64(end & 63))
    for i in range(count):
        any_missing = _ZERO
        for w in range(words):
            missing[w] = only_v[w] & ~rows[chain[i], w]
            any_missing |= missing[w]
        if not any_missing:
            break
        stack[0] = chain[i]
        done, found = 0, 1
        while done < found:
            z = stack[done]
            done += 1
            in_core = _has(rows, x, z) or _has(rows, y, z)
            for w in range(words):
                if rows[z, w] & missing[w]:
                    return False
                new = rows[z, w] & unseen[w]
                if not in_core:
                    new &= rows[x, w] | rows[y, w]
                if new:
                    unseen[w] ^= new
                    found = _append_members(new, w, stack, found)
    return True


@_compiled
def _within_3(rows: Words, within_2: Words, lists: Numbers, u: int, v: int) -> bool:
    if lists[u, 0] < lists.shape[1]:
        for i in range(1, lists[u, 0] + 1):  # noqa: SIM110 (Numba has no generator expressions)
            if _has(within_2, v, lists[u, i]):
                return True
        return False
    near = _ZERO
    for w in range(rows.shape[1]):
        near |= within_2[u, w] & rows[v, w]
    return bool(near)


@_compiled
def _insert(rows: Words, within_2: Words, lists: Numbers, u: int, v: int, found: Numbers) -> None:
    for end, other in ((u, v), (v, u)):
        _put(rows, end, other)
        lists[end, 0] += 1
        if lists[end, 0] < lists.shape[1]:
            lists[end, lists[end, 0]] = other
        found[0] = other
        count = 1
        for w in range(rows.shape[1]):
            count = _append_members(rows[other, w] & ~within_2[end, w], w, found, count)
        for i in range(count):
            _put(within_2, end, found[i])
            _put(within_2, found[i], end)


@_cached
def load(rows: Words, within_2: Words, lists: Numbers, edges: Numbers) -> None:
    found = np.empty(len(rows) + 1, np.int64)
    for i in range(len(edges)):
        _insert(rows, within_2, lists, edges[i, 0], edges[i, 1], found)


@_cached
def list_non_edges(rows: Words, listed: Numbers) -> None:
    """Each non-edge (u, v) as u·n + v, in lexicographic order."""
    n, count = len(rows), 0
    for u in range(n):
        for v in range(u + 1, n):
            if not _has(rows, u, v):
                listed[count] = u * n + v
                count += 1


@_cached
def propose(
    rows: Words,
    within_2: Words,
    lists: Numbers,
    state: Words,
    listed: Numbers,
    inserted: Numbers,
    draws: int,
) -> int:
    """Fill ``inserted`` with accepted pairs, in at most ``draws`` draws. Return how many."""
    n, words = rows.shape
    sets = np.empty((3, words), np.uint64)
    scratch = np.empty((2, n + 1), np.int64)
    count = 0
    for _ in range(draws):
        remaining = len(listed) - count
        position = _below(state, remaining if len(listed) else n * n)
        u, v = divmod(listed[position] if len(listed) else position, n)
        if u == v or _has(rows, u, v):
            continue
        if lists[u, 0] > lists[v, 0]:
            u, v = v, u
        if _within_3(rows, within_2, lists, u, v) and _can_insert(rows, u, v, sets, scratch):
            _insert(rows, within_2, lists, u, v, scratch[0])
            if len(listed):
                listed[position] = listed[remaining - 1]
            inserted[count, 0], inserted[count, 1] = min(u, v), max(u, v)
            count += 1
            if count == len(inserted):
                break
    return count
