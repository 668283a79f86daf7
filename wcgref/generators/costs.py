"""Roughly how long a recipe takes, and the warnings that follow."""

from collections.abc import Iterator
from dataclasses import replace
from math import inf

from wcgref.engines.choice import Engine, for_generating
from wcgref.errors import warn
from wcgref.generators.recipe import MAX_TABLE_SIDE, Recipe
from wcgref.graphs.simple import pair_count

LONG_SECONDS = 60
_LARGE_BYTES = 10**9
_SECONDS_WORTH_A_WORD = 10


def with_engine_chosen(recipe: Recipe, count: int, narrate: bool) -> Recipe:
    seconds = estimated_seconds(recipe)
    return replace(
        recipe, engine=for_generating(recipe.engine, recipe.kernel, seconds, count, narrate)
    )


def seconds_for_steps(steps: int, engine: Engine) -> float:
    return steps * (6e-8 if engine == "compiled" else 5e-6)


def warn_if_walking_is_slow(seconds: float, engine: Engine) -> None:
    if engine == "python" and seconds >= _SECONDS_WORTH_A_WORD:
        faster = "the compiled engine, from the fast extra, is about a hundred times as fast"
        warn(f"this may take {rough_duration(seconds)}; {faster}")


def estimated_seconds(recipe: Recipe) -> float:
    """The time for one graph, to a small factor: curves fitted to runs on one machine."""
    n, m = recipe.n, recipe.edges_to_build
    if recipe.method == "walk":
        return 1e-4 + seconds_for_steps(recipe.sweeps_to_walk * pair_count(n), recipe.engine)
    insertions = max(m - 1.3 * n, 0)
    degree = 2 * m / max(n, 1)
    near_tests = 4e-5 * degree**0.5 * min(1, n / 200)
    if recipe.method == "uniform":
        each = 0.0
    elif recipe.method == "two-pair":
        each = 7e-7 * (n + m / 10)
    elif recipe.rule != "exact":
        each = 2e-6 * (300 + m) * (1 + n / 100 if recipe.proposals == "uniform" else 1)
    elif recipe.proposals == "uniform-near":
        if recipe.engine == "compiled":
            each = 2e-7 * degree**1.6 * min(1, n / (10 * degree + 1)) ** 0.5 * (1 + min(1, n / 1e6))
            return float(1e-4 + 1e-6 * n + insertions * each)
        each = near_tests * (1 + min(n / 10_000, degree / 10))
    elif recipe.proposals == "local":
        if recipe.engine == "compiled":
            return float(1e-4 + 1e-6 * n + insertions * near_tests / 40)
        each = near_tests / 3
    elif recipe.engine == "compiled":
        each = 1.5e-8 * n + near_tests / 40 * max(1, n / 400)
    else:
        each = 1.5e-7 * n + near_tests
    return 1e-4 + 1e-5 * n + insertions * each


def _estimated_bytes(recipe: Recipe) -> int:
    """For the proposals that keep a table of all pairs, or a pool of about 8 for each edge."""
    n, m = recipe.n, recipe.edges_to_build
    if recipe.method != "separator" or recipe.proposals == "local" or m <= 1.5 * n:
        return 0
    if recipe.proposals == "uniform":
        return n * n // 4
    return m * (120 if recipe.engine == "compiled" else 460)


def warn_if_costly(recipe: Recipe, count: int = 1) -> None:
    """Say before the run that it will be long or large, and what would help."""
    seconds, memory = estimated_seconds(recipe), _estimated_bytes(recipe)
    if recipe.method == "walk":
        warn_if_walking_is_slow(count * seconds, recipe.engine)
    elif seconds >= LONG_SECONDS or memory >= _LARGE_BYTES:
        size = f" and {memory / 1e9:.1f} GB" if memory >= _LARGE_BYTES else ""
        advice = f"; try {remedies}" if (remedies := ", or ".join(_remedies(recipe))) else ""
        warn(f"each graph may take {rough_duration(seconds)}{size}{advice}")


def _remedies(recipe: Recipe) -> Iterator[str]:
    n, m = recipe.n, recipe.edges_to_build
    near = estimated_seconds(replace(recipe, method="separator", proposals="uniform-near"))
    uniform = inf
    if n <= MAX_TABLE_SIDE:
        uniform = estimated_seconds(replace(recipe, method="separator", proposals="uniform"))
    if recipe.method != "separator":
        yield "--method separator" + (" --proposals uniform-near" if 2 * near < uniform else "")
    elif recipe.proposals == "uniform" and 2 * near < uniform:
        yield "--proposals uniform-near, which has the same law"
    elif recipe.proposals == "uniform-near" and 2 * uniform < near:
        yield "--proposals uniform, which has the same law"
    if recipe.rule != "exact":
        yield "--rule exact"
    if recipe.method == "separator" and recipe.proposals != "local" and 20 * m < n * n:
        yield "--proposals local, which has another law"
    if 4 * m > n * n:
        yield "leaving out --complement" if recipe.complement else "--complement"
    if recipe.kernel and recipe.engine != "compiled":
        yield "--engine compiled, from the fast extra"


def rough_duration(seconds: float) -> str:
    for unit, length in (("days", 86400), ("hours", 3600), ("minutes", 60)):
        if seconds >= 2 * length:
            return f"some {seconds / length:.0f} {unit}"
    return "a minute or two" if seconds >= LONG_SECONDS else f"some {seconds:.0f} seconds"
