"""Drives the compiled kernel in short slices, between which Python sees progress and Ctrl-C."""

from collections.abc import Iterator, Sequence
from itertools import starmap

import numpy as np

from wcgref.chance import SplitMix64
from wcgref.generators import kernel
from wcgref.generators.proposals import listing_starts_at
from wcgref.generators.steps import Proposal
from wcgref.graphs.simple import Edge, pair_count

_DRAWS_PER_SLICE = 50_000
_INSERTIONS_PER_SLICE = 1_000


def insertions(n: int, m: int, edges: Sequence[Edge], chooser: SplitMix64) -> Iterator[Proposal]:
    rows = np.zeros((n, (n + 63) // 64), np.uint64)
    within_2 = np.zeros_like(rows)
    lists = np.zeros((n, min(rows.shape[1], 64)), np.int64)
    kernel.load(rows, within_2, lists, np.array(edges, np.int64))
    state = np.array([chooser.state], np.uint64)
    listed = np.empty(0, np.int64)
    size = len(edges)
    while size < m:
        stop = m
        if size < listing_starts_at(n):
            stop = min(m, listing_starts_at(n))
        elif not len(listed):
            listed = np.empty(pair_count(n) - size, np.int64)
            kernel.list_non_edges(rows, listed)
        inserted = np.empty((min(stop - size, _INSERTIONS_PER_SLICE), 2), np.int64)
        count = kernel.propose(rows, within_2, lists, state, listed, inserted, _DRAWS_PER_SLICE)
        size += count
        listed = listed[: pair_count(n) - size]
        yield from starmap(Proposal, inserted[:count].tolist())
    chooser.state = int(state[0])
