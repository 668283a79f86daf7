"""The requests of editions 3 and 4 for recognisers: obstructions at the far end of large graphs."""

from wcgref.assorted.dice import Dice
from wcgref.assorted.families import MAKERS, Family
from wcgref.assorted.grown import empty, ladder, path, tree
from wcgref.assorted.mix import is_admissible, some_pair
from wcgref.assorted.near_misses import open_hole
from wcgref.assorted.operations import (
    Rows,
    as_graph,
    complement,
    glue,
    join,
    rows_of,
    substitute,
    toggled,
    union,
)
from wcgref.conformance.requests.constructions import LONGEST_REQUEST, Tagged, ask_about, shuffled

_HALF_FULL: list[tuple[Family, int]] = [
    ("permutation", 70), ("trapezoid", 100), ("tolerance", 136), ("permutation", 176),
    ("distance-hereditary", 260),
]  # fmt: skip


def large_graphs() -> Tagged:
    yield from _at_the_far_end(Dice(200))
    yield from _half_full(Dice(201))


def past_ten_bits() -> Tagged:
    """The core has the vertices 1 and 1,025. To take them for one changes the answer."""
    opened, co_opened = open_hole(5), complement(open_hole(6))
    cases = [
        (toggled(opened, 0, 1), (2, 4), None),
        (toggled(co_opened, 0, 1), (2, 3), None),
        (path(6), (0, 5), None),
        (opened, (2, 4), (0, 1)),
        (co_opened, (2, 3), (0, 1)),
    ]
    for core, alike, pair in cases:
        # The others are the leaves of a star, so that no renumbering of a component hides it.
        labels = [1 + 1024 * alike.index(v) if v in alike else 2 + v for v in range(len(core))]
        edges = [(labels[u], labels[v]) for u, v in as_graph(core).edges]
        edges += [(0, v) for v in range(1, 1026) if v == labels[1] or v not in labels]
        graph = as_graph(rows_of(1026, edges))
        yield ask_about(graph, pair and (labels[pair[0]], labels[pair[1]])), ["past-1024"]


def _backwards(rows: Rows, tag: str, is_change: bool = False) -> Tagged:
    """The core comes last. Its pair is changed already, or is the one to change."""
    graph = as_graph(rows).relabelled(range(len(rows))[::-1])
    pair = graph.n - 2, graph.n - 1
    yield ask_about(graph, pair) if is_change else ask_about(graph.toggled(*pair)), [tag]


def _at_the_far_end(dice: Dice) -> Tagged:
    for n in (140, 300, 530, 1104):
        cores = [open_hole(5), open_hole(8), complement(open_hole(6)), complement(open_hole(7))]
        if n < 1000:
            cores.append(complement(open_hole(12)))
        for i, core in enumerate(cores):
            more = n - len(core) + 1
            if n < 1000:
                host = (path(more), tree(more, dice), tree(more, dice), ladder(more))[(i + n) % 4]
            else:
                host = _broom(more)
            rows = glue(core, [len(core) - 1], host, [0])
            yield from _backwards(rows, "last-vertices")
            if i in (0, 2):
                yield from _backwards(rows, "last-vertices", is_change=True)
    # An insertion makes this antihole, where a deletion makes the others.
    with_chord = toggled(toggled(complement(open_hole(6)), 0, 1), 0, 3)
    for n in (300, 1104):
        graph = as_graph(union(_broom(n - 6), with_chord))
        yield ask_about(graph, (n - 6, n - 3)), ["last-vertices"]


def _broom(n: int) -> Rows:
    """A path that ends in a star. On a long path alone, a plain search takes over ten seconds."""
    return glue(path(100), [99], join([0], empty(n - 100)), [0])


def _half_full(dice: Dice) -> Tagged:
    """As full as a line allows. The core is a module, or a pair of the host itself is wrong."""
    for turn, (family, n) in enumerate(_HALF_FULL):
        host = _host(family, n, dice)
        typical = sorted(range(n), key=lambda v: host[v].bit_count())[n // 2]
        order = [typical, *(v for v in range(n) if v != typical)]
        frame = [sum(1 << i for i, u in enumerate(order) if (host[v] >> u) & 1) for v in order]
        for core in (open_hole(6 + turn % 2), complement(open_hole(7 - turn % 2))):
            yield from _backwards(substitute(frame, [core, *[[0]] * (n - 1)]), "half-full")
        pairs = (some_pair(host, dice) for _ in range(1000))
        wrong = next(pair for pair in pairs if not is_admissible(host, *pair))
        if n < 150:
            yield shuffled(ask_about(as_graph(host), wrong), dice), ["half-full"]
            yield shuffled(ask_about(as_graph(toggled(host, *wrong))), dice), ["half-full"]
        yield ask_about(as_graph(host)), ["half-full"]


def _host(family: Family, n: int, dice: Dice) -> Rows:
    most = min(0.3 * n * n, LONGEST_REQUEST / 8.2)
    while True:
        rows = MAKERS[family](n, dice)
        if 0.7 * most < sum(row.bit_count() for row in rows) / 2 < most:
            return rows
