"""Permutations and pools. A pool is two rows: its items after their count, and their places."""

import numpy as np

from wcgref.compiled.jit import helper, kernel
from wcgref.compiled.words import Vertices, Words, below


def permutation(n: int, state: Words) -> Vertices:
    labels = np.arange(n, dtype=np.int32)
    _shuffle(labels, state)
    return labels


@kernel("void(i4[::1], u8[::1])")
def _shuffle(labels: Vertices, state: Words) -> None:
    for i in range(len(labels) - 1, 0, -1):
        j = below(state, i + 1)
        labels[i], labels[j] = labels[j], labels[i]


@helper
def include(pool: Vertices, item: int, wanted: bool) -> None:
    count, place = pool[0, 0], pool[1, item]
    if wanted and not place:
        pool[0, 0], pool[0, count + 1], pool[1, item] = count + 1, item, count + 1
    elif place and not wanted:
        last = pool[0, count]
        pool[0, place], pool[1, last] = last, place
        pool[0, 0], pool[1, item] = count - 1, 0
