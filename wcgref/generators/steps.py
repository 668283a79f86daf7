"""The steps of a run, and the graph that they add up to."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from wcgref.graphs.simple import Edge, SimpleGraph, edge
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


Step: TypeAlias = Tree | Layout | Start | Proposal | Toggle | Relabelling | Complement


def build(n: int, steps: Iterable[Step]) -> SimpleGraph:
    edges: list[Edge] = []
    for step in steps:
        if isinstance(step, Proposal):
            if step.accepted:
                edges.append(edge(step.u, step.v))
        elif isinstance(step, Start):
            edges = list(step.edges)
        elif isinstance(step, Relabelling):
            edges = list(SimpleGraph(n, edges).relabelled(step.labels).edges)
        elif isinstance(step, Complement):
            edges = list(SimpleGraph(n, edges).non_edges())
    return SimpleGraph(n, sorted(edges))
