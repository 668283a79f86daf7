"""The oracle's check of a run, insertion by insertion."""

from collections.abc import Iterable, Iterator

import wcg_oracle
from wcgref.formats.graph6 import to_line
from wcgref.generators.recipe import Recipe
from wcgref.generators.steps import Proposal, Start, Step, build, one_by_one
from wcgref.graphs.obstruction import NotWeaklyChordalError, Obstruction, turned
from wcgref.graphs.simple import Edge, SimpleGraph, edge
from wcgref.verification.verdicts import CertificateError, oracle_obstruction

_MOST_SEARCHED = 1000
"""The oracle's own search for the obstruction builds the whole complement."""


class WrongInsertionError(NotWeaklyChordalError):
    """The oracle refused an insertion. ``graph6`` is the graph before it, and ``pair`` the edge."""

    def __init__(self, graph6: str, pair: Edge, obstruction: Obstruction[int]) -> None:
        message = f"inserting {pair[0]}-{pair[1]} into {graph6} makes the {obstruction}"
        super().__init__(message, obstruction)
        self.graph6, self.pair = graph6, pair

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return type(self), (self.graph6, self.pair, self.obstruction)


def build_verified(n: int, steps: Iterable[Step]) -> SimpleGraph:
    """Like ``build``. The oracle draws the steps itself, and none after a wrong insertion."""
    steps = one_by_one(steps)
    start = next(step for step in steps if isinstance(step, Start))
    start = Start(list(start.edges))
    if found := oracle_obstruction(SimpleGraph(n, start.edges)):
        raise NotWeaklyChordalError(f"the starting graph has the {found}", found)
    inserted: list[Proposal] = []
    closing: list[Step] = []

    def pairs() -> Iterator[Edge]:
        for step in steps:
            if not isinstance(step, Proposal):
                closing.append(step)
            elif step.accepted:
                inserted.append(step)
                yield step.u, step.v

    if (index := wcg_oracle.first_wrong_insertion(n, start.edges, pairs())) is not None:
        raise _wrong_insertion(build(n, [start, *inserted[:index]]), inserted[index])
    return build(n, [start, *inserted, *closing])


def _wrong_insertion(before: SimpleGraph, step: Proposal) -> WrongInsertionError:
    pair = edge(step.u, step.v)
    after = SimpleGraph(before.n, [*before.edges, pair])
    if after.n <= _MOST_SEARCHED:
        through = wcg_oracle.find_obstruction_through(after.n, after.edges, step.u)
        found = through and Obstruction(*through)
    else:
        found = oracle_obstruction(after)
    if not found:
        raise CertificateError(f"the oracle refuses {pair[0]}-{pair[1]}, but finds no obstruction")
    return WrongInsertionError(to_line(before), pair, turned(found, *pair))


def estimated_verifying_seconds(recipe: Recipe) -> float:
    """For one graph, to a small factor: a curve fitted to runs on one machine."""
    n, m = recipe.n, recipe.edges_to_build
    degree = min(2 * m / max(n, 1), n / 2)
    insertions = 0 if recipe.method == "walk" else max(m - n, 0)
    return 2e-5 * (n + m) + insertions * (3e-7 * n + 4e-8 * degree**2)
