"""What every method promises: the size, weak chordality, and the same graph for the same seed."""

from itertools import islice

import igraph
import networkx as nx
import pytest

import wcg_oracle
import wcgref
from support import ALL, as_networkx, is_wc, non_edges, normal
from wcgref.census.enumeration import canonical_form
from wcgref.chance import SplitMix64
from wcgref.generators.methods import steps_of
from wcgref.generators.proposals import StuckError, UniformProposer, insert_until
from wcgref.generators.recipe import METHODS, Recipe
from wcgref.generators.steps import Proposal, Start, build
from wcgref.verification.insertions import build_verified

OPTIONS = [{"method": method} for method in METHODS if method != "walk"]
OPTIONS += [{"method": "walk", "sweeps": 3}, {"proposals": "local"}, {"proposals": "uniform-near"}]


@pytest.mark.parametrize("complement", [False, True])
@pytest.mark.parametrize("options", OPTIONS, ids=str)
def test_every_size_up_to_a_bound(options, complement):
    method = options.get("method", "separator")
    for n in range(8 if method == "uniform" else 12):
        for m in range(n * (n - 1) // 2 + 1):
            graph = wcgref.generate(n, m, n + m, complement=complement, **options)
            assert (graph.vcount(), graph.ecount(), graph.is_simple()) == (n, m, True)
            assert is_wc(n, graph.get_edgelist())
            if (
                n
                and m >= n - 1
                and not complement
                and method in ("separator", "two-pair", "chordal")
            ):
                assert graph.is_connected()
            assert graph.is_chordal() or method not in ("chordal", "two-pair") or complement


def proposals_along(recipe, seed):
    edges = []
    for step in steps_of(recipe, seed, narrate=True):
        if isinstance(step, Start):
            edges = list(step.edges)
        elif isinstance(step, Proposal):
            assert (step.u, step.v) not in edges
            yield step, [*edges, (step.u, step.v)]
            edges += [(step.u, step.v)] * step.accepted


@pytest.mark.parametrize("proposals", ["uniform", "uniform-near", "local"])
@pytest.mark.parametrize(("n", "m"), [(9, 36), (14, 60), (20, 50), (30, 80)])
def test_every_verdict_along_a_run_is_the_oracles(n, m, proposals):
    verdicts = []
    for step, edges in proposals_along(Recipe(n, m, proposals=proposals), seed=n):
        assert step.accepted == (wcg_oracle.find_obstruction_through(n, edges, step.u) is None)
        verdicts.append(step.accepted)
    assert set(verdicts) == {True, False}


def test_every_verdict_of_the_chordal_method_is_igraphs():
    for seed in range(5):
        for step, edges in proposals_along(Recipe(14, 60, "chordal"), seed):
            assert step.accepted == igraph.Graph(14, edges).is_chordal()


def test_the_peripheral_method_leaves_haywards_rule_only_at_a_dead_end():
    def is_peripheral(edges, u, v):
        graph = as_networkx(9, edges)
        only_u, only_v = (set(graph[x]) - {y, *graph[y]} for x, y in ((u, v), (v, u)))
        return all(graph.has_edge(a, b) for a in only_u for b in only_v)

    dead_ends = 0
    for seed in range(15):
        for step, edges in proposals_along(Recipe(9, 30, "peripheral"), seed):
            if step.case == "peripheral":
                assert step.accepted == is_peripheral(edges, step.u, step.v)
            elif step.accepted:
                dead_ends += 1
                assert not any(is_peripheral(edges[:-1], *p) for p in non_edges(9, edges[:-1]))
    assert dead_ends > 0


@pytest.mark.slow
def test_the_peripheral_method_reaches_every_graph_on_6_vertices():
    reached = set()
    for m in range(16):
        wanted = len(reached) + wcgref.count_by_edges(6)[m]
        for seed in range(20_000):
            reached.add(canonical_form(build(6, steps_of(Recipe(6, m, "peripheral"), seed))))
            if len(reached) == wanted:
                break
    assert len(reached) == ALL[6]
    assert all(is_wc(*form) for form in reached)


@pytest.mark.parametrize("proposals", ["uniform", "uniform-near", "local"])
def test_exact_and_repaired_take_the_same_steps(proposals):
    for seed, (n, m) in enumerate([(8, 28), (12, 40), (20, 60), (30, 80), (50, 150)]):
        exact, repaired = (
            list(steps_of(Recipe(n, m, rule=rule, proposals=proposals), seed, narrate=True))
            for rule in ("exact", "repaired")
        )
        assert exact == repaired


def test_published_warns_finishes_and_is_caught():
    with pytest.warns(wcgref.WcgrefWarning, match="may not be weakly chordal"):
        graphs = [wcgref.generate(14, m, m, rule="published") for m in range(40, 92, 3)]
    assert [graph.ecount() for graph in graphs] == list(range(40, 92, 3))
    assert not all(is_wc(14, graph.get_edgelist()) for graph in graphs)

    with pytest.warns(wcgref.WcgrefWarning), pytest.raises(wcgref.WrongInsertionError) as caught:
        wcgref.generate(50, 150, 1, rule="published", verify=True)
    before = normal(nx.from_graph6_bytes(caught.value.graph6.encode()).edges)
    assert is_wc(50, before)
    hole = caught.value.obstruction.vertices
    assert wcg_oracle.check_obstruction(50, [*before, caught.value.pair], "hole", hole)


def test_verifying_checks_the_starting_graph_too():
    with pytest.raises(wcgref.NotWeaklyChordalError, match="starting graph"):
        build_verified(5, [Start([(0, 1), (1, 2), (2, 3), (3, 4), (0, 4)])])


def test_a_rule_that_refuses_everything_ends_in_an_error():
    class Refuser:
        def accepts(self, u, v):
            return False

    with pytest.raises(StuckError, match="1 of 3 edges"):
        list(insert_until(3, UniformProposer(4, [(0, 1)], SplitMix64(1)), Refuser(), False))


def test_graph_i_depends_only_on_the_seed_and_i():
    def stream(count, seed=5, **options):
        graphs = wcgref.generate_many(12, 25, count, seed, **options)
        return [tuple(graph.get_edgelist()) for graph in islice(graphs, 30)]

    assert stream(30) == stream(10**15) == stream(30, jobs=2)
    assert stream(1) == stream(30)[:1] == [tuple(wcgref.generate(12, 25, 5).get_edgelist())]
    assert len({*stream(30), *stream(30, seed=6)}) == 60


def test_the_two_pair_method_is_the_oracles_generator():
    graph = wcgref.generate(15, 40, 3, method="two-pair")
    assert graph.get_edgelist() == normal(wcg_oracle.two_pair_graph(15, 40, 3))


def test_without_a_seed_graphs_differ():
    assert wcgref.generate(40, 90).get_edgelist() != wcgref.generate(40, 90).get_edgelist()


@pytest.mark.parametrize(
    ("arguments", "options", "cause"),
    [
        ((5, 11), {}, "m must be from 0 to 10, got 11"),
        ((5, -1), {}, "from 0 to 10"),
        ((-1, 0), {}, "n must be from 0 to 5000000"),
        ((5.0, 4), {}, "whole number"),
        ((True, 0), {}, "whole number"),
        ((5, 4, -1), {}, "seed must be from 0"),
        ((5, 4, 2**64), {}, "seed must be from 0"),
        ((5, 4), {"method": "best"}, "method must be one of"),
        ((5, 4), {"engine": None}, "engine must be one of"),
        ((10, 12), {"method": "uniform"}, "up to n = 9"),
        ((5, 4), {"method": "chordal", "rule": "repaired"}, "no meaning for chordal"),
        ((5, 4), {"method": "two-pair", "proposals": "local"}, "no meaning for two-pair"),
        ((5, 4), {"engine": "compiled", "rule": "repaired"}, "compiled engine runs only"),
        ((200_000, 10**6), {}, "use --proposals uniform-near, which has the same law, or"),
        ((200_000, 10), {"complement": True}, "the limit is 50000000"),
    ],
)
def test_what_cannot_be_done_is_refused_with_the_cause(arguments, options, cause):
    with pytest.raises(wcgref.ArgumentError, match=cause):
        wcgref.generate(*arguments, **options)


@pytest.mark.parametrize(
    ("size", "options", "advice"),
    [
        ((90_000, 400_000), {}, "GB; try --proposals uniform-near, which has the same law, or"),
        ((5 * 10**6, 5 * 10**7), {"proposals": "uniform-near"}, r"and \d.\d GB; try .* local"),
        ((10**6, 5 * 10**6), {"proposals": "uniform-near", "engine": "python"}, "GB; .* compiled"),
        ((1000, 250_000), {"proposals": "uniform-near"}, "try --proposals uniform, which has the"),
        ((1500, 10**6), {"engine": "python"}, "--complement, or --engine compiled"),
        ((1000, 5000), {"rule": "repaired"}, "--rule exact"),
        ((20_000, 100_000), {"verify": True, "proposals": "local"}, "check --verify"),
    ],
)
def test_a_long_run_is_announced_before_it_starts(size, options, advice):
    with pytest.warns(wcgref.WcgrefWarning, match=advice):
        wcgref.generate_many(*size, 1, seed=1, **options)
