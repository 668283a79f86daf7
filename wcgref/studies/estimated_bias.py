"""A method beside the walk, on up to 64 vertices: statistics, and a bound on relative entropy.

No event tells two laws further apart than they are. So an event is chosen on a quarter of the
samples, and its chance under each law is bounded, in the unfavourable direction, on the others.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from itertools import pairwise
from math import log2, sqrt
from statistics import NormalDist, fmean, pvariance, stdev
from typing import TypeAlias

from wcgref.chance import MAX_SEED, seed_of_graph
from wcgref.engines.choice import Engine
from wcgref.errors import integer
from wcgref.generators.costs import estimated_seconds, warn_if_costly, with_engine_chosen
from wcgref.generators.methods import steps_of
from wcgref.generators.recipe import Method, Proposals, Recipe, check_walkable
from wcgref.generators.steps import build
from wcgref.runtime.parallel import MAX_JOBS, Progress, mapped, no_progress
from wcgref.studies.risk import wilson_interval
from wcgref.studies.shapes import STATISTICS, shape_of

Shape: TypeAlias = tuple[float, ...]

SAMPLES = 400
_FEWEST_SAMPLES = 40
_RISK_OF_EACH_SIDE = 0.025
_SECONDS_WORTH_WORKERS = 3


@dataclass(frozen=True)
class Mean:
    """With its 95% interval, and the values behind it."""

    mean: float
    low: float
    high: float
    values: tuple[float, ...] = field(repr=False)


@dataclass(frozen=True)
class Statistic:
    name: str
    method: Mean
    walk: Mean


@dataclass(frozen=True)
class BiasEstimate:
    n: int
    m: int
    method: Method
    samples: int
    relative_entropy_bits_at_least: float
    """A lower bound with 95% confidence, and no estimate: it stays below log₂ of the samples."""
    statistics: tuple[Statistic, ...]


def estimate_bias(
    n: int,
    m: int,
    *,
    method: Method = "separator",
    proposals: Proposals = "uniform",
    complement: bool = False,
    seed: int = 1,
    samples: int = SAMPLES,
    engine: Engine = "auto",
    jobs: int = 1,
) -> BiasEstimate:
    """Compare ``samples`` graphs of a method with as many of the walk, for n ≤ 64.

    The result depends on neither ``engine`` nor ``jobs``.

    >>> found = estimate_bias(4, 4, samples=40)  # always the 4-cycle
    >>> found.statistics[1].name, found.statistics[1].method.mean
    ('triangles', 0.0)
    """
    recipe = Recipe(check_walkable(n), m, method, proposals=proposals, complement=complement)
    return compare(recipe, seed, samples, engine, jobs)


def compare(
    recipe: Recipe,
    seed: int,
    samples: int,
    engine: Engine,
    jobs: int,
    progress: Progress = no_progress,
) -> BiasEstimate:
    """The samples are graphs 0 to K − 1 of the method's stream, and the next K of the walk's."""
    seed, jobs = integer("seed", seed, 0, MAX_SEED), integer("jobs", jobs, 1, MAX_JOBS)
    samples = integer("samples", samples, _FEWEST_SAMPLES, 10**6)
    walk = with_engine_chosen(Recipe(recipe.n, recipe.m, "walk", engine=engine), samples, False)
    warn_if_costly(walk, samples)
    ours = with_engine_chosen(recipe, samples if engine != "python" else 0, False)
    tasks = [(ours if i < samples else walk, seed_of_graph(seed, i)) for i in range(2 * samples)]
    is_long = samples * estimated_seconds(walk) > _SECONDS_WORTH_WORKERS
    shapes: list[Shape] = []
    with mapped(_shape, tasks, jobs if is_long else 1) as results:
        for shape in results:
            shapes.append(shape)
            progress(len(shapes), len(tasks))
    made, walked = shapes[:samples], shapes[samples:]
    statistics = tuple(
        Statistic(
            name, *(_mean([s[i] for s in side], name == "connected") for side in (made, walked))
        )
        for i, name in enumerate(STATISTICS)
    )
    bound = entropy_at_least(made, walked)
    return BiasEstimate(recipe.n, recipe.m, recipe.method, samples, bound, statistics)


def _shape(task: tuple[Recipe, int]) -> Shape:
    recipe, seed = task
    return shape_of(build(recipe.n, steps_of(recipe, seed)))


def _mean(values: Sequence[float], is_share: bool) -> Mean:
    mean = fmean(values)
    radius = NormalDist().inv_cdf(0.975) * stdev(values) / sqrt(len(values))
    low, high = (
        wilson_interval(int(sum(values)), len(values))
        if is_share
        else (mean - radius, mean + radius)
    )
    return Mean(mean, max(low, 0.0), high, tuple(values))


def entropy_at_least(made: Sequence[Shape], walked: Sequence[Shape]) -> float:
    """In bits. The event is that one statistic, or a weighted sum, lies beyond a threshold."""
    split = len(made) // 4
    training = made[:split], walked[:split]
    slopes = []
    for here, there in zip(*(zip(*side, strict=True) for side in training), strict=True):
        spread = pvariance(here) + pvariance(there)
        slopes.append((fmean(here) - fmean(there)) / (spread or 1))
    directions = [slopes]
    for i in range(len(slopes)):
        directions += ([sign * (i == j) for j in range(len(slopes))] for sign in (1, -1))
    events: list[Callable[[Shape], bool]] = [lambda _: False]
    for direction in directions:
        scores = sorted({_score(direction, shape) for side in training for shape in side})
        gaps = list(pairwise(scores))
        chosen = gaps[:: 1 + len(gaps) // 200]
        events += (partial(_is_beyond, direction, (low + high) / 2) for low, high in chosen)
    event = max(events, key=lambda event: _bound(event, *training))
    return _bound(event, made[split:], walked[split:])


def _score(direction: Sequence[float], shape: Shape) -> float:
    return sum(slope * value for slope, value in zip(direction, shape, strict=True))


def _is_beyond(direction: Sequence[float], threshold: float, shape: Shape) -> bool:
    return _score(direction, shape) > threshold


def _bound(event: Callable[[Shape], bool], made: Sequence[Shape], walked: Sequence[Shape]) -> float:
    at_least = 1 - _most_likely(len(made) - sum(map(event, made)), len(made))
    at_most = _most_likely(sum(map(event, walked)), len(walked))
    return _divergence(at_least, at_most) if at_least > at_most else 0.0


@cache
def _most_likely(hits: int, trials: int) -> float:
    """Chernoff's upper confidence limit for a chance, by bisection."""
    low, high = hits / trials, 1.0
    for _ in range(40 if hits < trials else 0):
        middle = (low + high) / 2
        is_ruled_out = trials * _divergence(hits / trials, middle) > -log2(_RISK_OF_EACH_SIDE)
        low, high = (low, middle) if is_ruled_out else (middle, high)
    return high


def _divergence(p: float, q: float) -> float:
    """Of one coin to another, in bits."""
    return sum(a * log2(a / b) for a, b in ((p, q), (1 - p, 1 - q)) if a)
