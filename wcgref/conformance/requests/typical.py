"""Random requests for solvers: typical graphs of about a hundred vertices.

They are not filtered, so they lean towards no kind of solver. What they bring is size: bounds and
orderings that only a deep search uses are not reached on small graphs, however those are chosen.
"""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from wcgref.assorted import geometric
from wcgref.assorted.dice import Dice
from wcgref.assorted.operations import Rows, as_graph, complement
from wcgref.conformance.limits import Limits
from wcgref.conformance.protocol import SEEK_CLIQUES, Problem, SolverOperation
from wcgref.conformance.requests.constructions import shuffled_problem

FEWEST = 40


class _Family(NamedTuple):
    make: Callable[[int, Dice], Rows]
    is_complemented: bool
    """For cliques and colourings. The other operations get the other side."""
    fewest: int
    most: int
    most_otherwise: int
    """Solvers that list all maximal sets must get through, and igraph lists independent sets
    far more slowly than cliques. At these sizes there are seldom over 500,000 and 200,000."""


_PERMUTATION = _Family(geometric.permutation, False, FEWEST, 120, 100)
_TRAPEZOID = _Family(geometric.trapezoid, True, 60, 140, 110)
_FAMILIES = (
    *[_PERMUTATION] * 5,
    *[_TRAPEZOID] * 3,
    _Family(partial(geometric.trapezoid, narrowness=30), True, FEWEST, 110, 90),
    _Family(geometric.tolerance, True, FEWEST, 75, 70),
)


def most_vertices(operation: SolverOperation) -> int:
    return _TRAPEZOID.most if operation in SEEK_CLIQUES else _TRAPEZOID.most_otherwise


def typical_problem(operation: SolverOperation, dice: Dice, limits: Limits) -> Problem:
    """Within the limits on size, as far as its family's sizes allow."""
    family, seeks_cliques = dice.choice(_FAMILIES), operation in SEEK_CLIQUES
    most = family.most if seeks_cliques else family.most_otherwise
    most = most if limits.max_n is None else min(most, limits.max_n)
    n = dice.between(min(max(family.fewest, limits.min_n), most), most)
    rows = family.make(n, Dice(dice.below(2**64), varied=False))
    graph = as_graph(complement(rows) if family.is_complemented == seeks_cliques else rows)
    weights = None
    if operation.startswith("weighted"):
        low, high = dice.choice(((1, 10), (1, 200), (1, 200), (100, 200), (1, 10**6)))
        weights = [dice.between(low, high) for _ in rows]
    return shuffled_problem(Problem(operation, n, graph.edges, weights), dice)
