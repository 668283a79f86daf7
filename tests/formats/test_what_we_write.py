"""Our files in the readers of other tools."""

import csv
import shutil
import subprocess
from pathlib import Path

import igraph
import networkx as nx
import pytest
from hypothesis import given

import wcgref
from support import ROOT, graphs, normal

FORMULAS = ["=1+1", "+a", "-b", "@c", '=HYPERLINK("x",1)', " =d", "\t=e", "'=f", "'g", "-1"]
JARS = Path("/usr/share/java")


def named_path(names):
    return igraph.Graph(len(names), nx.path_graph(len(names)).edges, vertex_attrs={"name": names})


@pytest.mark.parametrize(("ending", "separator"), [("csv", ","), ("tsv", "\t")])
def test_no_name_becomes_a_formula(ending, separator):
    wcgref.write_graphs(named_path(FORMULAS), f"graph.{ending}")
    text = Path(f"graph.{ending}").read_text()
    header, *rows = csv.reader(text.splitlines(), delimiter=separator)
    assert (header, len(rows)) == (["source", "target"], len(FORMULAS) - 1)
    assert {cell[0] for row in rows for cell in row} == {"'"}
    assert next(wcgref.read_graphs(f"graph.{ending}")).vs["name"] == FORMULAS


@given(graphs())
def test_igraph_loads_every_graph_that_its_formats_can_hold(graph):
    n, edges = graph
    on_edges = {v for edge in edges for v in edge}
    if n - 1 in on_edges:
        wcgref.write_graphs(igraph.Graph(n, edges), "graph.edgelist")
        theirs = igraph.load("graph.edgelist", directed=False)
        assert (theirs.vcount(), theirs.get_edgelist()) == graph
    if len(on_edges) == n > 0:
        names = ["#a", "source", "target", 'b"', "Zoë", "1.0", "1", "x,y", "%"][:n]
        wcgref.write_graphs(igraph.Graph(n, edges, vertex_attrs={"name": names}), "graph.ncol")
        for back in (igraph.load("graph.ncol"), *wcgref.read_graphs("graph.ncol")):
            index = [names.index(name) for name in back.vs["name"]]
            assert normal((index[u], index[v]) for u, v in back.get_edgelist()) == edges


def test_metis_lists_each_vertexs_neighbours_in_order():
    wcgref.write_graphs(igraph.Graph([(0, 3), (1, 2), (0, 2), (0, 1)]), "g.metis")
    assert Path("g.metis").read_text() == "4 4\n2 3 4\n1 3\n1 2\n1\n"


def test_a_symmetric_matrix_market_file_has_its_entries_below_the_diagonal():
    wcgref.write_graphs(igraph.Graph([(0, 2), (1, 2)]), "g.mtx")
    assert Path("g.mtx").read_text().splitlines()[1:] == ["3 3 2", "3 1", "3 2"]


@pytest.mark.peer
@pytest.mark.skipif(not (JARS / "jgrapht-io.jar").exists(), reason="needs JGraphT")
@pytest.mark.skipif(not shutil.which("java"), reason="needs Java")
def test_jgrapht_validates_our_graphml():
    names = ["New York", "New_x0020_York", "Zoë", "東京", "<&>", "1", "µ²", "😀", "a\nb"]
    wcgref.write_graphs(named_path(names), "graph.graphml")
    jars = ":".join(str(JARS / f"{name}.jar") for name in ("jgrapht-core", "jgrapht-io"))
    command = ["java", "-cp", jars, ROOT / "tests/formats/CountGraphML.java", "graph.graphml"]
    assert subprocess.run(command, capture_output=True, text=True).stdout == "9 8\n"
