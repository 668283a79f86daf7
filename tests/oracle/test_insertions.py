"""``first_wrong_insertion``, held to the search of the whole graph."""

import random

import pytest

import wcgref
from support import atlas, is_wc, non_edges, normal, ring, weakly_chordal_atlas
from wcg_oracle import check_obstruction, find_obstruction, first_wrong_insertion
from wcgref.generators.methods import steps_of
from wcgref.generators.recipe import Recipe
from wcgref.generators.steps import Proposal, Start
from wcgref.verification import insertions


def judge_every_pair(graphs):
    wrong = 0
    for n, edges in graphs:
        for u, v in non_edges(n, edges):
            expected = None if is_wc(n, [*edges, (u, v)]) else 0
            assert first_wrong_insertion(n, edges, [(u, v)]) == expected, (n, edges, u, v)
            assert first_wrong_insertion(n, edges, [(v, u)]) == expected, (n, edges, u, v)
            wrong += expected == 0
    return wrong


def test_every_pair_of_every_graph_up_to_7_vertices():
    assert judge_every_pair(weakly_chordal_atlas()) > 100


@pytest.mark.slow
def test_every_pair_of_every_graph_on_8_vertices():
    assert judge_every_pair((8, g.get_edgelist()) for g in wcgref.all_graphs(8)) > 1000


def test_the_pair_that_spoils_a_larger_graph():
    kinds = set()
    for graph in wcgref.assorted_graphs(25, 300, 1, near_misses=True):
        if (pair := graph["pair"]) in (edges := graph.get_edgelist()):
            assert first_wrong_insertion(25, set(edges) - {pair}, [pair]) == 0
            kinds.add(find_obstruction(25, edges).kind)
    assert kinds == {"hole", "antihole"}


def test_any_order_of_any_small_graphs_edges():
    rng = random.Random(1)
    for n, edges in atlas()[::3]:
        order = rng.choices(edges, k=2 * len(edges))  # with repeats
        expected = next((i for i in range(len(order)) if not is_wc(n, order[: i + 1])), None)
        assert first_wrong_insertion(n, [], order) == expected


@pytest.mark.filterwarnings("ignore:the published rule")
@pytest.mark.parametrize("most_searched", [0, 1000], ids=["by certificate", "by search"])
def test_a_run_under_published_stops_where_the_whole_search_does(most_searched, monkeypatch):
    monkeypatch.setattr(insertions, "_MOST_SEARCHED", most_searched)
    stopped = 0
    for seed in range(25):
        edges, pair = [], None
        for step in steps_of(recipe := Recipe(14, 36, rule="published"), seed):
            edges = list(step.edges) if isinstance(step, Start) else edges
            if isinstance(step, Proposal):
                edges += normal([step[:2]])
                if not is_wc(14, edges):
                    pair = edges[-1]
                    break
        try:
            insertions.build_verified(14, steps_of(recipe, seed))
        except wcgref.WrongInsertionError as error:
            assert error.pair == pair
            assert check_obstruction(14, edges, *vars(error.obstruction).values())
            stopped += 1
        else:
            assert pair is None
    assert 0 < stopped < 25


@pytest.mark.parametrize("bad", [(2, 2), (0, 5), (-1, 0), (0,), (0, 1, 2)])
def test_what_is_no_edge_raises_once_it_is_reached(bad):
    with pytest.raises(ValueError, match=r"not an edge|unpack"):
        first_wrong_insertion(5, [], [(0, 1), bad])
    later = iter([*ring(5), bad])
    assert (first_wrong_insertion(5, [], later), next(later)) == (4, bad)
