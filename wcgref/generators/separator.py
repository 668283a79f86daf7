"""The separator method of Rahman, Mukhopadhyay and Aneja: tree, layout, insertion."""

from collections.abc import Iterator, Sequence
from itertools import starmap

from wcgref.chance import SplitMix64, permutation
from wcgref.generators.judges import ExactJudge, NearJudge, PaperJudge
from wcgref.generators.near_pairs import NearProposer
from wcgref.generators.proposals import (
    Judge,
    LocalProposer,
    Proposer,
    UniformProposer,
    insert_until,
    listing_starts_at,
)
from wcgref.generators.recipe import Recipe
from wcgref.generators.steps import Insertions, Proposal, Relabelling, Start, Step
from wcgref.graphs.adjacency import BitAdjacency, adjacency_of
from wcgref.graphs.simple import Edge, SimpleGraph
from wcgref.paper.layout import lay_out
from wcgref.paper.removals import PAPER_RULES
from wcgref.paper.tree import grow_tree
from wcgref.paper.trim import trim_edges, trim_vertices

_MOST_WITH_PHASES = 1000
"""Up to here a run can be drawn, and so has steps for its tree and layout."""


def separator_steps(recipe: Recipe, chooser: SplitMix64, narrate: bool) -> Iterator[Step]:
    n, m = recipe.n, recipe.edges_to_build
    is_on_arrays = recipe.engine == "compiled" and recipe.proposals != "uniform"
    if is_on_arrays and n > _MOST_WITH_PHASES and 2 * m >= 3 * n:  # No layout has more edges.
        yield from _on_arrays(recipe, None, chooser)
        return
    tree = grow_tree((n + 1) // 2, chooser)
    yield tree
    layout = lay_out(tree, chooser)
    yield layout
    layout, kept = trim_vertices(layout, n, chooser)
    edges = trim_edges(layout, m, chooser).edges
    yield Start(edges, kept)
    if len(edges) < m:
        if is_on_arrays:
            yield from _on_arrays(recipe, edges, chooser)
            return
        if recipe.engine == "compiled":
            from wcgref.compiled.generators.proposals import insertions

            yield from starmap(Proposal, insertions(n, m, edges, chooser, listing_starts_at(n)))
        else:
            proposer = _proposer(recipe, edges, chooser)
            yield from insert_until(m, proposer, _judge(recipe, edges), narrate)
    yield Relabelling(permutation(n, chooser))


def _on_arrays(recipe: Recipe, start: Sequence[Edge] | None, chooser: SplitMix64) -> Iterator[Step]:
    """The rest of a run on a sparse graph; or without a ``start`` all of it, in fewer steps."""
    from wcgref.compiled import chance, words
    from wcgref.compiled.formats.graph6 import EdgeArray, array_of
    from wcgref.compiled.paper.trim import trimmed_layout

    if recipe.proposals == "local":
        from wcgref.compiled.generators.proposals_local import insertions
    else:
        from wcgref.compiled.generators.near_pairs import insertions

    n, m = recipe.n, recipe.edges_to_build
    state = words.state_of(chooser)
    if start is None:
        yield Start(start := EdgeArray(trimmed_layout(n, state)))
    yield from map(Insertions, insertions(n, m, array_of(start), state))
    yield Relabelling(chance.permutation(n, state).tolist())


def _proposer(recipe: Recipe, edges: Sequence[Edge], chooser: SplitMix64) -> Proposer:
    match recipe.proposals:
        case "uniform":
            return UniformProposer(recipe.n, edges, chooser)
        case "uniform-near":
            return NearProposer(recipe.n, recipe.edges_to_build, edges, chooser)
        case "local":
            return LocalProposer(recipe.n, edges, chooser)


def _judge(recipe: Recipe, edges: Sequence[Edge]) -> Judge:
    n = recipe.n
    if recipe.rule != "exact":
        return PaperJudge(n, edges, PAPER_RULES[recipe.rule])
    if recipe.proposals == "uniform":
        return NearJudge(BitAdjacency(n, edges))
    return ExactJudge(adjacency_of(SimpleGraph(n, edges), recipe.edges_to_build))
