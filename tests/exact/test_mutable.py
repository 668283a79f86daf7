import copy
import pickle

import igraph
import networkx as nx
import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule

import wcg_oracle
import wcgref
from support import is_wc, non_edges, normal, ring, toggled, weakly_chordal_atlas

N = 9


class AgainstTheOracle(RuleBasedStateMachine):
    @initialize(m=st.integers(0, 36), seed=st.integers(0, 99))
    def start(self, m, seed):
        self.edges = normal(wcg_oracle.two_pair_graph(N, m, seed))
        self.graph = wcgref.WeaklyChordalGraph(igraph.Graph(N, self.edges))

    @rule(pair=st.sampled_from(non_edges(N, [])), flipped=st.booleans())
    def change(self, pair, flipped):
        present, changed = pair in self.edges, toggled(self.edges, *pair)
        allowed = is_wc(N, changed)
        u, v = pair[::-1] if flipped else pair
        assert self.graph.has_edge(u, v) == present
        assert self.graph.can_insert(u, v) == (allowed and not present)
        assert self.graph.can_delete(u, v) == (allowed and present)
        if not present:
            assert wcgref.explain(self.graph.to_igraph(), u, v, "repaired").accepted == allowed
        apply = self.graph.delete if present else self.graph.insert
        if allowed:
            apply(u, v)
            self.edges = changed
        else:
            with pytest.raises(wcgref.NotWeaklyChordalError) as refusal:
                apply(u, v)
            found = refusal.value.obstruction
            assert wcg_oracle.check_obstruction(N, changed, found.kind, found.vertices)

    @invariant()
    def holds_the_same_edges(self):
        assert self.graph.edges() == self.graph.to_igraph().get_edgelist() == self.edges
        assert (self.graph.n, self.graph.m) == (N, len(self.edges))


TestAgainstTheOracle = AgainstTheOracle.TestCase
TestAgainstTheOracle.settings = settings(max_examples=60, stateful_step_count=40)


def test_the_lists_of_pairs_are_the_oracles():
    for n, edges in weakly_chordal_atlas()[::4]:
        graph = wcgref.WeaklyChordalGraph(igraph.Graph(n, edges))
        allowed = [pair for pair in non_edges(n, []) if is_wc(n, toggled(edges, *pair))]
        assert graph.admissible_pairs() == [pair for pair in allowed if pair not in edges]
        assert graph.deletable_edges() == [pair for pair in allowed if pair in edges]


def test_a_long_path_lists_its_pairs_without_trying_them_all():
    graph = wcgref.WeaklyChordalGraph(nx.path_graph(5000))
    assert graph.admissible_pairs() == [
        (u, v) for u in range(5000) for v in (u + 2, u + 3) if v < 5000
    ]


def test_names_go_in_and_come_out():
    given = nx.path_graph("abcde")
    graph = wcgref.WeaklyChordalGraph(given)
    with pytest.raises(ValueError, match="inserting a-e would make the hole a-e-d-c-b") as refusal:
        graph.insert("a", "e")
    assert pickle.loads(pickle.dumps(refusal.value)).obstruction.vertices == tuple("aedcb")
    before = copy.deepcopy(graph)
    graph.insert("a", 3)
    assert graph.has_edge("d", "a")
    assert graph.to_igraph().vs["name"] == graph.vertices() == list("abcde")
    assert not given.has_edge("a", "d")
    assert not before.has_edge("a", "d")


def test_a_number_is_never_an_index_where_names_are_numbers():
    graph = wcgref.WeaklyChordalGraph(nx.path_graph([1, 2, 3]))
    assert graph.has_edge(2, 3)
    with pytest.raises(wcgref.ArgumentError, match="no vertex 0"):
        graph.has_edge(0, 1)


def test_refusals_that_have_no_obstruction():
    graph = wcgref.WeaklyChordalGraph(nx.path_graph(3))
    for change, pair in ((graph.insert, (0, 1)), (graph.delete, (0, 2)), (graph.insert, (1, 1))):
        with pytest.raises(wcgref.ArgumentError):
            change(*pair)
    assert graph.edges() == [(0, 1), (1, 2)]


def test_it_cannot_start_from_a_hole():
    with pytest.raises(wcgref.NotWeaklyChordalError, match="hole 0-1-2-3-4"):
        wcgref.WeaklyChordalGraph(igraph.Graph(ring(5)))
