"""Exactly uniform over the labelled graphs: a class with weight n!/|Aut|, labelled at random."""

from bisect import bisect_right
from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate

from wcgref.census.classes import classes_on
from wcgref.chance import Chooser, permutation
from wcgref.formats.graph6 import from_graph6
from wcgref.generators.steps import Relabelling, Start, Step


def uniform_steps(n: int, m: int, chooser: Chooser) -> Iterator[Step]:
    graphs, running_totals = _weighted_classes(n, m)
    chosen = graphs[bisect_right(running_totals, chooser.below(running_totals[-1]))]
    yield Start(from_graph6(chosen).edges)
    yield Relabelling(permutation(n, chooser))


@lru_cache(maxsize=64)
def _weighted_classes(n: int, m: int) -> tuple[list[str], list[int]]:
    classes = [c for c in classes_on(n) if c.m == m]
    return [c.graph6 for c in classes], list(accumulate(c.labellings for c in classes))
