"""The steps of a run, and the graph that they add up to."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import starmap
from typing import Literal, NamedTuple, TypeAlias

from wcgref.graphs.simple import Edge, PackedEdges, SimpleGraph, edge, pairs_outside
from wcgref.paper.cases import Case
from wcgref.paper.layout import Layout
from wcgref.paper.tree import Tree


@dataclass(frozen=True)
class Start:
    """The graph into which edges are inserted. After a layout, ``kept`` lists its vertices."""

    edges: Sequence[Edge]
    kept: Sequence[int] | None = None


class Proposal(NamedTuple):
    """A non-edge and its verdict. Refusals and the paper's cases come only in a narrated run."""

    u: int
    v: int
    accepted: bool = True
    case: Case | Literal["peripheral", "dead-end"] | None = None


@dataclass(frozen=True)
class Insertions:
    """Many accepted proposals at once, from the compiled engine."""

    edges: Sequence[Edge]


class Toggle(NamedTuple):
    """A move of the walk, which comes only in a narrated run. ``Start`` then holds its result."""

    u: int
    v: int


@dataclass(frozen=True)
class Relabelling:
    """Vertex v becomes ``labels[v]``."""

    labels: Sequence[int]


@dataclass(frozen=True)
class Complement:
    """The graph is replaced by its complement."""


Step: TypeAlias = Tree | Layout | Start | Proposal | Insertions | Toggle | Relabelling | Complement


def one_by_one(steps: Iterable[Step]) -> Iterator[Step]:
    for step in steps:
        yield from starmap(Proposal, step.edges) if isinstance(step, Insertions) else [step]


def build(n: int, steps: Iterable[Step]) -> SimpleGraph:
    edges: list[Edge] | PackedEdges = []
    for step in steps:
        if isinstance(step, Proposal):
            if step.accepted:
                edges.extend([edge(step.u, step.v)])
        elif isinstance(step, Insertions):
            edges.extend(step.edges)
        elif isinstance(step, Start):
            edges = step.edges if isinstance(step.edges, PackedEdges) else list(step.edges)
        elif isinstance(step, Complement):
            edges = list(pairs_outside(n, edges))
        elif isinstance(step, Relabelling) and isinstance(edges, PackedEdges):
            edges = edges.relabelled(step.labels)
        elif isinstance(step, Relabelling):
            edges = [edge(step.labels[u], step.labels[v]) for u, v in edges]
    return SimpleGraph(n, edges if isinstance(edges, PackedEdges) else sorted(edges))
