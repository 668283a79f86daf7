"""What each source of graphs is worth: how soon it exposes a false claim or a wrong algorithm."""

import random
from collections import Counter
from contextlib import suppress
from functools import cache, partial
from itertools import combinations, islice
from pathlib import Path
from statistics import median_high

import hypothesis
import igraph
import networkx as nx
from hypothesis.errors import FailedHealthCheck, NoSuchExample
from timing import JGRAPHT, seconds, table

import wcgref
import wrong_shortcuts as wrong
from wcgref import strategies
from wcgref.assorted.families import MAKERS, WITHOUT_NEAR_MISSES
from wcgref.conformance.protocol import Problem
from wcgref.conformance.subjects.adapter import AdapterSubject
from wrong_shortcuts import co
from wrong_solvers import grown
from wrong_solvers import rows as rows_of

N, MOST, RUNS = 30, 1000, 3


def most_twins(g):
    return max(Counter(frozenset(row) for row in g.get_adjlist() if row).values(), default=0)


FALSE = {
    "it or its complement is chordal": lambda g: g.is_chordal() or co(g).is_chordal(),
    "at most one component has a square": lambda g: (
        sum(not p.is_chordal() for p in g.decompose()) < 2
    ),
    "no 8 vertices are twins": lambda g: most_twins(g) < 8,
    "distances are below 12": lambda g: not g.vcount() or g.diameter() < 12,
    "a regular one is chordal": lambda g: len(set(g.degree())) != 1 or g.is_chordal(),
    "there are at most n² maximal cliques": lambda g: (
        len(g.maximal_cliques(max_results=g.vcount() ** 2 + 1)) <= g.vcount() ** 2
    ),
    "a bipartite one has under 3n edges": lambda g: (
        not g.is_bipartite() or g.ecount() <= max(3 * g.vcount() - 1, 0)
    ),
    "DSATUR is optimal": lambda g: (
        len(set(g.vertex_coloring_greedy("dsatur"))) == (g.vcount() and g.clique_number())
    ),
}
WRONG = [
    wrong.drops_a_whole_class_of_true_twins,
    wrong.looks_at_the_two_largest_components,
    wrong.says_yes_given_a_universal_vertex,
    wrong.says_yes_to_a_dense_bipartite_graph,
]


@cache
def _generated(method, run):
    rng = random.Random(run)
    sizes = (rng.randint(N, N * (N - 1) // 4) for _ in range(MOST))
    graphs = (wcgref.generate(N, m, rng.getrandbits(63), method=method) for m in sizes)
    return [co(graph) if i % 2 else graph for i, graph in enumerate(graphs)]


def _plain_random(n, rng):
    p = rng.random()
    return igraph.Graph(n, [pair for pair in combinations(range(n), 2) if rng.random() < p])


def _source(name, is_near, run):
    if name == "assorted":
        return wcgref.assorted_graphs(N, MOST, run, near_misses=is_near)
    rng = random.Random(run)
    if name == "G(n, p)":
        return (_plain_random(N, rng) for _ in range(MOST))
    graphs = _generated(name, run)
    return (wrong.changed(g, *rng.sample(range(N), 2)) for g in graphs) if is_near else graphs


def _by_hypothesis(holds, is_near, run):
    verdicts, found = [], None

    def fails(graph):
        verdicts.append(not holds(graph))
        return verdicts[-1]

    strategy = (strategies.near_misses if is_near else strategies.graphs)(max_n=N)
    phases = [hypothesis.Phase.generate, hypothesis.Phase.shrink]
    settings = hypothesis.settings(max_examples=MOST, database=None, phases=phases)
    with suppress(NoSuchExample):
        found = hypothesis.find(strategy, fails, settings=settings, random=random.Random(run))
    if found is None:
        return MOST + 1, (N + 1, 0)
    return verdicts.index(True) + 1, (found.vcount(), found.ecount())


def worth():
    def shown(counts):
        return count if (count := median_high(counts)) <= MOST else "none"

    def row(name, holds, is_near):
        def first(source, run):
            graphs = enumerate(_source(source, is_near, run), 1)
            return next((i for i, graph in graphs if not holds(graph)), MOST + 1)

        counts, sizes = zip(*(_by_hypothesis(holds, is_near, r) for r in range(RUNS)), strict=True)
        firsts = (shown([first(source, run) for run in range(RUNS)]) for source in sources)
        size = median_high(sizes)
        return name, *firsts, shown(counts), size if size[0] <= N else ""

    sources = ["G(n, p)", "separator", "walk", "assorted"]
    claims = [(name, holds, False) for name, holds in FALSE.items()]
    for shortcut in WRONG:
        name = shortcut.__name__.replace("_", " ")
        claims.append((name, lambda g, f=shortcut: bool(f(g)) == wrong.right(g), True))
    header = ["false claim, or wrong recogniser", *sources, "strategy", "shrunk to (n, m)"]
    table("Graphs needed", header, (row(*claim) for claim in claims))


@cache
def _jgrapht():
    adapter = Path(__file__).parents[2] / "specs/adapters/JGraphTAdapter.java"
    return AdapterSubject(["java", "-cp", JGRAPHT, adapter], 60)


def _cover_is_wrong(graph, weights):
    """NetworkX gives the optimum, so that graphs outside the class can be judged too."""
    problem = Problem("weighted-independent-set", graph.vcount(), graph.get_edgelist(), weights)
    chosen, other = list(map(int, _jgrapht().ask(problem).split()[1:])), co(graph).to_networkx()
    nx.set_node_attributes(other, dict(enumerate(weights)), "weight")
    is_best = sum(weights[v] for v in chosen) == nx.max_weight_clique(other)[1]
    return not is_best or graph.induced_subgraph(chosen).ecount() > 0


def real_faults():
    rng, count = random.Random(1), 2000

    def is_wrong(graph, most):
        return _cover_is_wrong(graph, [rng.randint(1, most) for _ in graph.vs])

    sizes = [rng.randint(21, 40) for _ in range(count)]
    plain = [_plain_random(n, rng) for n in sizes]
    assorted = [next(wcgref.assorted_graphs(n, 1, seed)) for seed, n in enumerate(sizes)]
    rows = (
        (name, *(f"{sum(is_wrong(g, most) for g in gs) / count:.2%}" for gs in (plain, assorted)))
        for name, most in (("all 1", 1), ("1 to 10", 10), ("1 to 1,000", 1000))
    )
    table("JGraphT's vertex cover is wrong on", ["weights", "G(n, p)", "assorted"], rows)


def shrinking():
    def row(name, graphs, fails):
        def counted(graph):
            calls[-1] += 1
            return fails(graph)

        calls, sizes, times = [], [], []
        for graph in islice(filter(fails, graphs), 12):
            calls.append(0)
            times.append(
                seconds(lambda g=graph: sizes.append(wcgref.shrink(g, counted).vcount()), 1)
            )
        return (
            name,
            len(calls),
            f"{min(sizes)} to {max(sizes)}",
            median_high(calls),
            max(calls),
            max(times),
        )

    def weighted():
        return wcgref.assorted_graphs(40, 3000, 1, weights=1000)

    def cover_fails(graph):
        weights = graph.vs["weight"] if graph.vcount() else [0]
        return 0 not in weights and _cover_is_wrong(graph, weights)

    def greed_fails(graph):
        weights = graph.vs["weight"] if graph.vcount() else []
        greedy = grown(rows_of(graph), [], lambda v, _: weights[v])
        return sum(weights[v] for v in greedy) < wcgref.max_weight_clique(graph, weights).weight

    def two_optima_tie(graph):
        weights = graph.vs["weight"] if graph.vcount() else []
        best = wcgref.max_weight_clique(graph, weights).weight
        return (
            best > 1500
            and abs(best - wcgref.max_weight_independent_set(graph, weights).weight) < 30
        )

    large = (wcgref.generate(10**4, 3 * 10**4, seed, proposals="local") for seed in range(3))
    rows = [
        row("JGraphT's vertex cover is wrong", weighted(), cover_fails),
        row("the heaviest vertex first is not optimal", weighted(), greed_fails),
        row("both optima are above 1,500, and within 30", weighted(), two_optima_tie),
        row(
            "DSATUR is not optimal, n = 40",
            wcgref.assorted_graphs(40, 3000, 1),
            lambda g: not FALSE["DSATUR is optimal"](g),
        ),
        row(
            "two components have a square, n = 10,000",
            (g + igraph.Graph.Ring(4) for g in large),
            lambda g: not FALSE["at most one component has a square"](g),
        ),
    ]
    table(
        "Shrinking",
        ["failure", "graphs", "vertices left", "calls, median", "most", "slowest"],
        rows,
    )


def drawing():
    """Hypothesis calls a strategy unhealthy if its first ten examples take a second."""

    def row(make, n, family):
        def is_healthy():
            with suppress(FailedHealthCheck):
                return test() is None
            return False

        settings = hypothesis.settings(max_examples=10, database=None, suppress_health_check=[])
        test = settings(hypothesis.given(make(n, n, family=family, weights=9))(lambda graph: None))
        verdicts = []
        worst = max(seconds(lambda: verdicts.append(is_healthy()), 1) for _ in range(5))
        return worst, make.__name__, n, family or "", f"{sum(verdicts)} of 5"

    bounds = [(64, None), (2000, None)]
    bounds += [({"separator": 40, "peripheral": 40, "walk": 24}.get(f, 128), f) for f in MAKERS]
    rows = [row(strategies.graphs, *bound) for bound in bounds]
    rows += [row(strategies.near_misses, n, f) for n, f in bounds if f not in WITHOUT_NEAR_MISSES]
    header = ["ten examples, at worst", "strategy", "n", "family", "health checks passed"]
    table(f"The slowest of {len(rows)} strategies", header, sorted(rows)[-3:])


def assorting():
    def row(n, count):
        make = partial(wcgref.assorted_graphs, n, count, 1)
        times = (seconds(lambda m=m: sum(1 for _ in make(near_misses=m))) for m in (False, True))
        return n, *(f"{count / time:,.0f}" for time in times)

    table("Graphs a second", ["N", "assorted", "near misses"], [row(40, 2000), row(1000, 30)])
