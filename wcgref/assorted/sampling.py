"""From a size and a seed to one assorted graph, with its story."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from wcgref.assorted.dice import Dice
from wcgref.assorted.families import MAKERS, WITHOUT_NEAR_MISSES, Family
from wcgref.assorted.mix import mixed, of_family
from wcgref.assorted.near_misses import FEWEST_VERTICES, near_miss
from wcgref.assorted.operations import as_graph, bridges, toggled
from wcgref.assorted.weights import MAX_WEIGHT, some_weights
from wcgref.chance import MAX_SEED, permutation, seed_of_graph
from wcgref.errors import ArgumentError, check_choice, integer
from wcgref.generators.recipe import check_walkable
from wcgref.graphs.simple import Edge, SimpleGraph, edge

MAX_ASSORTED = 2000

_OTHER_STREAM = 0x5745494748545321
_MOST_TRIES = 1000
_SELDOM_CONNECTED = ("strongly-chordal", "chordal-bipartite")
"""Their components are linked by bridges, which keeps them in the family."""


class Sample(NamedTuple):
    graph: SimpleGraph
    pair: Edge | None
    """Of a near miss: the pair whose change makes it weakly chordal."""


class Assortment:
    """Neither the choice among several families nor the weights change a family's graph."""

    def __init__(
        self,
        n: int,
        family: Family | Iterable[Family] | None = None,
        near_misses: bool = False,
        connected: bool = False,
        weights: int | None = None,
    ) -> None:
        name, least = ("for a connected graph, n", 1) if connected else ("n", 0)
        name, least = ("for near misses, n", FEWEST_VERTICES) if near_misses else (name, least)
        self.n, self.families = integer(name, n, least, MAX_ASSORTED), families_of(family)
        self.near_misses, self.connected = near_misses, connected
        self.weights = None if weights is None else integer("weights", weights, 0, MAX_WEIGHT)
        for family in self.families:
            if family == "walk":
                check_walkable(self.n)
            if family == "empty" and connected and self.n > 1:
                raise ArgumentError(f"the family empty has no connected graph on {n} vertices")
            if near_misses and family in WITHOUT_NEAR_MISSES:
                raise ArgumentError(
                    f"the family {family} has no near misses: "
                    "its graphs stay weakly chordal whichever pair is changed"
                )

    def stream(self, count: int, seed: int) -> Iterator[SimpleGraph]:
        indices = range(integer("count", count, 0, MAX_SEED))
        return (self.sample(seed_of_graph(seed, index)).graph for index in indices)

    def sample(self, seed: int) -> Sample:
        dice, other_dice = Dice(seed), Dice(seed ^ _OTHER_STREAM)
        turn = other_dice.below(2**32)
        family = self.families[turn % len(self.families)] if self.families else None
        for _ in range(_MOST_TRIES):
            graph, story, pair = self._drawn(family, dice)
            if not self.connected or not (links := bridges(graph)):
                break
            if family in _SELDOM_CONNECTED:
                graph, story = (
                    SimpleGraph(graph.n, sorted([*graph.edges, *links])),
                    f"{story}, linked",
                )
                break
        else:
            raise ArgumentError(f"found no connected graph of the family {family}")
        about = {"description": story, "seed": seed, "family": family, "pair": pair}
        weights = None
        if self.weights is not None:
            weights, about["weighing"] = some_weights(graph, self.weights, other_dice)
        return Sample(SimpleGraph(self.n, graph.edges, None, about, weights), pair)

    def _drawn(self, family: Family | None, dice: Dice) -> tuple[SimpleGraph, str, Edge | None]:
        n, pair = self.n, None
        if self.near_misses:
            (rows, story), pair = near_miss(n, dice, family)
            rows = toggled(rows, *pair)
        else:
            rows, story = of_family(family, n, dice) if family else mixed(n, dice)
        graph = as_graph(rows)
        if order := dice.choice(("", "", "reversed", "shuffled", "shuffled", "shuffled")):
            labels = permutation(n, dice) if order == "shuffled" else range(n)[::-1]
            graph, story = graph.relabelled(labels), f"{story}, {order}"
            pair = pair and (labels[pair[0]], labels[pair[1]])
        if pair:
            u, v = pair = edge(*pair)
            story += f", then {u}-{v} {'inserted' if pair in graph.edges else 'deleted'}"
        return graph, story, pair


def families_of(family: Family | Iterable[Family] | None) -> list[Family]:
    """Each once. No family stands for the mix of all."""
    if family is None:
        return []
    given = [family] if isinstance(family, str) or not isinstance(family, Iterable) else [*family]
    if not given:
        raise ArgumentError("family must name at least one, or be None for all")
    for name in given:
        check_choice("family", name, MAKERS)
    return list(dict.fromkeys(given))
