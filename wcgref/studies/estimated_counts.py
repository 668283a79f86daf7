"""The number of labelled graphs on up to 64 vertices, from the walk. specs/walk.md has the method.

W(m + 1) / W(m) is the mean number of admissible insertions at level m over the mean number of
admissible deletions at level m + 1.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import accumulate
from math import comb, fsum, isfinite, log10, sqrt
from statistics import fmean, stdev, variance
from typing import NamedTuple, TypeAlias

from wcgref.chance import MAX_SEED, seed_of_graph
from wcgref.engines.choice import Engine, check_engine, for_generating
from wcgref.errors import ArgumentError, integer, warn
from wcgref.generators.costs import seconds_for_steps, warn_if_walking_is_slow
from wcgref.generators.recipe import check_walkable
from wcgref.generators.walk import ALWAYS, Weights, new_walker, tether
from wcgref.graphs.simple import pair_count
from wcgref.runtime.parallel import MAX_JOBS, Progress, mapped, no_progress

Tallies: TypeAlias = list[list[int]]

RUNS = 16
_RANGE = 16
"""How many levels a walk is kept to at a time."""
_PILOT_SWEEPS = _FEWEST_SWEEPS = 12
_EXACT_LEVELS = 3
"""Every graph with up to so many edges is chordal."""
_MOST_EFFORT = 10_000
_SIGMAS_OF_DISAGREEMENT = 5


@dataclass(frozen=True)
class Estimate:
    """The common logarithm of a count, and the standard error of that logarithm."""

    log10: float
    standard_error: float


@dataclass(frozen=True)
class CountEstimate(Estimate):
    """The total. With 16 runs, a 95% interval is 2.13 standard errors to either side."""

    by_edges: tuple[Estimate, ...]
    runs_agree: bool
    """If not, the standard error cannot be trusted, and a warning has said why."""
    lower_bound_log10: float
    """A proved bound on the total, from cliques beside matchings."""


class _Plan(NamedTuple):
    n: int
    top: int
    """The highest level that is needed."""
    sweeps_per_level: int
    seed: int
    engine: Engine
    chordal: bool


def estimate_count(
    n: int, *, seed: int = 1, effort: float = 1, engine: Engine = "auto", jobs: int = 1
) -> CountEstimate:
    """Estimate the number of labelled weakly chordal graphs on n ≤ 64 vertices, also by edges.

    Four times the ``effort`` halves the error. The result depends on neither ``engine`` nor
    ``jobs``.

    >>> found = estimate_count(6, effort=0.1)  # there are 30,324
    >>> round(10**found.log10, -4), found.standard_error < 0.03
    (30000.0, True)
    """
    return run_estimate(n, seed, effort, engine, jobs)


def run_estimate(
    n: int,
    seed: int,
    effort: float,
    engine: Engine,
    jobs: int,
    progress: Progress = no_progress,
    chordal: bool = False,
) -> CountEstimate:
    """With ``chordal`` it counts the chordal graphs, whose numbers are published."""
    n, seed = check_walkable(n), integer("seed", seed, 0, MAX_SEED)
    jobs = integer("jobs", jobs, 1, MAX_JOBS)
    check_engine(engine)
    if not (isinstance(effort, int | float) and isfinite(effort) and 0 < effort <= _MOST_EFFORT):
        raise ArgumentError(f"effort must be above 0 and at most {_MOST_EFFORT}, got {effort!r}")
    pairs = pair_count(n)
    top = pairs if chordal else pairs // 2
    sweeps = int(effort * min(1000 * n * n, 27_000_000 // min(max(n, 1), 50)))  # most at n = 30
    steps = (sweeps + _FEWEST_SWEEPS * RUNS * top) * pairs if top > _EXACT_LEVELS else 0
    seconds = seconds_for_steps(steps, "python")
    engine = for_generating(engine, "generators.walk", seconds, 1, False)
    warn_if_walking_is_slow(seconds, engine)
    plan = _Plan(n, top, max(sweeps // (RUNS * (top + 1)), _FEWEST_SWEEPS), seed, engine, chordal)
    runs: list[Tallies] = [[]] * RUNS
    if steps:
        is_long = steps > (5e7 if engine == "compiled" else 3e5)
        work = partial(_run, plan, _flattening(plan))
        with mapped(work, range(RUNS), min(jobs, RUNS) if is_long else 1) as results:
            for done, tallies in enumerate(results):
                runs[done] = tallies
                progress(done + 1, RUNS)
    return _summed_up(plan, runs)


def _flattening(plan: _Plan) -> Weights:
    """Weights under which all levels are about as likely, from a quick climb through them."""
    pairs = pair_count(plan.n)
    walker = new_walker(plan.n, seed_of_graph(plan.seed, RUNS), plan.engine, (), plan.chordal)
    for level in range(1, plan.top + 1):
        walker.walk(tether(plan.n, level), _PILOT_SWEEPS * pairs, level, tally=True)
    up, down = [ALWAYS] * (pairs + 1), [ALWAYS] * (pairs + 1)
    tallies = walker.tallies
    for level in range(plan.top):
        (steps, insertions, _), (steps_above, _, deletions) = tallies[level : level + 2]
        more, fewer = (insertions + 1) * (steps_above + 1), (deletions + 1) * (steps + 1)
        up[level] = min(ALWAYS * fewer // more, ALWAYS)
        down[level + 1] = min(ALWAYS * more // fewer, ALWAYS)
    return Weights(up, down)


def _run(plan: _Plan, flat: Weights, run: int) -> Tallies:
    """Odd runs go down through the ranges, so that a walk that lags shows as a disagreement."""
    n, pairs = plan.n, pair_count(plan.n)
    walker = new_walker(n, seed_of_graph(plan.seed, run), plan.engine, (), plan.chordal)
    ranges = [range(low, min(low + _RANGE, plan.top + 1)) for low in range(0, plan.top + 1, _RANGE)]
    if run % 2:
        ranges.reverse()
        walker.walk(tether(n, plan.top), n * n // 4 * pairs, plan.top)
    for levels in ranges:
        weights = _kept_to(levels, flat)
        walker.walk(weights, 4 * n * pairs)
        walker.walk(weights, len(levels) * plan.sweeps_per_level * pairs, tally=True)
    return walker.tallies


def _kept_to(levels: range, flat: Weights) -> Weights:
    """Each step further out has a sixteenth of its flat chance: rare, but never impossible."""
    up, down = list(flat.up), list(flat.down)
    for level in range(levels[-1], len(up)):
        up[level] = max(up[level] >> 4, 1)
    for level in range(levels[0] + 1):
        down[level] = max(down[level] >> 4, 1)
    return Weights(up, down)


def _summed_up(plan: _Plan, runs: Sequence[Tallies]) -> CountEstimate:
    """The runs are pooled, and the jackknife gives the error: each run is left out in turn."""
    whole = _logarithms(plan, runs)
    others = [_logarithms(plan, [*runs[:i], *runs[i + 1 :]]) for i in range(RUNS)]
    estimates = [
        Estimate(value, stdev(column) * (RUNS - 1) / sqrt(RUNS))
        for value, column in zip(whole, zip(*others, strict=True), strict=True)
    ]
    total = estimates.pop()
    bound = 0.0 if plan.chordal else lower_bound_log10(plan.n)
    each = [RUNS * total.log10 - (RUNS - 1) * values[-1] for values in others]
    doubt = disagreement(each)
    if total.log10 + _SIGMAS_OF_DISAGREEMENT * total.standard_error < bound - 1e-9:
        doubt = "together they fall below a proved bound"
    if doubt:
        warn(f"the runs disagree, so the error is unreliable: {doubt}; try more effort")
    return CountEstimate(total.log10, total.standard_error, tuple(estimates), not doubt, bound)


def disagreement(totals: Sequence[float]) -> str | None:
    """What is wrong with the runs' own totals, if they do not look like draws from one law."""
    rising, falling = totals[::2], totals[1::2]
    error = sqrt((variance(rising) + variance(falling)) / len(rising))
    if abs(fmean(rising) - fmean(falling)) > _SIGMAS_OF_DISAGREEMENT * error + 1e-9:
        return "those that went up through the levels differ from those that went down"
    for i, total in enumerate(totals):
        others = [*totals[:i], *totals[i + 1 :]]
        if abs(total - fmean(others)) > (_SIGMAS_OF_DISAGREEMENT + 1) * stdev(others) + 1e-9:
            return f"run {i} is far from the others"
    return None


def _logarithms(plan: _Plan, runs: Sequence[Tallies]) -> list[float]:
    """Of the count at each level, and last of the total."""
    pairs = pair_count(plan.n)
    pooled = [list(map(sum, zip(*level, strict=True))) for level in zip(*runs, strict=True)]
    exact = [log10(comb(pairs, level)) for level in range(min(_EXACT_LEVELS, plan.top) + 1)]
    ratios = []
    for level in range(_EXACT_LEVELS, plan.top):
        (steps, insertions, _), (steps_above, _, deletions) = pooled[level : level + 2]
        if not insertions or not deletions:
            raise ArgumentError(f"the runs hardly met {level} edges; they need more effort")
        ratios.append(log10(insertions * steps_above / (deletions * steps)))
    levels = [*exact[:-1], *accumulate(ratios, initial=exact[-1])]
    levels += [levels[pairs - level] for level in range(plan.top + 1, pairs + 1)]
    return [*levels, _log_of_sum(levels)]


def _log_of_sum(logarithms: Iterable[float]) -> float:
    most = max(logarithms := list(logarithms))
    return most + log10(fsum(10 ** (value - most) for value in logarithms))


def lower_bound_log10(n: int) -> float:
    """A clique on k vertices, a matching on the rest, and any edges between is weakly chordal."""
    matchings = [1, 1]
    for size in range(2, n + 1):
        matchings.append(matchings[-1] + (size - 1) * matchings[-2])
    return log10(max(2 ** (k * (n - k)) * matchings[n - k] for k in range(n + 1)))
