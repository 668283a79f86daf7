"""Very different graphs of one size, and how soon walks from them agree."""

import random
from itertools import combinations
from statistics import fmean, pstdev

import numpy as np

import wcgref
from wcgref.generators.walk import new_walker, tether
from wcgref.graphs.simple import SimpleGraph, pair_count, pairs_outside
from wcgref.studies.shapes import shape_of


def separator(n, m, seed):
    return wcgref.generate(n, m, seed).get_edgelist()


def clique_with_matching(n, m, seed):
    """The clique's size is that at which most such graphs have m edges."""

    def inside(k):
        return pair_count(k) + min((n - k) // 2, m - pair_count(k))

    fitting = [k for k in range(n + 1) if 0 <= m - pair_count(k) <= (n - k) // 2 + k * (n - k)]
    k = min(fitting, key=lambda k: abs(2 * (m - inside(k)) - k * (n - k)))
    edges = [*combinations(range(k), 2), *((v, v + 1) for v in range(k, n - 1, 2))][: inside(k)]
    between = [(u, v) for u in range(k) for v in range(k, n)]
    return edges + random.Random(seed).sample(between, m - len(edges))


def complemented(start):
    return lambda n, m, seed: list(pairs_outside(n, start(n, pair_count(n) - m, seed)))


STARTS = [separator, clique_with_matching, *map(complemented, (separator, clique_with_matching))]
STARTS.append(lambda n, m, seed: [])  # the sampler's own


def gaps(n, m, checkpoints, chains):
    """At each number of sweeps, the widest gap between two starts in the mean of any statistic.

    It is in standard deviations of that statistic at the last checkpoint.
    """
    shapes = [[[] for _ in STARTS] for _ in checkpoints]
    for which, start in enumerate(STARTS):
        for chain in range(chains):
            seed = which * chains + chain
            walker = new_walker(n, seed, "compiled", start(n, m, seed))
            for before, sweeps, here in zip([0, *checkpoints], checkpoints, shapes, strict=False):
                walker.walk(tether(n, m), (sweeps - before) * pair_count(n), m)
                here[which].append(shape_of(SimpleGraph(n, walker.edges()))[:4])
    spread = [pstdev(column) or 1 for column in zip(*sum(shapes[-1], []), strict=True)]  # noqa: RUF017
    widest = []
    for here in shapes:
        means = zip(*(map(fmean, zip(*group, strict=True)) for group in here), strict=True)
        widest.append(max((max(x) - min(x)) / s for x, s in zip(means, spread, strict=True)))
    return widest


def memory(n, m, lags, sweeps):
    """How much of a vertex's degree is left after so many sweeps: its autocorrelation."""
    step = lags[0]
    walker = new_walker(n, 1, "compiled")
    degrees = []
    for length in [1024, *[step] * (sweeps // step)]:
        walker.walk(tether(n, m), length * pair_count(n), m)
        degrees.append(np.bincount(np.ravel(walker.edges()), minlength=n) - 2 * m / n)
    series = np.array(degrees)
    return [
        np.mean(series[lag // step :] * series[: -lag // step]) / np.mean(series**2) for lag in lags
    ]
