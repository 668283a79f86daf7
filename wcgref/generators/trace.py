"""A run's steps as versioned JSON lines. docs/formats.md lists the records."""

import json
from collections.abc import Callable, Iterable, Iterator
from dataclasses import asdict

from wcgref.generators.recipe import Recipe
from wcgref.generators.steps import Complement, Proposal, Relabelling, Start, Step, Toggle
from wcgref.paper.layout import Layout
from wcgref.paper.tree import Tree

VERSION = 1

_EVENTS: dict[type, str] = {
    Tree: "tree",
    Layout: "layout",
    Start: "start",
    Proposal: "proposal",
    Toggle: "toggle",
    Relabelling: "relabelling",
    Complement: "complement",
}


def traced(
    steps: Iterable[Step], recipe: Recipe, seed: int, index: int, write: Callable[[str], object]
) -> Iterator[Step]:
    """Pass the steps on, writing a line for the run and then one for each step."""
    options = asdict(recipe)
    del options["engine"], options["sweeps"]
    options |= {"sweeps": recipe.sweeps_to_walk} if recipe.method == "walk" else {}
    run = {"event": "run", "format": "wcgref-trace", "version": VERSION}
    write(json.dumps(run | {"seed": seed, "index": index} | options) + "\n")
    for step in steps:
        fields = step._asdict() if isinstance(step, Proposal | Toggle) else vars(step)
        write(json.dumps({"event": _EVENTS[type(step)], **fields}) + "\n")
        yield step
