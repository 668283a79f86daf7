"""A heaviest clique, found one neighbourhood at a time (Theorem 10).

The vertices go in groups. A clique lies within the first group that it meets and that group's
remaining neighbours, so it is enough to bound the cliques there. As a rule a group is one vertex
of low degree, and the weight of its neighbourhood is bound enough.
"""

from collections import deque
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from wcgref.errors import ArgumentError
from wcgref.exact.blocks import Block
from wcgref.exact.merging import Optimum
from wcgref.exact.optima import MAX_WEIGHTED_CLIQUE
from wcgref.graphs.adjacency import BitAdjacency
from wcgref.graphs.simple import SimpleGraph

_SMALLEST_SHARED = 12
"""A smaller neighbourhood is solved in less time than it takes to find others to solve with it."""
_LOOKS_PER_PAIR = 25
"""Looking at so many neighbours takes about half the time that solving takes for each pair."""


class Heaviest(NamedTuple):
    """For each group, independent sets with their counts. What they leave uncovered counts too."""

    clique: list[int]
    groups: list[Sequence[int]]
    counts: list[Sequence[int]]
    classes: list[Sequence[Sequence[int]]]


def heaviest_as_one_group(graph: SimpleGraph) -> Heaviest | None:
    """None proves an obstruction. It costs what Theorem 9 does, or less."""
    assert graph.weights is not None
    everything, weights = range(graph.n), list(graph.weights)
    block = Block(everything, weights, BitAdjacency(graph.n, graph.edges).rows)
    guess = block.greedy()
    is_tight = sum(guess.counts) == sum(weights[v] for v in guess.witness)
    found = guess if is_tight else block.optimum()
    return found and Heaviest(sorted(found.witness), [everything], [found.counts], [found.parts])


def heaviest_by_neighbourhoods(graph: SimpleGraph) -> Heaviest | None:
    """The same. With degeneracy d it takes O(n + md), and at most n solves of small graphs."""
    return _Peeling(graph).run()


def as_exact_cover(graph: SimpleGraph, found: Heaviest) -> Optimum:
    """From a proof with one group. A class that counts more than a vertex needs is split."""
    assert graph.weights is not None
    left, counts, parts = list(graph.weights), [], []
    for count, part in zip(found.counts[0], found.classes[0], strict=True):
        levels = sorted({0, *(min(left[v], count) for v in part)})
        for low, high in pairwise(levels):
            counts.append(high - low)
            parts.append([v for v in part if left[v] >= high])
        for v in part:
            left[v] -= min(left[v], count)
    return Optimum(counts, parts, found.clique)


class _Peeling:
    def __init__(self, graph: SimpleGraph) -> None:
        assert graph.weights is not None
        self._weights = graph.weights
        self._rows: list[list[int]] = [[] for _ in range(graph.n)]
        for u, v in graph.edges:
            self._rows[u].append(v)
            self._rows[v].append(u)
        self._order, self._later = _fewest_neighbours_first(self._rows)
        self._is_gone = bytearray(graph.n)
        self._found, self._best = Heaviest([], [], [], []), 0
        self._bounds: dict[tuple[int, ...], Optimum] = {}
        """For each set of later neighbours, which the vertices around a few hubs all share."""

    def run(self) -> Heaviest | None:
        later, weight_of = self._later, self._weights.__getitem__
        if (degree := max(map(len, later), default=0)) >= MAX_WEIGHTED_CLIQUE:
            raise ArgumentError(
                f"the graph has a part in which every vertex has {degree} neighbours or more; a "
                f"heaviest clique is found only where one has under {MAX_WEIGHTED_CLIQUE}, since "
                "solving a neighbourhood takes quadratic time and memory"
            )
        totals = [weight_of(v) + sum(map(weight_of, row)) for v, row in enumerate(later)]
        if totals:  # A heavy clique at the start lets most neighbourhoods be passed over.
            v = totals.index(max(totals))
            self._offer(self._block([v, *later[v]]).greedy().witness)
        for v in self._order:
            if self._is_gone[v]:
                continue
            if totals[v] <= self._best:
                self._remove((v,), (), ())
            elif not self._settle(v):
                return None
        return self._found

    def _settle(self, v: int) -> bool:
        """Remove v, by the cheapest bound that will do. False proves an obstruction."""
        near = tuple(sorted(u for u in self._later[v] if not self._is_gone[u]))
        bound = self._bounds[near] = self._bounds.get(near) or self._block(near).greedy()
        if self._weights[v] + sum(bound.counts) > self._best:
            self._offer([v, *bound.witness])
        if self._weights[v] + sum(bound.counts) <= self._best:
            self._remove((v,), bound.counts, bound.parts)
            return True
        group, wider = self._group_around([v, *near])
        is_alone = len(group) == 1
        if (exact := self._block(near if is_alone else wider).optimum()) is None:
            return False
        if is_alone:
            self._bounds[near] = exact
            self._offer([v, *exact.witness])
        else:
            self._offer(exact.witness)
        self._remove(group, exact.counts, exact.parts)
        return True

    def _offer(self, clique: list[int]) -> None:
        weight_of = self._weights.__getitem__
        if (weight := sum(map(weight_of, clique))) > self._best:
            self._best, self._found.clique[:] = weight, sorted(filter(weight_of, clique))

    def _remove(
        self, group: Sequence[int], counts: Sequence[int], classes: Sequence[Sequence[int]]
    ) -> None:
        self._found.groups.append(group)
        self._found.counts.append(counts)
        self._found.classes.append(classes)
        for v in group:
            self._is_gone[v] = True

    def _block(self, vertices: Sequence[int]) -> Block:
        position, rows = {v: i for i, v in enumerate(vertices)}, [0] * len(vertices)
        for i, u in enumerate(vertices):
            for v in self._later[u]:
                if v in position:
                    rows[i] |= 1 << (j := position[v])
                    rows[j] |= 1 << i
        return Block(vertices, [self._weights[v] for v in vertices], rows)

    def _group_around(self, first: list[int]) -> tuple[list[int], list[int]]:
        """A group that starts with ``first[0]``, and it with its neighbours.

        Solving k vertices costs about k², which the group shares. It grows breadth first, and is
        cut where each member's share was least. So a dense part is solved once, as a whole.
        """
        if len(first) < _SMALLEST_SHARED:
            return first[:1], first
        group, near, seen, waiting = first[:1], list(first), set(first), deque(first[1:])
        members, size, looks = 1, len(near), 0
        while waiting:
            u = waiting.popleft()
            if looks + len(self._rows[u]) > _LOOKS_PER_PAIR * size**2:
                continue
            looks += len(self._rows[u])
            new = [x for x in self._rows[u] if x not in seen and not self._is_gone[x]]
            # No share is less than the number of vertices, so a larger block cannot win.
            if len(near) + len(new) <= min(size**2 // members, MAX_WEIGHTED_CLIQUE):
                group.append(u)
                near += new
                waiting += new
                seen.update(new)
                if len(near) ** 2 * members <= size**2 * len(group):
                    members, size = len(group), len(near)
        return group[:members], near[:size]


def _fewest_neighbours_first(rows: list[list[int]]) -> tuple[list[int], list[list[int]]]:
    """An order, and each vertex's later neighbours, of which none has more than it must. O(n + m).

    Ordering by core numbers alone would not do: the centre of a star could come first.
    """
    degree, is_placed = list(map(len, rows)), bytearray(len(rows))
    order: list[int] = []
    later, left = list(rows), list(range(len(rows)))
    while left:  # A vertex is looked at in no more rounds than it has neighbours, and one.
        most = min(map(degree.__getitem__, left))
        ready = deque(v for v in left if degree[v] == most)
        while ready:
            order.append(v := ready.popleft())
            is_placed[v] = True
            later[v] = row = [u for u in rows[v] if not is_placed[u]]
            for u in row:
                degree[u] -= 1
                if degree[u] == most:
                    ready.append(u)
        left = [v for v in left if not is_placed[v]]
    return order, later
