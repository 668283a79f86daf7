"""The walk on rows of one word. Its twin is ``generators.walk.PlainWalker``, step for step."""

from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np

from wcgref.compiled.exact.insertion import LISTS, SETS, can_insert
from wcgref.compiled.jit import helper, kernel
from wcgref.compiled.words import (
    ONE,
    Numbers,
    Words,
    at,
    bit,
    ends_of,
    has,
    lowest,
    next_word,
    signed,
    size,
    table,
    toggle_edge,
)
from wcgref.graphs.simple import Edge

_STEPS_PER_SLICE = 1 << 19
_LEVEL, _TO_GO, _COUNTED_AT, _TALLY, _CHORDAL = range(5)
_HALF = np.uint64(32)
_LOW_HALF = np.uint64(2**32 - 1)


class CompiledWalker:
    def __init__(self, n: int, seed: int, edges: Sequence[Edge], chordal: bool) -> None:
        """``sides[0]`` is the graph, and ``sides[1]`` its complement."""
        present = set(edges)
        self._pair_list = list(combinations(range(n), 2))
        rows = [[0] * n, [0] * n]
        for u, v in self._pair_list:
            side = rows[(u, v) not in present]
            side[u] |= 1 << v
            side[v] |= 1 << u
        self._sides = np.array(rows, np.uint64).reshape(2, n, 1)
        self._pairs = ends_of(self._pair_list)
        self._seed = np.array([seed], np.uint64)
        self._state = np.array([len(edges), 0, 0, 0, chordal], np.int64)
        self._tallies = np.zeros((len(self._pairs) + 1, 3), np.int64)
        self._toggled = np.empty(_STEPS_PER_SLICE, np.int64)
        self._room = table(SETS, 64), np.empty((LISTS, 65), np.int64)

    @property
    def tallies(self) -> list[list[int]]:
        counts: list[list[int]] = self._tallies.tolist()
        return counts

    def walk(
        self,
        weights: tuple[list[int], list[int]],
        steps: int,
        counted_at: int | None = None,
        tally: bool = False,
    ) -> None:
        for _ in self._slices(weights, steps, -1 if counted_at is None else counted_at, tally):
            pass

    def toggles(
        self, weights: tuple[list[int], list[int]], visits: int, level: int
    ) -> Iterator[Edge]:
        for count in self._slices(weights, visits, level, False):
            yield from map(self._pair_list.__getitem__, self._toggled[:count].tolist())

    def edges(self) -> list[Edge]:
        rows = self._sides[0, :, 0].tolist()
        return [(u, v) for u, v in self._pair_list if (rows[u] >> v) & 1]

    def _slices(
        self, weights: tuple[list[int], list[int]], steps: int, level: int, tally: bool
    ) -> Iterator[int]:
        """Between them Python sees Ctrl-C."""
        chances = np.array(weights, np.uint64)
        self._state[_TO_GO:_CHORDAL] = steps, level, tally
        graph = self._sides, self._pairs, self._seed, self._state
        while self._state[_TO_GO]:
            yield _walk(*graph, chances, self._tallies, self._toggled, *self._room)


@helper
def _stays_chordal(rows: Words, u: int, v: int) -> bool:
    common = rows[u, 0] & rows[v, 0]
    if has(rows, u, v):
        while common:
            x = lowest(common)
            common &= common - ONE
            if common & ~rows[x, 0]:
                return False
        return True
    frontier, seen = bit(u), common
    while frontier:
        x = lowest(frontier)
        seen |= bit(x)
        frontier = (frontier | rows[x, 0]) & ~seen
    return not seen & bit(v)


@kernel(
    "i8(u8[:, :, ::1], i8[:, ::1], u8[::1], i8[::1],"
    " u8[:, ::1], i8[:, ::1], i8[::1], u8[:, ::1], i8[:, ::1])"
)
def _walk(
    sides: Words,
    pairs: Numbers,
    seed: Words,
    state: Numbers,
    chances: Words,
    tallies: Numbers,
    toggled: Numbers,
    sets: Words,
    lists: Numbers,
) -> int:
    """One slice. Gives how many pairs were toggled."""
    graph, complement = sides[0], sides[1]
    level, to_go, counted_at = state[_LEVEL], state[_TO_GO], state[_COUNTED_AT]
    tally, chordal, count = state[_TALLY], state[_CHORDAL], 0
    for _ in range(_STEPS_PER_SLICE):
        word = next_word(seed)
        pair = ((word >> _HALF) * np.uint64(len(pairs))) >> _HALF
        u, v = pairs[pair, 0], pairs[pair, 1]
        is_edge = signed((graph[at(u), 0] >> at(v)) & ONE)
        is_wanted = (word & _LOW_HALF) < chances[at(is_edge), at(level)]
        if is_wanted or tally:
            if chordal:
                is_allowed = _stays_chordal(graph, u, v)
            else:
                rows = sides[at(is_edge)]
                few = u if size(rows[at(u), 0]) < size(rows[at(v), 0]) else v
                is_allowed = can_insert(rows, 1, few, u + v - few, sets, lists)
            if tally:
                tallies[at(level), 0] += 1
                tallies[at(level), at(1 + is_edge)] += is_allowed
            if is_wanted and is_allowed:
                toggle_edge(graph, u, v)
                toggle_edge(complement, u, v)
                level += 1 - 2 * is_edge
                toggled[at(count)] = pair
                count += 1
        to_go -= (counted_at < 0) | (counted_at == level)
        if not to_go:
            break
    state[_LEVEL], state[_TO_GO] = level, to_go
    return count
