"""New vertices for a weakly chordal graph, which a rarer reduction removes again.

Each function gives the larger graph, or None if this try would have left the class.
"""

from wcgref.assorted.dice import Dice
from wcgref.assorted.mix import is_admissible
from wcgref.assorted.operations import Rows, append, as_graph, members, some_clique, toggled
from wcgref.exact.recognition import is_weakly_chordal

_TRIES = 4


def with_a_funnel(rows: Rows, dice: Dice) -> Rows | None:
    """A vertex that sees a clique and one more. With a clique of one, it is a vertex to fold."""
    return _beside_a_clique(rows, dice.choice((1, 2, 2, 2, 3, 3)), 1, dice)


def with_twins(rows: Rows, dice: Dice) -> Rows | None:
    """Two of degree 3."""
    size = dice.choice((1, 1, 2))
    if grown := _beside_a_clique(rows, size, 3 - size, dice):
        append(grown, grown[-1])
    return grown


def with_a_desk(rows: Rows, dice: Dice) -> Rows | None:
    """A new 4-cycle. Each pair of its opposite corners sees one or two old vertices."""
    x, y = some_clique(rows, 2, dice)
    other_x = dice.choice(members(rows[y]))
    other_y = dice.choice(members(rows[x] & rows[other_x]))
    rows, first_two = rows.copy(), 3 << len(rows)
    for neighbours in [(1 << x) | (1 << other_x)] * 2 + [(1 << y) | (1 << other_y) | first_two] * 2:
        append(rows, neighbours)
    return rows if is_weakly_chordal(as_graph(rows)) else None


def _beside_a_clique(rows: Rows, size: int, others: int, dice: Dice) -> Rows | None:
    """With a new vertex, which sees a clique and so many vertices at distance 2 from its first."""
    clique, rows, new = some_clique(rows, size, dice), rows.copy(), len(rows)
    append(rows, sum(1 << v for v in clique))
    for _ in range(others):
        between = dice.choice(members(rows[clique[0]]))
        far = members(rows[between] & ~(rows[clique[0]] | rows[new]))
        drawn = (dice.choice(far) for _ in far[:_TRIES])
        if (other := next((u for u in drawn if is_admissible(rows, u, new)), None)) is None:
            return None
        rows = toggled(rows, other, new)
    return rows
