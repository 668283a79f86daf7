"""A small weighted subgraph, and bounds on its heaviest clique: a greedy one and the exact one."""

from collections.abc import Sequence
from itertools import compress
from typing import NamedTuple

from wcgref.exact.merging import Optimum, cover_by_merging
from wcgref.graphs.adjacency import BitAdjacency


class Block(NamedTuple):
    """Bit i of a row stands for ``vertices[i]``. The results are in terms of ``vertices``."""

    vertices: Sequence[int]
    weights: list[int]
    rows: list[int]

    def greedy(self) -> Optimum:
        """A clique, and independent sets that each count as their heaviest vertex weighs.

        The counts may add up to more than the clique. Vertices of weight 0 are in neither.
        """
        vertices, weights, rows = self
        found, masks, candidates = Optimum([], [], []), list[int](), -1
        weighty = filter(weights.__getitem__, range(len(rows)))
        for i in sorted(weighty, key=weights.__getitem__, reverse=True):
            row = rows[i]
            if candidates >> i & 1:
                found.witness.append(vertices[i])
                candidates &= row
            for k, mask in enumerate(masks):
                if not mask & row:
                    masks[k] |= 1 << i
                    found.parts[k].append(vertices[i])
                    break
            else:
                masks.append(1 << i)
                found.counts.append(weights[i])
                found.parts.append([vertices[i]])
        return found

    def optimum(self) -> Optimum | None:
        """By Theorem 9. None proves an obstruction."""
        other = BitAdjacency(len(self.rows), ())
        weighty = sum(compress(other.bit, self.weights))  # The others would only be cut off again.
        pairs = zip(self.rows, other.bit, strict=True)
        other.rows = [weighty & ~(row | bit) if bit & weighty else 0 for row, bit in pairs]
        if (found := cover_by_merging(other, self.weights)) is None:
            return None
        vertex = self.vertices.__getitem__
        parts = [list(map(vertex, part)) for part in found.parts]
        return Optimum(found.counts, parts, list(map(vertex, found.witness)))
