"""How often a whole run under the published rule makes a wrong insertion."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice
from math import sqrt
from statistics import NormalDist

from wcgref.chance import MAX_SEED, seed_of_graph
from wcgref.errors import integer
from wcgref.generators.methods import steps_of
from wcgref.generators.recipe import Recipe
from wcgref.runtime.parallel import Progress, mapped, no_progress
from wcgref.verification.insertions import WrongInsertionError, build_verified

SIZES = ((8, 12), (8, 16), (10, 20), (12, 24), (15, 30), (20, 40), (30, 80), (50, 150))


@dataclass(frozen=True)
class Risk:
    n: int
    m: int
    runs: int
    wrong: int
    low: float
    high: float
    """With ``low``, Wilson's 95% interval for the share of wrong runs."""


def measure_risk(
    sizes: Sequence[tuple[int, int]],
    runs: int,
    seed: int,
    jobs: int = 1,
    progress: Progress = no_progress,
) -> list[Risk]:
    """Run i of a size is graph i of ``wcgref generate N M --rule published --seed SEED``."""
    runs, seed = integer("runs", runs, 1, 10**9), integer("seed", seed, 0, MAX_SEED)
    recipes = [Recipe(n, m, rule="published") for n, m in sizes]
    tasks = ((recipe, seed_of_graph(seed, i)) for recipe in recipes for i in range(runs))
    risks: list[Risk] = []
    with mapped(_goes_wrong, tasks, jobs) as outcomes:
        for recipe in recipes:
            wrong = 0
            for done, outcome in enumerate(islice(outcomes, runs), runs * len(risks) + 1):
                wrong += outcome
                progress(done, runs * len(recipes))
            risks.append(Risk(recipe.n, recipe.m, runs, wrong, *wilson_interval(wrong, runs)))
    return risks


def wilson_interval(hits: int, trials: int) -> tuple[float, float]:
    z = NormalDist().inv_cdf(0.975)
    centre = (hits + z * z / 2) / (trials + z * z)
    radius = z * sqrt(hits * (trials - hits) / trials + z * z / 4) / (trials + z * z)
    return (centre - radius if hits else 0.0), (centre + radius if hits < trials else 1.0)


def _goes_wrong(task: tuple[Recipe, int]) -> bool:
    recipe, seed = task
    try:
        build_verified(recipe.n, steps_of(recipe, seed))
    except WrongInsertionError:
        return True
    return False
