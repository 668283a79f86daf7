"""Recognition on words: ``exact.peeling``, visit for visit.

The kernels only find where an obstruction is. The plain code then spells it out, so both engines
give the same certificate.
"""

import numpy as np

from wcgref.compiled.exact import probes as probing
from wcgref.compiled.exact import sweeps
from wcgref.compiled.exact.sweeps import GONE, delete_by_sweep, delete_in_turn
from wcgref.compiled.jit import helper, kernel
from wcgref.compiled.words import Numbers, Words, at, ends_of, put, table
from wcgref.exact import probes
from wcgref.exact.handles import obstruction_without_co_pairs
from wcgref.exact.peeling import (
    STEPS_AFTER_A_SWEEP,
    STEPS_PER_EDGE,
    SWEEPS_IN_A_ROW,
    TESTS_PER_DELETION,
)
from wcgref.graphs.adjacency import BitAdjacency
from wcgref.graphs.obstruction import Obstruction
from wcgref.graphs.simple import Edge, SimpleGraph

_WORDS_PER_SLICE = 20_000_000
_FIELD = 18
"""Bits for a vertex or a degree in a key of the heap. No larger graph gets a table."""
_HEAP, _DELETED, _TESTS, _SWEPT, _LAST_YIELD, _STREAK = range(6)
_DEGREE, _WAITING, _KEYS = range(3)
_UNEXPLAINED = Obstruction("hole", (0, 1, 2))


class CompiledWorker:
    """Without ``explains``, both certificates are blanks: only the verdict is wanted."""

    def __init__(self, graph: SimpleGraph, explains: bool = True) -> None:
        n = self.probe_cost = graph.n
        self._explains = explains
        self._edges = ends_of(graph.edges)
        self._rows, self._members, self._complete = table(n, n), table(n, n), table(n, n)
        self._sets = table(max(sweeps.SETS, probing.SETS), n)
        self._lists = np.empty((sweeps.LISTS, n + 1), np.int64)
        self._vertices = np.zeros((3, n), np.int64)
        self._deleted = np.empty_like(self._edges)
        self._state = np.zeros(6, np.int64)
        _load(self._rows, self._edges, self._vertices, self._state)
        self._layers_are_due = False
        self.left = len(graph.edges)

    def peel(self, tests: int) -> bool:
        """In slices, between which Python sees Ctrl-C."""
        state = self._state
        while state[_HEAP] and (done := int(state[_TESTS])) < tests:
            stop = min(tests, done + _WORDS_PER_SLICE // (20 * self._rows.shape[1]))
            room = self._members, self._complete, self._sets, self._lists
            _peel(self._rows, self._vertices, state, self._deleted, stop, *room)
        self.left = len(self._edges) - int(state[_DELETED])
        return bool(state[_HEAP])

    def probe(self, turns: range) -> Obstruction[int] | None:
        degree = self._vertices[_DEGREE]
        most = max(_WORDS_PER_SLICE // (probes.MOST_SEARCHES * self._rows.size), 1)
        for start in turns[::most]:
            stop = min(start + most, turns.stop)
            turn = probing.first_hit(self._rows, degree, start, stop, self._sets, self._lists)
            if turn < stop:
                return self._found_earlier() or probes.probe_vertices(
                    _as_bits(self._rows), degree.tolist(), range(turn, turn + 1)
                )
        self._layers_are_due |= not turns.start
        return None

    def obstruction(self) -> Obstruction[int]:
        return self._found_earlier() or obstruction_without_co_pairs(_as_bits(self._rows))

    def order(self) -> list[Edge]:
        return list(zip(*self._deleted[::-1].T.tolist(), strict=True)) if self._explains else []

    def _found_earlier(self) -> Obstruction[int] | None:
        """The probe of layers is put off until there is known to be something to find."""
        if not self._explains:
            return _UNEXPLAINED
        if not self._layers_are_due:
            return None
        whole = np.zeros_like(self._rows)
        _load(whole, self._edges, np.zeros_like(self._vertices), np.zeros_like(self._state))
        return probes.probe_layers(_as_bits(whole))


def _as_bits(rows: Words) -> BitAdjacency:
    graph = BitAdjacency(len(rows), ())
    data, length = rows.astype("<u8").tobytes(), 8 * rows.shape[1]
    starts = range(0, len(data), length)
    graph.rows = [int.from_bytes(data[start : start + length], "little") for start in starts]
    return graph


@helper
def _push(vertices: Numbers, state: Numbers, turn: int, v: int) -> None:
    if vertices[_WAITING, at(v)] or not vertices[_DEGREE, at(v)]:
        return
    vertices[_WAITING, at(v)] = True
    key = (((turn << _FIELD) | vertices[_DEGREE, at(v)]) << _FIELD) | v
    i = state[_HEAP]
    state[_HEAP] += 1
    while i and vertices[_KEYS, at((i - 1) >> 1)] > key:
        vertices[_KEYS, at(i)] = vertices[_KEYS, at((i - 1) >> 1)]
        i = (i - 1) >> 1
    vertices[_KEYS, at(i)] = key


@helper
def _pop(vertices: Numbers, state: Numbers) -> tuple[int, int]:
    """The turn and the vertex of the least key."""
    keys = vertices[_KEYS]
    state[_HEAP] -= 1
    count = state[_HEAP]
    least, key, i = keys[0], keys[count], 0
    while 2 * i + 1 < count:
        child = 2 * i + 1
        if child + 1 < count and keys[at(child + 1)] < keys[at(child)]:
            child += 1
        if keys[at(child)] > key:
            break
        keys[at(i)], i = keys[at(child)], child
    keys[at(i)] = key
    v = least & ((1 << _FIELD) - 1)
    vertices[_WAITING, v] = False
    return least >> 2 * _FIELD, v


@kernel("void(u8[:, ::1], i8[:, ::1], i8[:, ::1], i8[::1])")
def _load(rows: Words, edges: Numbers, vertices: Numbers, state: Numbers) -> None:
    for i in range(len(edges)):
        for end in range(2):
            put(rows, edges[i, end], edges[i, 1 - end])
            vertices[_DEGREE, at(edges[i, end])] += 1
    for v in range(len(rows)):
        _push(vertices, state, 0, v)


@kernel(
    "void(u8[:, ::1], i8[:, ::1], i8[::1], i8[:, ::1], i8,"
    " u8[:, ::1], u8[:, ::1], u8[:, ::1], i8[:, ::1])"
)
def _peel(
    rows: Words,
    vertices: Numbers,
    state: Numbers,
    deleted: Numbers,
    tests: int,
    members: Words,
    complete: Words,
    sets: Words,
    lists: Numbers,
) -> None:
    degree = vertices[_DEGREE]
    while state[_HEAP] and state[_TESTS] < tests:
        turn, u = _pop(vertices, state)
        if not degree[u]:
            continue
        state[_TESTS] += degree[u]
        gone, is_done = 0, False
        if not state[_STREAK]:
            steps = degree[u] * (STEPS_AFTER_A_SWEEP if state[_SWEPT] else STEPS_PER_EDGE)
            gone, is_done = delete_in_turn(rows, u, degree, steps, sets, lists)
        state[_SWEPT] = not is_done
        if not is_done:
            before = gone
            gone = delete_by_sweep(
                rows, u, state[_LAST_YIELD], gone, members, complete, sets, lists
            )
            state[_LAST_YIELD] = gone - before
            took_most = 2 * (gone - before) > degree[u]
            state[_STREAK] = (state[_STREAK] + 1) % SWEEPS_IN_A_ROW if took_most else 0
        degree[u] -= gone
        for i in range(gone):
            v, row = lists[GONE, i], at(state[_DELETED] + i)
            degree[at(v)] -= 1
            deleted[row, 0], deleted[row, 1] = min(u, v), max(u, v)
        state[_DELETED] += gone
        turn += state[_TESTS] > TESTS_PER_DELETION * (state[_DELETED] + len(rows))
        for i in range(gone):
            _push(vertices, state, turn, lists[GONE, i])
        if gone and is_done:
            _push(vertices, state, turn, u)
