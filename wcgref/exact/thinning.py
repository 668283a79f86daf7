"""Colouring a sparse graph, whose complement is too large to build, by steps that look near.

A vertex with fewer neighbours than a known clique has vertices is set aside, to be coloured last.
One that has a two-pair in plain sight is merged into its partner. Neither step changes the clique
number or the chromatic number, nor spoils weak chordality (Theorem 8).
"""

import heapq
from itertools import chain, count

from wcgref.exact.merging import Optimum
from wcgref.graphs.adjacency import SetAdjacency
from wcgref.graphs.simple import SimpleGraph


class Thinning:
    def __init__(self, graph: SimpleGraph) -> None:
        self._rows = SetAdjacency(graph.n, graph.edges).rows
        self._left = set(range(graph.n))
        self._steps: list[tuple[int, int | None, set[int]]] = []
        """Who went, into whom if it merged, and its neighbours or those the partner gained."""
        self._partner_at: dict[int, int] = {}
        """The last partner found among the neighbours of a vertex, which may be a hub."""
        self._clique: set[int] = set()
        self._steps_before_clique = 0

    def thin(self) -> None:
        """Take steps while there are any. A larger clique may free vertices that were parked."""
        size = -1
        while self._left and size < len(self._clique):
            size = len(self._clique)
            self._go_through()

    def _go_through(self) -> None:
        rows, left = self._rows, self._left
        # The highest goes first, since a set is slow to pass over a front that has been emptied.
        heap = sorted((len(rows[v]), -v) for v in left)
        parked: set[int] = set()
        changed: set[int] = set()
        while heap:
            u = -heapq.heappop(heap)[1]
            if self._step(u):
                changed |= rows[u]
                woken = rows[u] & parked
            else:
                # With fewer neighbours, u may no longer lead out of a neighbour's neighbourhood.
                woken = rows[u] & parked if u in changed else set()
                parked.add(u)
            changed.discard(u)
            parked -= woken
            for v in woken:
                heapq.heappush(heap, (len(rows[v]), -v))

    def _step(self, u: int) -> bool:
        rows, near = self._rows, self._rows[u]
        if len(near) >= len(self._clique) and all(len(near - rows[x]) == 1 for x in near):
            self._clique, self._steps_before_clique = near | {u}, len(self._steps)
        if len(near) < len(self._clique):
            self._steps.append((u, None, near))
        elif (v := self._partner(u)) is not None:
            self._steps.append((u, v, gained := near - rows[v]))
            rows[v] |= gained
            for x in gained:
                rows[x].add(v)
        else:
            return False
        for x in near:
            rows[x].remove(u)
        self._left.remove(u)
        return True

    def _partner(self, u: int) -> int | None:
        """A vertex that is adjacent to each neighbour of u that leads out of N[u]."""
        rows, closed = self._rows, self._rows[u] | {u}
        rim = {x for x in rows[u] if not rows[x] <= closed}
        if not rim:
            return None
        x = min(rim, key=lambda x: len(rows[x]))
        for v in chain([self._partner_at.get(x, u)], rows[x]):
            if v not in closed and v in rows[x] and rim <= rows[v]:
                self._partner_at[x] = v
                return v
        return None

    def rest(self) -> tuple[list[int], SimpleGraph]:
        """The vertices that are left, and the graph on them, numbered in that order."""
        new = {v: i for i, v in enumerate(sorted(self._left))}
        edges = [(new[u], new[v]) for u in new for v in self._rows[u] if u < v]
        return list(new), SimpleGraph(len(new), edges)

    def undone(self, vertices: list[int], rest: Optimum) -> Optimum:
        """``rest`` is a colouring of the ``vertices`` that were left, numbered in that order."""
        colour_of = [0] * len(self._rows)
        for colour, part in enumerate(rest.parts):
            for i in part:
                colour_of[vertices[i]] = colour
        for u, partner, neighbours in reversed(self._steps):
            if partner is None:
                taken = {colour_of[x] for x in neighbours}
                colour_of[u] = next(colour for colour in count() if colour not in taken)
            else:
                colour_of[u] = colour_of[partner]
        clique, steps = self._clique, self._steps[: self._steps_before_clique]
        if len(rest.witness) > len(clique):
            clique, steps = {vertices[i] for i in rest.witness}, self._steps
        for u, partner, gained in reversed(steps):
            if partner is not None and partner in clique and not clique.isdisjoint(gained):
                clique ^= {u, partner}
        classes: dict[int, list[int]] = {}
        for v, colour in enumerate(colour_of):
            classes.setdefault(colour, []).append(v)
        return Optimum([1] * len(classes), list(classes.values()), list(clique))
