"""Roughly how long a recipe takes, and the warnings that follow."""

from dataclasses import replace

from wcgref.engines.choice import Engine, for_generating
from wcgref.errors import warn
from wcgref.generators.recipe import Recipe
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
        each = 2e-6 * (300 + m) * (1 if recipe.proposals == "local" else 1 + n / 100)
    elif recipe.proposals == "local":
        if recipe.engine == "compiled":
            return float(1e-4 + 1e-6 * n + insertions * near_tests / 40)
        each = near_tests / 3
    elif recipe.engine == "compiled":
        each = 1.5e-8 * n + near_tests / 40 * max(1, n / 400)
    else:
        each = 1.5e-7 * n + near_tests
    return 1e-4 + 1e-5 * n + insertions * each


def warn_if_costly(recipe: Recipe, count: int = 1) -> None:
    """Say before the run that it will be long or large, and what would help."""
    n, m = recipe.n, recipe.edges_to_build
    seconds = estimated_seconds(recipe)
    if recipe.method == "walk":
        warn_if_walking_is_slow(count * seconds, recipe.engine)
        return
    tabled = recipe.method == "separator" and recipe.proposals == "uniform" and m > 1.5 * n
    memory = n * n // 4 if tabled else 0
    if seconds < LONG_SECONDS and memory < _LARGE_BYTES:
        return
    remedies = []
    if recipe.method != "separator":
        remedies.append("--method separator")
    if recipe.rule != "exact":
        remedies.append("--rule exact")
    if recipe.proposals == "uniform" and 20 * m < n * n:
        remedies.append("--proposals local, which has another law")
    if 4 * m > n * n:
        remedies.append("leaving out --complement" if recipe.complement else "--complement")
    if recipe.kernel and recipe.engine != "compiled":
        remedies.append("--engine compiled, from the fast extra")
    size = f" and {memory / 1e9:.1f} GB" if memory >= _LARGE_BYTES else ""
    advice = f"; try {', or '.join(remedies)}" if remedies else ""
    warn(f"each graph may take {rough_duration(seconds)}{size}{advice}")


def rough_duration(seconds: float) -> str:
    for unit, length in (("days", 86400), ("hours", 3600), ("minutes", 60)):
        if seconds >= 2 * length:
            return f"some {seconds / length:.0f} {unit}"
    return "a minute or two" if seconds >= LONG_SECONDS else f"some {seconds:.0f} seconds"
