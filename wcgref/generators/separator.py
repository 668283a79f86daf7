"""The separator method of Rahman, Mukhopadhyay and Aneja: tree, layout, insertion."""

from collections.abc import Iterator, Sequence
from itertools import starmap

from wcgref.chance import SplitMix64, permutation
from wcgref.generators.judges import ExactJudge, NearJudge, PaperJudge
from wcgref.generators.proposals import (
    Judge,
    LocalProposer,
    UniformProposer,
    insert_until,
    listing_starts_at,
)
from wcgref.generators.recipe import Recipe
from wcgref.generators.steps import Proposal, Relabelling, Start, Step
from wcgref.graphs.adjacency import BitAdjacency, adjacency_of
from wcgref.graphs.simple import Edge, SimpleGraph
from wcgref.paper.layout import lay_out
from wcgref.paper.removals import PAPER_RULES
from wcgref.paper.tree import grow_tree
from wcgref.paper.trim import trim_edges, trim_vertices


def separator_steps(recipe: Recipe, chooser: SplitMix64, narrate: bool) -> Iterator[Step]:
    n, m = recipe.n, recipe.edges_to_build
    tree = grow_tree((n + 1) // 2, chooser)
    yield tree
    layout = lay_out(tree, chooser)
    yield layout
    layout, kept = trim_vertices(layout, n, chooser)
    edges = trim_edges(layout, m, chooser).edges
    yield Start(edges, kept)
    if len(edges) < m:
        if recipe.engine == "compiled":
            from wcgref.compiled.proposing import insertions

            yield from starmap(Proposal, insertions(n, m, edges, chooser, listing_starts_at(n)))
        else:
            law = UniformProposer if recipe.proposals == "uniform" else LocalProposer
            yield from insert_until(m, law(n, edges, chooser), _judge(recipe, edges), narrate)
    yield Relabelling(permutation(n, chooser))


def _judge(recipe: Recipe, edges: Sequence[Edge]) -> Judge:
    n = recipe.n
    if recipe.rule != "exact":
        return PaperJudge(n, edges, PAPER_RULES[recipe.rule])
    if recipe.proposals == "uniform":
        return NearJudge(BitAdjacency(n, edges))
    return ExactJudge(adjacency_of(SimpleGraph(n, edges), recipe.edges_to_build))
