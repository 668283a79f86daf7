"""Hypothesis strategies for weakly chordal graphs. They need the extra ``hypothesis``.

>>> import hypothesis
>>> hypothesis.find(graphs(), lambda g: not g.is_chordal()).degree()
[2, 2, 2, 2]
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from wcgref.assorted.families import Family
from wcgref.assorted.near_misses import FEWEST_VERTICES
from wcgref.assorted.sampling import MAX_ASSORTED, Assortment, families_of
from wcgref.errors import integer
from wcgref.runtime.extras import require

require("hypothesis")

from hypothesis import strategies as st  # noqa: E402

from wcgref.assorted.drawing import Drawing  # noqa: E402

if TYPE_CHECKING:
    import igraph

__all__ = ["graphs", "near_misses"]

_MOST_OF_A_FAMILY = 128
_MOST_GENERATED = 40
_MOST_WALKED = 24
"""Above these sizes a family takes too long for Hypothesis's health check."""


def graphs(
    min_n: int = 0,
    max_n: int = 40,
    connected: bool = False,
    *,
    family: Family | Iterable[Family] | None = None,
    weights: int | None = None,
) -> st.SearchStrategy[igraph.Graph]:
    """Weakly chordal graphs: mostly assorted ones, though any on up to 64 vertices can come.

    With ``family`` they are of that one, or of those. With ``weights`` the vertex attribute
    ``weight`` runs from 0 to that. A connected graph has a vertex.

    A failing example shrinks within the class, the family and the bounds, weights too, and prints
    as the call of ``igraph.Graph`` that makes it. It is small, but need not be minimal:
    ``wcgref.shrink`` promises that.
    """
    min_n = max(integer("min_n", min_n, 0), 1 if connected else 0)
    return _strategy("graphs", min_n, max_n, bool(connected), family, weights)


def near_misses(
    min_n: int = 5,
    max_n: int = 40,
    *,
    family: Family | Iterable[Family] | None = None,
    weights: int | None = None,
) -> st.SearchStrategy[igraph.Graph]:
    """Graphs that are not weakly chordal, but would be with one pair changed. See ``graphs``."""
    families = families_of(family)
    least = 6 if {"chordal", "ladder"}.intersection(families) else 0  # None is found on 5.
    min_n = max(integer("min_n", min_n, FEWEST_VERTICES), least)
    return _strategy("near_misses", min_n, max_n, False, families or None, weights)


def _strategy(
    name: str,
    min_n: int,
    max_n: int,
    connected: bool,
    family: Family | Iterable[Family] | None,
    weights: int | None,
) -> st.SearchStrategy[igraph.Graph]:
    families, is_near = families_of(family), name == "near_misses"
    most = _MOST_OF_A_FAMILY if families else MAX_ASSORTED
    most = _MOST_GENERATED if {"separator", "peripheral", "walk"}.intersection(families) else most
    whose = "for that family, " * bool(families)
    max_n = integer(f"{whose}max_n", max_n, integer(f"{whose}min_n", min_n, 0, most), most)
    if "walk" in families:
        integer("for the walk, min_n", min_n, 0, _MOST_WALKED)
        max_n = min(max_n, _MOST_WALKED)
    checked = Assortment(max_n, families or None, is_near, connected, weights)
    drawing = Drawing(min_n, max_n, connected, is_near, tuple(families), checked.weights)

    def example(draw: st.DrawFn) -> igraph.Graph:
        return drawing.example(draw)

    example.__name__ = name  # which Hypothesis shows
    return st.composite(example)()
