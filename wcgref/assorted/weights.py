"""Weights that are as assorted as the graphs."""

from collections import Counter
from collections.abc import Callable
from itertools import chain

from wcgref.assorted.dice import Dice
from wcgref.graphs.simple import SimpleGraph

MAX_WEIGHT = 2**63 - 1


def _all_equal(graph: SimpleGraph, most: int, dice: Dice) -> list[int]:
    return [dice.choice((most, dice.scaled(min(1, most), most)))] * graph.n


def _nearly_equal(graph: SimpleGraph, most: int, dice: Dice) -> list[int]:
    spread = min(dice.between(1, 3), most)
    return [most - dice.between(0, spread) for _ in range(graph.n)]


def _many_zeros(graph: SimpleGraph, most: int, dice: Dice) -> list[int]:
    percent = dice.between(30, 80)
    return [0 if dice.chance(percent) else weight for weight in _uniform(graph, most, dice)]


def _one_giant(graph: SimpleGraph, most: int, dice: Dice) -> list[int]:
    """The others are so light that the giant may, or may not, outweigh any set of them."""
    small = max(most // dice.between(3, 3 + 2 * graph.n), min(1, most))
    giant = dice.below(max(graph.n, 1))
    return [most if v == giant else dice.between(min(1, small), small) for v in range(graph.n)]


def _by_degree(graph: SimpleGraph, most: int, dice: Dice) -> list[int]:
    """Rising or falling with it. Either makes some greedy rule see a tie everywhere."""
    degree = Counter(chain.from_iterable(graph.edges))
    ranks = [degree[v] + 1 for v in range(graph.n)]
    if dice.chance(50):
        ranks = [graph.n + 1 - rank for rank in ranks]
    highest = max(ranks, default=1)
    return [-(-rank * most // highest) for rank in ranks]


def _uniform(graph: SimpleGraph, most: int, dice: Dice) -> list[int]:
    return [dice.between(0, most) for _ in range(graph.n)]


WEIGHINGS: dict[str, Callable[[SimpleGraph, int, Dice], list[int]]] = {
    "all equal": _all_equal,
    "nearly equal": _nearly_equal,
    "many zeros": _many_zeros,
    "one giant": _one_giant,
    "by degree": _by_degree,
    "uniform": _uniform,
}


def some_weights(graph: SimpleGraph, most: int, dice: Dice) -> tuple[list[int], str]:
    """From 0 to ``most``, with the name of their kind."""
    kind = dice.choice([*WEIGHINGS, "uniform", "uniform"])
    return WEIGHINGS[kind](graph, most, dice), kind
