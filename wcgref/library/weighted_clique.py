"""The result of ``max_weight_clique``, whose quadratic proof is made only when it is asked for."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from wcgref.errors import ArgumentError
from wcgref.exact.neighbourhoods import Heaviest, as_exact_cover
from wcgref.exact.optima import MAX_WEIGHTED_CLIQUE, colouring, tidied
from wcgref.graphs.simple import SimpleGraph, Vertex

Vertices: TypeAlias = tuple[Vertex, ...]
Counted: TypeAlias = tuple[tuple[int, Vertices], ...]


class LocalProof(NamedTuple):
    """For each group of vertices in turn, some independent sets and their counts."""

    groups: tuple[Vertices, ...]
    counts: tuple[tuple[int, ...], ...]
    classes: tuple[tuple[Vertices, ...], ...]


@dataclass(frozen=True, eq=False, repr=False)
class WeightedClique:
    """A heaviest clique, with two proofs that none is heavier.

    ``classes`` are independent sets, each with a count. They cover each vertex as often as it
    weighs, and the counts add up to ``weight``. They can list n²/2 vertices, so they are made when
    first asked for, and above 5,000 vertices that raises ArgumentError. ``local_proof`` is there
    at any size.
    """

    # What the proofs are made from is no field, so that vars() and astuple() give just these three.
    __slots__ = ("__dict__", "__weakref__", "_source")

    clique: Vertices
    weight: int
    classes: Counted

    @property
    def local_proof(self) -> LocalProof:
        """``groups``, ``counts`` and ``classes``, for ``check_weighted_clique_locally``."""
        if (source := _source_of(self)) is None:
            raise ArgumentError("only a result of max_weight_clique has a local proof")
        return source.local_proof

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, WeightedClique):
            return NotImplemented
        return (self.clique, self.weight) == (other.clique, other.weight) and (
            vars(self) == vars(other)
        )

    def __hash__(self) -> int:
        return hash((self.clique, self.weight))

    def __repr__(self) -> str:
        return f"WeightedClique({', '.join(f'{k}={v!r}' for k, v in vars(self).items())})"

    def __reduce__(self) -> tuple[Callable[..., "WeightedClique"], Sequence[object]]:
        if source := _source_of(self):
            return weighted_clique, (source.graph, source.found)
        return WeightedClique, tuple(vars(self).values())

    if not TYPE_CHECKING:  # A type checker would take this to allow any attribute.

        def __getattribute__(self, name):
            fields = object.__getattribute__(self, "__dict__")
            is_wanted = name in ("classes", "__dict__") and "classes" not in fields
            source = _source_of(self) if is_wanted else None
            if source and (name == "classes" or source.graph.n <= MAX_WEIGHTED_CLIQUE):
                fields["classes"] = source.classes()
            return object.__getattribute__(self, name)


@dataclass
class _Source:
    graph: SimpleGraph
    found: Heaviest

    @cached_property
    def local_proof(self) -> LocalProof:
        named, found = self.graph.named, self.found
        classes = (tuple(map(named, parts)) for parts in found.classes)
        return LocalProof(
            tuple(map(named, found.groups)), tuple(map(tuple, found.counts)), tuple(classes)
        )

    def classes(self) -> Counted:
        graph = self.graph
        if graph.n > MAX_WEIGHTED_CLIQUE:
            raise ArgumentError(
                f"classes are made on up to {MAX_WEIGHTED_CLIQUE} vertices, since they can be "
                f"quadratic, and this graph has {graph.n}; local_proof proves the same"
            )
        is_whole = len(self.found.groups) == 1 < graph.n and self.found.counts[0]
        found = tidied(as_exact_cover(graph, self.found)) if is_whole else colouring(graph)
        assert found, "merging stopped early in a weakly chordal graph"
        return tuple(zip(found.counts, map(graph.named, found.parts), strict=True))


def weighted_clique(graph: SimpleGraph, found: Heaviest) -> WeightedClique:
    """If it has several groups, and few enough vertices for classes, it must be weakly chordal."""
    assert graph.weights is not None
    result = object.__new__(WeightedClique)
    object.__setattr__(result, "clique", graph.named(found.clique))
    object.__setattr__(result, "weight", sum(map(graph.weights.__getitem__, found.clique)))
    object.__setattr__(result, "_source", _Source(graph, found))
    return result


def _source_of(result: WeightedClique) -> _Source | None:
    return getattr(result, "_source", None)
