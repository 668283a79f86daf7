"""The result of ``max_weight_clique``, whose quadratic proof is made only when it is asked for."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import compress
from typing import NamedTuple, TypeAlias

from wcgref.errors import ArgumentError
from wcgref.exact.neighbourhoods import Heaviest, as_exact_cover, heaviest_as_one_group
from wcgref.exact.optima import MAX_WEIGHTED_CLIQUE, colouring, tidied
from wcgref.exact.recognition import is_weakly_chordal
from wcgref.graphs.obstruction import NotWeaklyChordalError
from wcgref.graphs.simple import SimpleGraph, Vertex
from wcgref.library.recognition import require_weakly_chordal

Vertices: TypeAlias = tuple[Vertex, ...]
Counted: TypeAlias = tuple[tuple[int, Vertices], ...]

_MOST_PRINTED = 250
"""On so many vertices the classes take about a tenth of a second."""


class LocalProof(NamedTuple):
    """For each group of vertices in turn, some independent sets and their counts."""

    groups: tuple[Vertices, ...]
    counts: tuple[tuple[int, ...], ...]
    classes: tuple[tuple[Vertices, ...], ...]


@dataclass(frozen=True, eq=False, repr=False)
class _Fields:
    """The constructor, and what ``asdict`` and ``replace`` go by."""

    clique: Vertices
    weight: int
    classes: Counted


class WeightedClique(_Fields):
    """A heaviest clique, with two proofs that none is heavier: ``classes`` and ``local_proof``.

    Above 250 vertices, ``repr`` leaves the classes out, and ``==`` compares them only if both sides
    have made them.
    """

    _source: tuple[SimpleGraph, Heaviest] | None = None

    @cached_property
    def classes(self) -> Counted:
        """Independent sets with counts, which cover each vertex as often as it weighs.

        The counts add up to ``weight``. The sets can list n²/2 vertices, so they are made when
        first asked for. Above 5,000 vertices that raises ArgumentError, and outside the class it
        may raise NotWeaklyChordalError.
        """
        assert self._source
        return _classes(*self._source)

    @cached_property
    def local_proof(self) -> LocalProof:
        """``groups``, ``counts`` and ``classes``, for ``check_weighted_clique_locally``."""
        if self._source is None:
            raise ArgumentError("only a result of max_weight_clique has a local proof")
        graph, found = self._source
        return LocalProof(
            tuple(map(graph.named, found.groups)),
            tuple(map(tuple, found.counts)),
            tuple(tuple(map(graph.named, parts)) for parts in found.classes),
        )

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, WeightedClique):
            return NotImplemented
        if (self.clique, self.weight) != (other.clique, other.weight):
            return False
        if self._has_classes() and other._has_classes():
            return self.classes == other.classes
        return True

    def __hash__(self) -> int:
        return hash((self.clique, self.weight))

    def __repr__(self) -> str:
        shown = f"clique={self.clique!r}, weight={self.weight!r}"
        if self._is_small() and self._has_classes():
            shown += f", classes={self.classes!r}"
        return f"{type(self).__qualname__}({shown})"

    def _is_small(self) -> bool:
        return self._source is None or self._source[0].n <= _MOST_PRINTED

    def _has_classes(self) -> bool:
        """Whether they are made. On a small graph they are made now, if they can be."""
        if self._is_small():
            with suppress(NotWeaklyChordalError):
                return self.classes is not None
        return "classes" in vars(self)


def weighted_clique(graph: SimpleGraph, found: Heaviest) -> WeightedClique:
    """Pickles of 0.6.0 call this by name."""
    assert graph.weights is not None
    weight = sum(map(graph.weights.__getitem__, found.clique))
    result = WeightedClique(graph.named(found.clique), weight, classes=())
    del vars(result)["classes"]  # So the property makes them.
    result._source = graph, found
    return result


def _classes(graph: SimpleGraph, found: Heaviest) -> Counted:
    if graph.n > MAX_WEIGHTED_CLIQUE:
        raise ArgumentError(
            f"classes are made on up to {MAX_WEIGHTED_CLIQUE} vertices, since they can be "
            f"quadratic, and this graph has {graph.n}; local_proof proves the same"
        )
    if len(found.groups) == 1 < graph.n and found.counts[0]:
        cover = tidied(as_exact_cover(graph, found))
    elif is_weakly_chordal(graph.induced(compress(range(graph.n), graph.weights or ()))):
        cover = colouring(graph)
    else:
        whole = heaviest_as_one_group(graph)
        cover = whole and tidied(as_exact_cover(graph, whole))
    if cover is None:
        require_weakly_chordal(graph)
        raise AssertionError("merging stopped early in a weakly chordal graph")
    return tuple(zip(cover.counts, map(graph.named, cover.parts), strict=True))
