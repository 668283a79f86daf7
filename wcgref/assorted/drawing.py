"""How Hypothesis draws a graph, so that lowering a draw gives a smaller graph of the same kind.

A size and a seed give a graph. Then come flags for its vertices and its edges, which are set unless
the shrinker clears them. Flags that would leave the class give the simplest graph instead. Only
Hypothesis's public strategies are used.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations, compress
from typing import Any, TypeVar

import igraph
from hypothesis import strategies as st

from wcgref.assorted.dice import Dice
from wcgref.assorted.families import Family
from wcgref.assorted.mix import is_admissible, nested
from wcgref.assorted.operations import as_graph, bridges, toggled
from wcgref.assorted.sampling import Assortment, Sample
from wcgref.chance import permutation
from wcgref.exact.recognition import is_weakly_chordal
from wcgref.graphs.simple import Edge, SimpleGraph, edge, pair_count

T = TypeVar("T")

_MOST_ASSORTED = 64
"""Hypothesis calls a strategy unhealthy if ten draws take a second. Larger graphs are padded."""

_MOST_FLAGS = 450
"""For vertices, and again for edges. Each takes 2 of the 8,192 bytes that an example may have."""
_SHARED_FLAGS = [61, 59, 53]
"""Primes, so that two items have all three flags in common only if they are 190,747 apart."""
_MOST_TRIED = pair_count(40)
"""Each edge costs a test. This many are all that the default ``max_n`` can have."""
_MOST_WEIGHTS = 128
"""Each is a draw of up to 9 bytes, and slow. Further vertices repeat them."""
_SMALL = 8
"""Up to here a graph drawn pair by pair is often weakly chordal, and assorted ones repeat."""
_WAYS = 32
"""Of so many ways to start, one draws a graph pair by pair; if it is small, half of them do."""
_SEEDS = st.integers(0, 2**64 - 1)
_NOT_HEREDITARY = ("k-tree", "ladder")
_CONNECTED = ("tree", "path")


class Example(igraph.Graph):
    """An igraph graph that prints as the call that makes it. So do those that igraph derives."""

    def __repr__(self) -> str:
        given: dict[str, object] = {
            "directed": self.is_directed(),
            "graph_attrs": {name: self[name] for name in self.attributes()},
            "vertex_attrs": {name: self.vs[name] for name in self.vs.attributes()},
            "edge_attrs": {name: self.es[name] for name in self.es.attributes()},
        }
        more = "".join(f", {name}={value!r}" for name, value in given.items() if value)
        return f"igraph.Graph(n={self.vcount()}, edges={self.get_edgelist()}{more})"

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(repr(self))


@dataclass(frozen=True)
class Drawing:
    min_n: int
    max_n: int
    connected: bool
    near_misses: bool
    families: tuple[Family, ...]
    weights: int | None

    def example(self, draw: st.DrawFn) -> igraph.Graph:
        # One draw of each kind, or Hypothesis would spend half its examples swapping them.
        families, sizes = self.families or (None,), range(self.min_n, self.max_n + 1)
        index = draw(st.sampled_from(range(len(families) * len(sizes) * _WAYS)))
        way, size = divmod(index // len(families), len(sizes))
        n, family = sizes[size], families[index % len(families)]
        graph, pair = self._start(draw, n, family, way)
        if self.weights is not None:
            # They come before the flags, so that a vertex keeps its weight when others go.
            some = [draw(st.integers(0, self.weights)) for _ in range(min(n, _MOST_WEIGHTS))]
        size = 2 * sum(_layers(n) + _layers(len(graph.edges)))
        flags = iter(draw(st.binary(min_size=size, max_size=size)))
        vertices = list(range(n)) if family in _NOT_HEREDITARY else _kept(range(n), flags)
        result = graph if family else SimpleGraph(n, _kept(graph.edges, flags))
        result = result if len(vertices) == n else result.induced(vertices)
        if (result.n, len(result.edges)) != (graph.n, len(graph.edges)):
            ends = [i for i, v in enumerate(vertices) if v in (pair or ())]
            if not self._admits(result, ends, family):
                vertices, result = list(range(self.min_n)), self._simplest(family)
        example = Example(result.n, result.edges)
        if self.weights is not None:
            example.vs["weight"] = [some[v % _MOST_WEIGHTS] for v in vertices]
        return example

    def _start(self, draw: st.DrawFn, n: int, family: Family | None, way: int) -> Sample:
        may_be_any = not (family or self.near_misses) and n <= _MOST_ASSORTED
        if may_be_any and (way % 2 if n <= _SMALL else way == _WAYS - 1):
            sample = Sample(_spelt_out(n, draw(st.integers(0, 2 ** pair_count(n) - 1))), None)
        else:
            sample = _sample(n, family, self.near_misses, self.connected, draw(_SEEDS))
        if self.connected:
            return Sample(
                SimpleGraph(n, sorted([*sample.graph.edges, *bridges(sample.graph)])), None
            )
        return sample

    def _admits(self, graph: SimpleGraph, pair: Sequence[int], family: Family | None) -> bool:
        if graph.n < self.min_n or (self.near_misses and len(pair) < 2):
            return False
        mended = graph.toggled(*pair) if self.near_misses else graph
        if (self.connected or family in _CONNECTED) and bridges(mended):
            return False
        return is_weakly_chordal(mended) and not (self.near_misses and is_weakly_chordal(graph))

    def _simplest(self, family: Family | None) -> SimpleGraph:
        n = self.min_n
        if family:
            return _sample(n, family, self.near_misses, self.connected, 0).graph
        if self.near_misses:
            return SimpleGraph(n, sorted(edge(v, (v + 1) % 5) for v in range(5)))
        return SimpleGraph(n, [(v, v + 1) for v in range(n - 1) if self.connected])


def _layers(count: int) -> list[int]:
    """Many items share flags. Each then needs three, shared with different others."""
    return [count] if count <= _MOST_FLAGS else _SHARED_FLAGS


def _kept(items: Sequence[T], flags: Iterator[int]) -> list[T]:
    """A flag is two random bytes: all but never zero, which is what the shrinker tries first."""
    are_kept = [True] * len(items)
    for size in _layers(len(items)):
        for flag in range(size):
            if not next(flags) | next(flags):
                are_kept[flag::size] = [False] * len(are_kept[flag::size])
    return list(compress(items, are_kept))


@lru_cache(maxsize=4)
def _sample(n: int, family: Family | None, near_misses: bool, connected: bool, seed: int) -> Sample:
    """The shrinker asks for the same one again and again."""
    if family or n <= _MOST_ASSORTED:
        return Assortment(n, family, near_misses, connected and bool(family)).sample(seed)
    dice = Dice(seed)
    core, pair = Assortment(dice.between(_SMALL, _MOST_ASSORTED), None, near_misses).sample(seed)
    labels = dice.choice((range(n), range(n)[::-1], permutation(n, dice)))
    graph = SimpleGraph(n, [*core.edges, *_padding(core.n, n, dice)]).relabelled(labels)
    return Sample(graph, pair and edge(labels[pair[0]], labels[pair[1]]))


def _padding(size: int, n: int, dice: Dice) -> Iterator[Edge]:
    """Copies of a few small parts, each apart or glued on at a hub, the last vertex, or any.

    Parts of up to 9 vertices are quick to make, and n/50 copies of each keep them to about 50.
    """
    while size < n:
        part, way = as_graph(nested(dice.between(2, 9), dice, 1).rows), dice.below(4)
        hub = dice.below(size)
        for _ in range(dice.between(n // 50, n // 2)):
            at = (hub, size - 1, dice.below(size), size)[way]
            labels = [at, *range(start := size + (at == size), start + part.n - 1)]
            yield from ((labels[u], labels[v]) for u, v in part.edges if labels[v] < n)
            if (size := labels[-1] + 1) >= n:
                return


def _spelt_out(n: int, bits: int) -> SimpleGraph:
    """The graph with a bit for each pair; or if that has an obstruction, admissible edges of it."""
    pairs = enumerate(combinations(range(n), 2))
    wanted = SimpleGraph(n, [pair for i, pair in pairs if (bits >> i) & 1])
    if is_weakly_chordal(wanted):
        return wanted
    rows = [0] * n
    for pair in wanted.edges[:_MOST_TRIED]:
        rows = toggled(rows, *pair) if is_admissible(rows, *pair) else rows
    return as_graph(rows)
