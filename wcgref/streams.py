"""A stream of generated graphs, on any number of processes. Graph i depends on the seed and i."""

import secrets
from collections.abc import Callable, Generator, Iterable
from functools import partial
from typing import TypeAlias

from wcgref.census.classes import classes_on
from wcgref.chance import MAX_SEED, seed_of_graph
from wcgref.errors import WcgrefError, integer, warn
from wcgref.generators import costs
from wcgref.generators.methods import steps_of
from wcgref.generators.recipe import Recipe
from wcgref.generators.steps import Step, build, one_by_one
from wcgref.graphs.simple import SimpleGraph
from wcgref.runtime.parallel import MAX_JOBS, core_count, mapped
from wcgref.verification.insertions import build_verified, estimated_verifying_seconds

Watcher: TypeAlias = Callable[[Iterable[Step], int], Iterable[Step]]
"""Sees the steps of the graph with a given index, and passes them on."""

_SECONDS_PER_BATCH = 0.1
_SECONDS_WORTH_WORKERS = 3


def chosen_seed(seed: int | None) -> int:
    return secrets.randbits(63) if seed is None else integer("seed", seed, 0, MAX_SEED)


class Stream:
    """Making one checks the arguments and gives the warnings; ``graphs`` does the work."""

    def __init__(
        self, recipe: Recipe, seed: int | None, count: int, verify: bool, narrate: bool = False
    ) -> None:
        self.seed = chosen_seed(seed)
        self.count = integer("count", count, 0, MAX_SEED)
        self.recipe = costs.with_engine_chosen(recipe, self.count, narrate)
        self._verify, self._narrate = verify, narrate
        if recipe.rule == "published":
            warn(
                "the published rule is wrong in cases 1.2.2 and 2.2, "
                "so its output may not be weakly chordal"
            )
        costs.warn_if_costly(self.recipe, self.count)
        if verify and (seconds := estimated_verifying_seconds(recipe)) >= costs.LONG_SECONDS:
            warn(
                f"the oracle's search after each insertion may take {costs.rough_duration(seconds)}"
                " a graph, which is long; 'wcgref check --verify' certifies the result at any size"
            )

    def graphs(
        self, jobs: int | None, watcher: Watcher | None = None
    ) -> Generator[SimpleGraph, None, None]:
        """``jobs`` None is all cores, if the work repays them. A watcher needs this process."""
        seconds = costs.estimated_seconds(self.recipe)
        seconds += estimated_verifying_seconds(self.recipe) if self._verify else 0
        if jobs is None:
            jobs = core_count() if seconds * self.count > _SECONDS_WORTH_WORKERS else 1
        jobs = min(integer("jobs", jobs, 1, MAX_JOBS), self.count)
        if watcher or jobs <= 1:
            return (self._graph(index, watcher) for index in range(self.count))
        return self._on_workers(
            jobs, max(1, min(int(_SECONDS_PER_BATCH / seconds), self.count // jobs))
        )

    def _on_workers(self, jobs: int, size: int) -> Generator[SimpleGraph, None, None]:
        if self.recipe.method == "uniform":
            classes_on(self.recipe.n, jobs)  # once here, instead of once in each worker
        with mapped(partial(self._batch, size), range(0, self.count, size), jobs) as batches:
            for graphs, error in batches:
                yield from graphs
                if error is not None:
                    raise error

    def _batch(self, size: int, start: int) -> tuple[list[SimpleGraph], WcgrefError | None]:
        """The graphs before an error go back with it, as they would come from one process."""
        graphs = []
        try:
            for index in range(start, min(start + size, self.count)):
                graphs.append(self._graph(index, None))
        except WcgrefError as error:
            return graphs, error
        return graphs, None

    def _graph(self, index: int, watcher: Watcher | None) -> SimpleGraph:
        seed = seed_of_graph(self.seed, index)
        steps: Iterable[Step] = steps_of(self.recipe, seed, self._narrate)
        if watcher:  # It sees each insertion just before the oracle does.
            steps = watcher(one_by_one(steps) if self._verify else steps, index)
        return (build_verified if self._verify else build)(self.recipe.n, steps)
