"""Weights in files: as other tools write them, as we do, and only where they are asked for."""

import json
from pathlib import Path

import igraph
import networkx as nx
import pytest

import wcgref
from support import run

WEIGHTS = {30: 2, 10: 0, 20: 5_000_000_000}


def weights_in(name):
    (graph,) = wcgref.read_graphs(name, weighted=True)
    (bare,) = wcgref.read_graphs(name)
    assert "weight" not in bare.vs.attributes()
    return dict(zip(graph.vs["name"], graph.vs["weight"], strict=True))


@pytest.mark.parametrize("kind", [int, float])
@pytest.mark.parametrize("ending", ["graphml", "gml"])
def test_as_networkx_and_igraph_write_them(ending, kind):
    graph = nx.path_graph(WEIGHTS)
    nx.set_node_attributes(graph, {v: kind(w) for v, w in WEIGHTS.items()}, "weight")
    nx.set_edge_attributes(graph, 0.5, "weight")
    getattr(nx, f"write_{ending}")(graph, f"nx.{ending}")
    Path("nx.json").write_text(json.dumps(nx.node_link_data(graph, edges="edges")))
    theirs = igraph.Graph([(0, 1), (1, 2)], edge_attrs={"weight": [0.5, 0.5]})
    theirs.vs["name"], theirs.vs["weight"] = [*map(str, WEIGHTS)], [*map(kind, WEIGHTS.values())]
    theirs.write(f"ig.{ending}")
    for name in (f"nx.{ending}", f"ig.{ending}", "nx.json"):
        assert weights_in(name) == WEIGHTS


GRAPHML = (
    '<graphml><key id="w" for="node" attr.name="weight"><default>7</default></key><graph>'
    '<node id="1"><data key="w">{}</data></node><node id="2"/></graph></graphml>'
)


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("p edge 2 1\nn 2 7\ne 1 2\nn 1 4\n", [4, 7]),
        ("p edge 2 1\nn 2 7\ne 1 2\n", [1, 7]),
        ("2 1 10\n4 2\n7 1\n", [4, 7]),
        ("2 1 111\n9 4 2 3\n9 7 1 3\n", [4, 7]),
        (GRAPHML.format(" 4e0 "), [4, 7]),
    ],
)
def test_as_each_format_defines_them(content, expected):
    Path("graph").write_text(content)
    assert list(weights_in("graph").values()) == expected


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("a b 3\n", "no weights"),
        ("p edge 2 1\ne 1 2\n", "no weights"),
        ("2 1 1\n2 3\n1 3\n", "no weights"),
        ("p edge 2 0\nn 1 1.5\nn 2 1\n", "line 2: the weight of vertex 1 must be an integer"),
        ("p edge 2 0\nn 1 -1\nn 2 1\n", "found '-1'"),
        ("p edge 1 0\nn 1 1\nn 1 2\n", "line 3: vertex 1 has two"),
        ("p edge 1 0\nn 2 1\n", "vertex 2 is outside"),
        ("p edge 1 0\nn 1 1e9999\n", "limit of 4000 digits"),
        ('{"n": 2, "edges": [], "weights": [1]}', "a list of 2"),
        ('{"n": 2, "edges": [], "weights": [1, true]}', "vertex 1 must"),
        ('graph [ node [ id 1 weight 2 ] node [ id 2 label "b" ] ]', "vertex '2' has no weight"),
        (GRAPHML.format("NaN"), "vertex '1' must"),
    ],
)
def test_bad_or_missing_weights_are_named_and_matter_only_when_asked_for(content, cause):
    result = run("solve", "--weighted", input=content)
    assert (result.exit_code, cause in result.stderr) == (2, True), result.stderr
    assert run("solve", input=content).exit_code == 0


@pytest.mark.parametrize("ending", ["json", "clq", "graphml", "gml"])
def test_what_we_write_comes_back(ending):
    assert run("assorted", 9, "--weights", 10**12, "--seed", 4, "-o", f"g.{ending}").exit_code == 0
    expected = next(wcgref.assorted_graphs(9, 1, 4, weights=10**12))
    wcgref.write_graphs(expected, f"h.{ending}", weighted=True)
    for stem in "gh":
        (graph,) = wcgref.read_graphs(f"{stem}.{ending}", weighted=True)
        assert graph.vs["weight"] == expected.vs["weight"]
    if ending.startswith("g"):
        assert igraph.load(f"g.{ending}").vs["weight"] == expected.vs["weight"]
        theirs = getattr(nx, f"read_{ending}")(f"g.{ending}")
        assert [weight for _, weight in theirs.nodes("weight")] == expected.vs["weight"]


@pytest.mark.parametrize("how", ["--format graph6", "-o g.csv", "-o g.metis", "--format dot"])
def test_a_format_without_weights_is_refused(how):
    result = run("assorted", 5, "--weights", 9, *how.split())
    assert (result.exit_code, "weights are not written" in result.stderr) == (2, True)
    assert not [*Path().iterdir()]


def test_solving_with_weights_refuses_a_hole_and_leaves_out_a_large_clique():
    hole = {"n": 5, "edges": [[v, (v + 1) % 5] for v in range(5)], "weights": [1] * 5}
    result = run("solve", "--weighted", "--verify", input=json.dumps(hole))
    assert (result.exit_code, "hole" in result.stdout) == (1, True)
    large = json.dumps({"n": 5001, "edges": [[0, 1]], "weights": [2] * 5001})
    result = run("solve", "--weighted", input=large)
    assert "independent set 10000" in result.stdout
    assert "clique is left out" in result.stderr
