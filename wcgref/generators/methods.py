"""From a recipe and a seed to the steps of its method."""

from collections.abc import Iterator
from typing import assert_never

import wcg_oracle
from wcgref.chance import SplitMix64
from wcgref.generators.chordal import chordal_steps
from wcgref.generators.peripheral import peripheral_steps
from wcgref.generators.recipe import Recipe
from wcgref.generators.separator import separator_steps
from wcgref.generators.steps import Complement, Proposal, Start, Step
from wcgref.generators.uniform import uniform_steps
from wcgref.generators.walk import walk_steps


def steps_of(recipe: Recipe, seed: int, narrate: bool = False) -> Iterator[Step]:
    """With ``narrate``, refused proposals are steps too, and each proposal names its case."""
    n, m = recipe.n, recipe.edges_to_build
    chooser = SplitMix64(seed)
    match recipe.method:
        case "separator":
            yield from separator_steps(recipe, chooser, narrate)
        case "two-pair":
            edges = wcg_oracle.two_pair_graph(n, m, seed)
            yield Start(edges[: n - 1])
            yield from (Proposal(u, v) for u, v in edges[n - 1 :])
        case "peripheral":
            yield from peripheral_steps(n, m, chooser, narrate)
        case "chordal":
            yield from chordal_steps(n, m, chooser, narrate)
        case "uniform":
            yield from uniform_steps(n, m, chooser)
        case "walk":
            yield from walk_steps(n, m, recipe.sweeps_to_walk, seed, recipe.engine, narrate)
        case _:
            assert_never(recipe.method)
    if recipe.complement:
        yield Complement()
