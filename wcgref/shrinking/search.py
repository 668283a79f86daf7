"""The one shrinker, which knows nothing of what fails, or why.

Every move removes vertices or edges, or lowers weights, so it ends. It ends only after a round in
which each single vertex, each single edge and each weight less one was tried in vain.
"""

import hashlib
import time
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from itertools import combinations
from math import inf
from typing import NamedTuple

from wcgref.exact.recognition import is_weakly_chordal
from wcgref.graphs.simple import Edge, SimpleGraph, edge
from wcgref.runtime.programs import OutOfTimeError

_MOST_FOR_PAIRS = 24
"""Above so many vertices, moves on every pair of them cost more than they gain."""


class Candidate(NamedTuple):
    vertices: Sequence[int]
    """Which of the original's they are, in order. The edges number them afresh."""
    edges: Sequence[Edge]
    """In the original's order and direction."""
    origins: Sequence[int]
    """Which of the original's edges each one was."""
    weights: Sequence[int] | None

    def graph(self) -> SimpleGraph:
        edges = [edge(u, v) for u, v in self.edges]
        return SimpleGraph(len(self.vertices), edges, weights=self.weights)

    def without(self, gone: Collection[int], into: int | None = None) -> "Candidate":
        """Without these vertices. Their edges go too, unless they pass to the vertex ``into``."""
        kept = [v for v in range(len(self.vertices)) if v not in gone]
        new = {v: i for i, v in enumerate(kept)}
        new |= {} if into is None else dict.fromkeys(gone, new[into])
        edges: dict[Edge, tuple[Edge, int]] = {}
        for (u, v), origin in zip(self.edges, self.origins, strict=True):
            if u in new and v in new and new[u] != new[v]:
                edges.setdefault(edge(new[u], new[v]), ((new[u], new[v]), origin))
        return Candidate(
            [self.vertices[v] for v in kept],
            [pair for pair, _ in edges.values()],
            [origin for _, origin in edges.values()],
            self.weights and [self.weights[v] for v in kept],
        )


def whole(n: int, edges: Sequence[Edge], weights: Sequence[int] | None = None) -> Candidate:
    return Candidate(range(n), list(edges), range(len(edges)), weights)


class Shrinker:
    """``best`` can be taken at any moment. The original is taken to fail, and is not asked about.

    Unless ``any_graph``, a weakly chordal graph stays so. If the vertices ``have_identity``, two
    candidates of one shape on different vertices are different graphs.
    """

    def __init__(
        self,
        original: Candidate,
        fails: Callable[[Candidate], bool],
        *,
        any_graph: bool,
        have_identity: bool,
    ) -> None:
        self.best, self._fails, self._have_identity = original, fails, have_identity
        self._keeps_the_class = not any_graph and is_weakly_chordal(original.graph())
        self._asked = {self._digest(original)}
        self._deadline = inf

    def run(self, seconds: float | None = None) -> bool:
        """Whether it got to the end in time."""
        self._deadline = inf if seconds is None else time.monotonic() + seconds
        with suppress(OutOfTimeError):
            # A dearer move is made only once the cheaper ones are stuck.
            while (
                self._drop_vertices()
                or self._drop_edges()
                or self._scale_weights()
                or self._merge_vertices()
                or self._lower_weights()
                or self._drop_two_vertices()
            ):
                pass
            return True
        return False

    def _try(self, candidate: Candidate, may_leave_the_class: bool = False) -> bool:
        if time.monotonic() > self._deadline:
            raise OutOfTimeError
        if (digest := self._digest(candidate)) in self._asked:
            return False
        self._asked.add(digest)
        if (
            may_leave_the_class
            and self._keeps_the_class
            and not is_weakly_chordal(candidate.graph())
        ):
            return False
        if fails := self._fails(candidate):
            self.best = candidate
        return fails

    def _digest(self, candidate: Candidate) -> bytes:
        vertices = list(candidate.vertices) if self._have_identity else len(candidate.vertices)
        facts = vertices, sorted(candidate.graph().edges), list(map(hex, candidate.weights or ()))
        return hashlib.blake2b(repr(facts).encode(), digest_size=16).digest()

    def _drop_vertices(self) -> bool:
        before = self.best
        for start, stop in _runs(lambda: len(self.best.vertices)):
            self._try(self.best.without(range(start, stop)))
        return self.best is not before

    def _drop_edges(self) -> bool:
        before = self.best
        for start, stop in _runs(lambda: len(self.best.edges)):
            vertices, edges, origins, weights = self.best
            edges, origins = [*edges[:start], *edges[stop:]], [*origins[:start], *origins[stop:]]
            self._try(Candidate(vertices, edges, origins, weights), may_leave_the_class=True)
        return self.best is not before

    def _drop_two_vertices(self) -> bool:
        """Some failures need an even number, or a balance."""
        return any(self._try(self.best.without(pair)) for pair in self._pairs())

    def _merge_vertices(self) -> bool:
        """Along an edge this shortens a path or a hole."""
        before, pairs = self.best, self._pairs()
        # Backwards, so that a merge leaves the numbers of the pairs to come as they are.
        for v, u in sorted(((v, u) for u, v in pairs), reverse=True):
            if v < len(self.best.vertices):
                self._try(self.best.without([v], into=u), may_leave_the_class=True)
        return self.best is not before

    def _pairs(self) -> Sequence[Edge]:
        n = len(self.best.vertices)
        return list(combinations(range(n), 2)) if n <= _MOST_FOR_PAIRS else self.best.graph().edges

    def _weigh(self, weights: list[int]) -> bool:
        is_less = min(weights) >= 0 and sum(weights) < sum(self.best.weights or ())
        return is_less and self._try(self.best._replace(weights=weights))

    def _scale_weights(self) -> bool:
        """All at once, which keeps their order, and roughly the order of their sums."""
        if not (weights := self.best.weights):
            return False
        # Perhaps nothing matters, or only which weights are 0, or only their order.
        ranks = {weight: i for i, weight in enumerate(sorted({0, *weights}))}
        simple = [[0] * len(weights), [min(w, 1) for w in weights], [ranks[w] for w in weights]]
        if any(map(self._weigh, simple)):
            return True
        # The largest divisor first. It halves, or drops an eighth of its bits if that is more, so
        # that weights of thousands of digits cost dozens of tries and not thousands.
        divisor = max(weights)
        while (divisor := divisor >> max(1, divisor.bit_length() // 8)) > 1:
            if self._weigh([(w + divisor // 2) // divisor for w in weights]):
                return True
        return False

    def _lower_weights(self) -> bool:
        """One at a time. Then several together, for a failure that needs two sums to be close."""
        if not (before := self.best.weights):
            return False
        n = len(before)
        for v in range(n):
            # Most weights do not matter, and end at 0 or 1. Halving serves the others.
            for low in (0, 1, before[v] // 2):
                now = self.best.weights or ()
                self._weigh([low if u == v else weight for u, weight in enumerate(now)])
        equals = ([u for u in range(n) if before[u] == weight] for weight in sorted(set(before)))
        singles = ([v] for v in range(n))
        pairs = self._pairs() if n <= _MOST_FOR_PAIRS else ()
        for group in (range(n), *equals, *singles, *pairs):
            self._lower_by([int(v in group) for v in range(n)])
        # What one round gained in small steps may be had many times over.
        after = self.best.weights or ()
        self._lower_by([old - new for old, new in zip(before, after, strict=True)])
        return self.best.weights is not before

    def _lower_by(self, step: list[int]) -> None:
        """As many times as will do, in about twice the logarithm of that many tries."""
        times, is_rising = 1, True
        while times:
            pairs = zip(self.best.weights or (), step, strict=True)
            is_rising &= self._weigh([weight - times * less for weight, less in pairs])
            times = 2 * times if is_rising else times // 2


def _runs(length: Callable[[], int]) -> Iterator[tuple[int, int]]:
    """The whole, then halves, quarters and so on. From the end, so a removal moves none to come."""
    size = length()
    while size:
        for stop in range(length(), 0, -size):
            yield max(stop - size, 0), stop
        size = min((size + 1) // 2, length()) if size > 1 else 0
