"""Families given by a model on a line or a tree. docs/test-graphs.md says what each reaches."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import accumulate, combinations
from operator import or_

from wcgref.assorted.dice import Dice
from wcgref.assorted.operations import Rows, append, complement, rows_of
from wcgref.chance import permutation as shuffled_range

_LINE = 2**30
_Span = tuple[int, int]


def permutation(n: int, dice: Dice) -> Rows:
    reach = dice.knob(0, 0, 2, 5)
    places = [dice.below(_LINE // reach) + v * _LINE // n for v in range(n)] if reach else []
    order = sorted(range(n), key=places.__getitem__) if reach else shuffled_range(n, dice)
    return _unless_apart([(v, v) for v in range(n)], [(place, place) for place in order])


def trapezoid(n: int, dice: Dice, narrowness: int = 10) -> Rows:
    longest = _LINE // dice.knob(narrowness, 2, 4, 30)
    return _unless_apart(sorted(_spans(n, longest, dice)), _spans(n, longest, dice))


def interval(n: int, dice: Dice) -> Rows:
    if longest := dice.knob(0, _LINE, _LINE // 3, _LINE // 10):
        return _unless_apart(sorted(_spans(n, longest, dice)))
    return _unless_apart(sorted(_any_span(_LINE, dice) for _ in range(n)))


def unit_interval(n: int, dice: Dice) -> Rows:
    length = _LINE // dice.knob(20, 2, 3, 6, n // 3 + 1, n + 1)
    return _unless_apart([(x, x + length) for x in sorted(dice.below(_LINE) for _ in range(n))])


def tolerance(n: int, dice: Dice) -> Rows:
    """Two intervals are adjacent when their overlap reaches the lesser of their tolerances."""
    longest = _LINE // dice.knob(2, 1, 4)
    spans = sorted(_spans(n, longest, dice))
    slack = dice.knob(2, 1, 4)
    bears = [1 + dice.below(slack * (high - low) // 2 + 1) for low, high in spans]
    edges = (
        (u, v)
        for u, v in combinations(range(n), 2)
        if min(spans[u][1], spans[v][1]) - spans[v][0] >= min(bears[u], bears[v])
    )
    return rows_of(n, edges)


def chordal(n: int, dice: Dice) -> Rows:
    """Subtrees of a tree, adjacent when they meet (Gavril). Each is the trace of a walk."""
    nodes = dice.knob(n, n // 2, n // 4) + 1
    neighbours: list[list[int]] = [[] for _ in range(nodes)]
    for node in range(1, nodes):
        neighbours[node].append(dice.below(node))
        neighbours[neighbours[node][0]].append(node)
    longest = dice.knob(nodes // 2, 3, nodes // 4, nodes, 2 * nodes) if nodes > 1 else 0
    points = dice.knob(0, 0, 30, 70)
    covering, subtrees = [0] * nodes, []
    for v in range(n):
        subtree = {node := dice.below(nodes)}
        for _ in range(0 if dice.chance(points) else dice.between(0, longest)):
            subtree.add(node := dice.choice(neighbours[node]))
        for node in subtree:
            covering[node] |= 1 << v
        subtrees.append(subtree)
    rows = [0] * n
    for v, subtree in enumerate(subtrees):
        for node in subtree:
            rows[v] |= covering[node]
    return [row ^ (1 << v) for v, row in enumerate(rows)]


def convex(n: int, dice: Dice) -> Rows:
    """Each vertex of one side sees an interval of the other."""
    side = min(n, max(1, dice.knob(n // 2, n // 4, dice.between(0, n))))
    rows = [0] * side
    for _ in range(side, n):
        low, high = _any_span(side, dice)
        append(rows, (2 << high) - (1 << low))
    return rows


def bipartite_permutation(n: int, dice: Dice) -> Rows:
    """Points of two colours on a line, adjacent when they differ and are near.

    The typical one is a band between the odd and the even. Its complement is among the hardest
    cases for recognition that we know.
    """
    reach, is_regular = dice.knob(n // 5, 1, 3, n // 2), dice.knob(True, False, False)
    sides, start = [0, 0], 0
    rows: Rows = []
    for v in range(n):
        side = v % 2 if is_regular else dice.below(2)
        start = max(start, v - (reach if is_regular else dice.between(reach // 2, 2 * reach + 2)))
        append(rows, sides[1 - side] >> start << start)
        sides[side] |= 1 << v
    return rows


def _spans(n: int, longest: int, dice: Dice) -> list[_Span]:
    return [(low := dice.below(_LINE), low + dice.below(longest)) for _ in range(n)]


def _any_span(length: int, dice: Dice) -> _Span:
    first, second = dice.below(length), dice.below(length)
    return min(first, second), max(first, second)


def _unless_apart(*lines: Sequence[_Span]) -> Rows:
    """Adjacent unless one lies wholly left of the other on every line."""
    n = len(lines[0])
    left, right = [-1] * n, [-1] * n
    for spans in lines:
        highs = sorted((high, v) for v, (_, high) in enumerate(spans))
        lows = sorted((low, v) for v, (low, _) in enumerate(spans))
        ended = list(accumulate((1 << v for _, v in highs), or_, initial=0))
        begun = list(accumulate((1 << v for _, v in lows), or_, initial=0))
        for v, (low, high) in enumerate(spans):
            left[v] &= ended[bisect_left(highs, (low, 0))]
            right[v] &= begun[n] ^ begun[bisect_right(lows, (high, n))]
    return complement(list(map(or_, left, right)))
