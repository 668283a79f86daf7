"""The proofs are checked, and the Python is held to the deciders that are extracted from them."""

import json
import random
import re
import subprocess
from pathlib import Path

import pytest

from proving import FORMAL, copy_of_the_proofs, coq
from support import ROOT, atlas, decoded, is_wc, near_the_boundary, non_edges, run, shuffled
from wcgref.census.classes import classes_on
from wcgref.conformance.requests.vectors import load_vectors
from wcgref.exact.deletion import deletion_obstruction
from wcgref.exact.insertion import can_insert
from wcgref.graphs.adjacency import BitAdjacency
from wcgref.graphs.simple import SimpleGraph
from wcgref.library.explanation import decide

ANSWER = FORMAL / "answer"


def formally(operation, cases, *options):
    """The reply for each (n, edges, *pair)."""
    requests = (
        " ".join(map(str, [operation, *pair, n, len(edges), *(v for e in edges for v in e)])) + "\n"
        for n, edges, *pair in cases
    )
    replies = subprocess.check_output([ANSWER, *options], input="".join(requests), text=True)
    return replies.splitlines()


def word(verdict):
    return "yes" if verdict else "no"


@coq
def test_the_oracle_agrees_on_every_graph_up_to_7_vertices():
    graphs = [*atlas(), *near_the_boundary(100, [9, 14, 20], seed=1)]
    assert formally("recognize", graphs) == [word(is_wc(*graph)) for graph in graphs]


@coq
@pytest.mark.parametrize("rule", ["exact", "repaired"])
def test_the_vectors_up_to_30_vertices_are_formally_checked(rule):
    formally("recognize", [])
    report = json.loads(run("conform", "--json", "--", ANSWER, "--rule", rule).stdout)
    small = [v for v in load_vectors() if v.request.operation != "generate" and v.request.n <= 30]
    assert (report["passed"], report["failures"]) == (len(small), [])


def graphs_of(which):
    if which == "larger":
        return [g for g in near_the_boundary(240, [9, 11, 14, 18], seed=8) if is_wc(*g)]
    if which == "8":
        rng = random.Random(1)
        return [(8, shuffled(*decoded(c.graph6), rng)) for c in classes_on(8)]
    return [graph for graph in atlas() if is_wc(*graph)]


@coq
@pytest.mark.parametrize("which", ["up to 7", "larger", pytest.param("8", marks=pytest.mark.once)])
def test_each_rule_gives_its_formal_twins_verdict_and_case(which):
    graphs = graphs_of(which)
    pairs = [(n, edges, *pair) for n, edges in graphs for pair in non_edges(n, edges)]
    replies = {}
    for rule in ("published", "repaired", "exact"):
        ours = (decide(SimpleGraph(n, edges), u, v, rule) for n, edges, u, v in pairs)
        replies[rule] = formally("insert", pairs, "--rule", rule, "--case")
        assert replies[rule] == [f"{word(decision)} {decision.case}" for decision in ours]
    assert replies["published"] != replies["repaired"] == replies["exact"]
    in_generator = [word(can_insert(BitAdjacency(n, e), u, v)) for n, e, u, v in pairs]
    assert in_generator == [reply.split()[0] for reply in replies["exact"]]
    present = [(n, edges, *pair) for n, edges in graphs for pair in edges]
    ours = [word(not deletion_obstruction(BitAdjacency(n, e), u, v)) for n, e, u, v in present]
    assert formally("delete", present) == ours


@coq
@pytest.mark.parametrize(
    ("file", "old", "new", "complaint"),
    [
        ("Definitions.v", "hole G k c := 5 <= k", "hole G k c := 6 <= k", "do not build"),
        ("Results.v", "Proof. by_computation. Qed.", "Admitted.", "escape the proof checker"),
    ],
)
def test_the_check_fails_if_a_definition_or_proof_is_broken(file, old, new, complaint):
    copy_of_the_proofs()
    path = Path("specs/formal", file)
    path.write_text(path.read_text("utf-8").replace(old, new, 1), "utf-8")
    done = subprocess.run(["specs/formal/check"], capture_output=True, text=True)
    assert (done.returncode, complaint in done.stderr) == (1, True)


def test_the_table_of_claims_names_each_result_and_no_other():
    results = re.findall(r"^Theorem (\w+)", (FORMAL / "Results.v").read_text("utf-8"), re.M)
    rows = re.findall(
        r"^\|.*\|(.*)\| machine \|$", (ROOT / "specs/trust.md").read_text("utf-8"), re.M
    )
    assert sorted(re.findall(r"`(\w+)`", "".join(rows))) == sorted(results)
