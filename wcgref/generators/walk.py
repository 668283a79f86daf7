"""A Metropolis walk on the labelled weakly chordal graphs. specs/walk.md proves its law.

A step draws a pair, and toggles it if the weights and Theorem 1 or 2 allow. The weights depend
only on the *level*, the number of edges, so within each level the stationary law is uniform.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple, Protocol

from wcgref.chance import SplitMix64
from wcgref.engines.choice import Engine, compiles
from wcgref.exact.insertion import can_insert
from wcgref.exact.paths import shortest_path
from wcgref.generators.steps import Complement, Start, Step, Toggle
from wcgref.graphs.adjacency import BitAdjacency
from wcgref.graphs.simple import Edge, pair_count

ALWAYS = 1 << 32
_SELDOM = ALWAYS >> 12
_HALF_THE_TIME = ALWAYS >> 1


class Weights(NamedTuple):
    """For each level, out of ``ALWAYS``, the chance that a step up or down may be taken."""

    up: list[int]
    down: list[int]


class Walker(Protocol):
    @property
    def tallies(self) -> list[list[int]]:
        """For each level: the steps tallied there, and the admissible insertions and deletions."""

    def walk(
        self, weights: Weights, steps: int, counted_at: int | None = None, tally: bool = False
    ) -> None:
        """Take so many steps; or go on until so many have ended at the level ``counted_at``."""

    def toggles(self, weights: Weights, visits: int, level: int) -> Iterator[Edge]:
        """The same walk to a level, telling each pair that it toggles."""

    def edges(self) -> list[Edge]: ...


def walk_steps(
    n: int, m: int, sweeps: int, seed: int, engine: Engine, narrate: bool
) -> Iterator[Step]:
    """Past half full the walk builds the complement, so that the levels below are the smaller."""
    level = min(m, pair_count(n) - m)
    walker = new_walker(n, seed, engine)
    weights, visits = tether(n, level), sweeps * pair_count(n) if level else 0
    if narrate:
        yield from (Toggle(u, v) for u, v in walker.toggles(weights, visits, level))
    else:
        walker.walk(weights, visits, level)
    yield Start(walker.edges())
    if level != m:
        yield Complement()


def tether(n: int, level: int) -> Weights:
    """Level and level − 1 weigh the same. The weights fall off on both sides, but never to 0."""
    levels = range(pair_count(n) + 1)
    # Past half full, where only the count of chordal graphs goes, the levels below are the larger.
    down = _SELDOM if 2 * level > pair_count(n) else _HALF_THE_TIME
    return Weights(
        [ALWAYS if k < level else _SELDOM for k in levels],
        [ALWAYS if k >= level else down for k in levels],
    )


def new_walker(
    n: int, seed: int, engine: Engine, edges: Sequence[Edge] = (), chordal: bool = False
) -> Walker:
    """``engine`` is not ``auto``. With ``chordal`` the walk keeps to the chordal graphs."""
    if compiles(engine, "generators.walk", 0):
        from wcgref.compiled.generators.walk import CompiledWalker

        return CompiledWalker(n, seed, edges, chordal)
    return PlainWalker(n, seed, edges, chordal)


class PlainWalker:
    def __init__(self, n: int, seed: int, edges: Sequence[Edge], chordal: bool) -> None:
        self._graph = BitAdjacency(n, edges)
        self._complement = self._graph.complement_within(self._graph.of(*range(n)))
        self._pairs = list(combinations(range(n), 2))
        self._level, self._chordal = len(edges), chordal
        self._chooser = SplitMix64(seed)
        self.tallies = [[0, 0, 0] for _ in range(pair_count(n) + 1)]

    def walk(
        self, weights: Weights, steps: int, counted_at: int | None = None, tally: bool = False
    ) -> None:
        for _ in self.toggles(weights, steps, counted_at, tally):
            pass

    def toggles(
        self, weights: Weights, visits: int, level: int | None, tally: bool = False
    ) -> Iterator[Edge]:
        graph, pairs, below = self._graph, self._pairs, self._chooser.below
        while visits:
            high, coin = divmod(below(1 << 64), ALWAYS)
            u, v = pairs[high * len(pairs) // ALWAYS]
            is_edge = graph.adjacent(u, v)
            is_wanted = coin < (weights.down if is_edge else weights.up)[self._level]
            is_allowed = (is_wanted or tally) and self.allows(u, v)
            if tally:
                self.tallies[self._level][0] += 1
                self.tallies[self._level][1 + is_edge] += is_allowed
            if is_wanted and is_allowed:
                graph.toggle(u, v)
                self._complement.toggle(u, v)
                self._level += -1 if is_edge else 1
                yield u, v
            visits -= level is None or level == self._level

    def allows(self, u: int, v: int) -> bool:
        """To delete an edge is to insert it into the complement."""
        graph = self._graph
        if not self._chordal:
            return can_insert(self._complement if graph.adjacent(u, v) else graph, u, v)
        common = graph.rows[u] & graph.rows[v]
        if graph.adjacent(u, v):
            return not self._complement.around(common) & common
        return shortest_path(graph, graph.of(u), graph.of(v), common) is None

    def edges(self) -> list[Edge]:
        return self._graph.edges()
