"""Where to put the vertices. A point is a complex number, and an edge is about 1 long."""

import cmath
from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from wcgref.chance import SplitMix64
from wcgref.graphs.simple import SimpleGraph, edge
from wcgref.paper.layout import Layout

_MOST_UNTANGLED = 120
_CLEARANCE = 0.22


def on_a_circle(cycle: Sequence[int]) -> dict[int, complex]:
    """A regular polygon whose first side is level, at the bottom."""
    step = 2 * cmath.pi / len(cycle)
    radius = max(1.3, 1 / step)
    return {v: cmath.rect(radius, (i - 0.5) * step - cmath.pi / 2) for i, v in enumerate(cycle)}


def on_a_grid(layout: Layout) -> tuple[list[complex], bool]:
    """Unit squares side by side, and whether they fit. Where they collide, the grid is bent."""
    points = [0, 1, 1 + 1j, 1j][: layout.n]
    for b, a, _, _ in layout.squares[1:]:
        outward = (points[a] - points[b]) * 1j
        points += [points[a] + outward, points[b] + outward]
    if len(set(points)) == len(points):
        return points, True
    # Braced by their diagonals, the squares keep their shape while Kamada and Kawai part them.
    diagonals = [edge(*pair) for a, b, c, d in layout.squares for pair in ((a, c), (b, d))]
    braced = SimpleGraph(layout.n, [*layout.edges, *diagonals]).to_igraph()
    seed = [[p.real + 0.001 * v, p.imag] for v, p in enumerate(points)]
    lengths = [1] * len(layout.edges) + [2**0.5] * len(diagonals)
    return [complex(*p) for p in braced.layout_kamada_kawai(seed=seed, weights=lengths)], False


def placed(graph: SimpleGraph, pinned: Mapping[int, complex] | None = None) -> list[complex]:
    """Kamada and Kawai's layout around the pinned vertices, untangled if the graph is small."""
    pinned = pinned or {}
    if graph.n == 0:
        return []
    start = [pinned.get(v, cmath.rect(1 + (v / graph.n), 2.4 * v)) for v in range(graph.n)]
    bounds = {
        f"{name}{axis}": [
            getattr(pinned[v], part) if v in pinned else sign * 1e6 for v in range(graph.n)
        ]
        for name, sign in (("min", -1), ("max", 1))
        for axis, part in (("x", "real"), ("y", "imag"))
    }
    seed = [[point.real, point.imag] for point in start]
    free = graph.to_igraph().layout_kamada_kawai(seed=seed, **bounds)
    points = np.array([complex(x, y) for x, y in free])
    if 0 < len(graph.edges) <= _MOST_UNTANGLED and graph.n <= _MOST_UNTANGLED:
        _untangle(points, np.array(graph.edges), [v for v in range(graph.n) if v not in pinned])
    return list(map(complex, points))


def _untangle(points: NDArray[np.complex128], edges: NDArray[np.int64], movable: list[int]) -> None:
    """Move each vertex to the best of many spots. Above all, no edge may graze a vertex."""
    chooser = SplitMix64(0)
    spots = np.array([complex(chooser.below(2001), chooser.below(2001)) for _ in range(240)])
    spots = np.append(0, spots / 1000 - 1 - 1j)
    for reach in (3, 2, 3, 1, 0.5, 0.3) if len(points) <= 16 else (0.7, 0.5, 0.3):
        for v in movable:
            tries = points[v] + reach * spots
            points[v] = tries[np.argmin(_untidiness(points, edges, v, tries))]


def _untidiness(
    points: NDArray[np.complex128], edges: NDArray[np.int64], v: int, tries: NDArray[np.complex128]
) -> NDArray[np.float64]:
    at_v = (edges == v).any(axis=1)
    neighbours = edges[at_v].sum(axis=1) - v
    others = np.delete(np.arange(len(points)), v)
    here = tries[:, None, None]
    ends = points[neighbours][None, :, None]
    a, b = (points[edges[~at_v, i]][None, None, :] for i in (0, 1))

    crossings = (_side(here, ends, a) * _side(here, ends, b) < -1e-9) & (
        _side(a, b, here) * _side(a, b, ends) < -1e-9
    )
    grazed = _grazing(points[others][None, None, :], here, ends) * (neighbours[:, None] != others)
    crowding = np.maximum(0.9 - abs(here - points[others][None, None, :]), 0) ** 2
    lengths = abs(here - ends) ** 2 if len(neighbours) else abs(here - points.mean()) ** 2
    terms = (0.5 * crossings, 8 * grazed, 8 * _grazing(here, a, b), 12 * crowding, 0.15 * lengths)
    return np.asarray(sum(term.sum(axis=(1, 2)) for term in terms), dtype=np.float64)


def _side(
    a: NDArray[np.complex128], b: NDArray[np.complex128], p: NDArray[np.complex128]
) -> NDArray[np.float64]:
    return np.asarray(((p - a) * np.conj(b - a)).imag, dtype=np.float64)


def _grazing(
    p: NDArray[np.complex128], a: NDArray[np.complex128], b: NDArray[np.complex128]
) -> NDArray[np.float64]:
    """From 1 where p lies on the segment ab, to 0 where it is well clear."""
    along = np.clip(((p - a) * np.conj(b - a)).real / (abs(b - a) ** 2 + 1e-12), 0, 1)
    result: NDArray[np.float64] = np.maximum(1 - abs(a + along * (b - a) - p) / _CLEARANCE, 0)
    return result
