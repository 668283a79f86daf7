"""A file's own counts are heeded, a real doubt is a warning, and an option that is named works."""

import random
import re
import warnings
from itertools import combinations, permutations
from pathlib import Path

import pytest

import wcgref
from support import read, run, said
from wcgref.formats.text import recording

SNAP = "# Undirected graph: g.txt\n# Nodes: {} Edges: {}\n# FromNodeId\tToNodeId\n"
WITH_GAPS = "10\t35\n35\t907\n10\t907\n907\t1200\n"
BOTH_WAYS = WITH_GAPS + "35\t10\n907\t35\n907\t10\n1200\t907\n"


@pytest.mark.parametrize(("m", "rows"), [(4, WITH_GAPS), (4, BOTH_WAYS), (8, BOTH_WAYS)])
def test_snaps_counts_are_silent_where_they_fit(m, rows):
    assert read(SNAP.format(4, m) + rows, strict=True) == "10-35 10-907 35-907 907-1200"


@pytest.mark.parametrize(
    ("n", "m", "remark"),
    [
        (6, 4, "promises 6 vertices and 4 edges, but 4 and 4 are listed; a vertex on no edge"),
        (4, 5, "truncated"),
        ("1,006", "2,000", "promises 1006 vertices and 2000 edges"),
        (3, 4, "promises 3 vertices"),
        (4, 3, "and 3 edges"),
    ],
)
def test_snaps_counts_are_a_warning_where_they_do_not(n, m, remark):
    with pytest.warns(wcgref.WcgrefWarning, match=remark):
        assert read(SNAP.format(n, m) + WITH_GAPS) == "10-35 10-907 35-907 907-1200"


@pytest.mark.parametrize("m", [4, 5, 6, 7])
def test_snaps_count_may_take_a_loop_as_half_an_edge(m):
    loops = "10\t10\n35\t35\n907\t907\n"
    assert "promises" not in said(SNAP.format(4, m) + WITH_GAPS + loops)
    assert "promises" in said(SNAP.format(4, 8) + WITH_GAPS + loops)


def test_a_directed_list_is_a_warning_only_if_it_loses_something():
    top = "# Directed graph: g.txt\n"
    assert said(top + BOTH_WAYS) == said("a -> b\nb -> a\n", name="g.sif") == ""
    assert "direction is ignored" in said(top + BOTH_WAYS + "10\t1200\n")


@pytest.mark.parametrize(
    ("content", "graph", "remark"),
    [
        ("1 2\n2 3\n-1\n", "1-2 2-3 -1", "line 3: read '-1' .* a mark for the end"),
        ("3\n0 1\n1 2\n-1\n", "0-1 1-2 -1 3", "line 1: .* number of vertices.* line 4"),
        ("2\n10 20\n20 30\n", "10-20 20-30 2", "line 1: .* the number of edges"),
        ("6 0\n", "0-6", "with no edges; choose with header=True or"),
        ("0 1\n1 2\n0 0.5\n1 2e-07\n2 1.5E-3\n", "0-1 0-0.5 1-2 1-2e-07 2-1.5E-3", "'0.5' is read"),
    ],
)
def test_a_row_that_is_plainly_no_edge_is_a_warning(content, graph, remark):
    with pytest.warns(wcgref.WcgrefWarning, match=remark):
        assert read(content) == graph


@pytest.mark.parametrize(
    "content",
    [
        "1 0\n",
        "-2 0\n0 1\n-1\n",
        "-1\n0 1\n",
        "1 2\n2 3\n9\n",
        "2\n0 1\n3 4\n",
        "2\n7\n10 20\n20 30\n",
    ],
)
def test_a_lone_vertex_is_none(content):
    assert said(content) == ""


def test_pajeks_descriptions_are_passed_over_and_its_relations_are_told_of():
    top = '*Network a\n*Description "of\ntwo lines"\n\n*Date 2003\n*By me\n*Vertices\t3\n*Note x\n'
    assert read(top + '*Edges :1 "a"\n1 2\n*Arcs :2\n*Edges :1\n2 3\n', strict=True) == "1-2 2-3"
    for edges in ("*Edges :1\n1 2\n*Edgeslist :2\n2 3\n", "*Edges\n\n1: 1 2\n2: 2 3\n"):
        with pytest.warns(wcgref.WcgrefWarning, match="line 12: a second relation"):
            assert read(top + edges) == "1-2 2-3"
    with pytest.raises(
        wcgref.FormatError, match=r"line 9: the section '\*Egdes' is not understood"
    ):
        read(top + "*Egdes\n1 2\n")


def test_a_small_table_under_a_short_header_is_read_rightly_or_as_its_warning_says():
    rng, silent = random.Random(1), 0
    for _ in range(600):
        k, has_row_numbers = rng.randint(1, 7), rng.random() < 0.4
        pairs = rng.sample(list(combinations(range(1, 7), 2)), k)
        if rng.random() >= 0.5:
            pairs = [(v, rng.randint(v + 1, k + 1)) for v in range(1, k + 1)]
        rows = [
            (i, *pair) if has_row_numbers else (*pair, rng.randint(1, 9))
            for i, pair in enumerate(pairs, 1)
        ]
        text = "from,to\n" + "".join(f"{a},{b},{c}\n" for a, b, c in rows)
        with warnings.catch_warnings(record=True, action="always") as caught:
            found = read(text, "g.csv")
        warning = "".join(str(each.message) for each in caught)
        right = 1 if has_row_numbers else 0
        if "took the first column for row numbers" in warning:
            taken = 1
        elif "took columns 1 and 2" in warning:
            taken = 0
        else:
            taken = right
        edges = sorted({tuple(sorted(row[taken : taken + 2])) for row in rows})
        assert [w for w in found.split() if "-" in w] == [f"{u}-{v}" for u, v in edges if u != v]
        assert taken == right or f"columns=({right + 1}, {right + 2})" in warning, rows
        silent += not caught
    assert silent > 200


def test_weights_that_share_a_few_more_numbers_than_the_ends_are_still_weights():
    assert read("from,to\n4,7,2\n1,5,7\n5,7,9\n2,3,2\n", "g.csv") == "1-5 2-3 4-7 5-7"


@pytest.mark.parametrize("n", [4, 60])
@pytest.mark.parametrize("listing", [combinations, permutations])
def test_a_block_of_weights_is_refused_whether_edges_are_listed_once_or_both_ways(listing, n):
    """The longer file is judged before it has been read to its end."""
    pairs = [(u, v) for u, v in listing(range(n), 2) if abs(u - v) <= 12]
    m = sum(u < v for u, v in pairs)
    with pytest.raises(wcgref.FormatError, match=f"line 2: this is a block of {n} weights"):
        read(f"{n} {m}\n" + "70 " * n + "\n" + "".join(f"{u} {v}\n" for u, v in pairs))


@pytest.mark.parametrize("top", ["", "3\n"])
def test_a_list_with_no_two_names_on_a_row_is_a_warning_in_the_library_too(top):
    with pytest.warns(wcgref.WcgrefWarning, match="no row has two names"):
        read(top + ".XX\nX..\nX.x\n")
    assert read("a\nb\n", format="edgelist") == "a b"


def test_rows_of_neighbours_get_advice_that_works():
    rows = "2 3 4\n1 3\n1 2\n1\n"
    refusal = run("check", input="4\n" + rows).stderr
    assert ("--format" in refusal, "make the first line 'N M'" in refusal) == (False, True)
    assert read("4 4\n" + rows) == "1-2 1-3 1-4 2-3"
    assert "pass --format adjlist" in run("check", input="1 2\n2 3\n3\n").stderr


def test_with_every_option_that_a_message_names_the_file_is_read():
    rng, tried = random.Random(1), 0
    for _ in range(250):
        cells = [*"0123456" * 3, "a", "b", "from", "to"]
        rows = (rng.choices(cells, k=rng.randint(1, 4)) for _ in range(rng.randint(2, 6)))
        name = rng.choice(["g.txt", "g.graph", "g.adjlist"])
        Path(name).write_text("".join(" ".join(row) + "\n" for row in rows))
        with warnings.catch_warnings(record=True, action="always") as caught:
            try:
                list(wcgref.read_graphs(name))
                message = "".join(str(warning.message) for warning in caught)
            except wcgref.FormatError as error:
                message = str(error)
            for format, header in re.findall(r"format='(\w+)'|header=(\w+)", message):
                option = {"format": format} if format else {"header": header == "True"}
                tried += bool(list(wcgref.read_graphs(name, **option)))
    assert tried > 50


@pytest.mark.parametrize("name", ["a; --header", "it's; --format x", "{} {0}"])
def test_a_name_that_looks_like_advice_is_left_as_it_is(name):
    remark = f"the edge from {name!r} has no second vertex; complete or delete the row; if each"
    with pytest.raises(wcgref.FormatError) as refusal:
        read(f'b\t"{name}"\nc\tb\n"{name}"\n', "g.tsv")
    assert remark in str(refusal.value)
    assert str(refusal.value).endswith("pass format='adjlist'")


def test_advice_on_a_file_that_is_too_long_to_try_is_still_given(monkeypatch):
    monkeypatch.setattr(recording, "MOST_TRIED", 5)
    assert "--format adjlist" in said("1 2 3\n1 4\n")


@pytest.mark.parametrize("output", ["all.clq", "no/such/folder.g6"])
def test_list_refuses_a_bad_output_before_it_works(output, monkeypatch):
    monkeypatch.delattr("wcgref.commands.assorted.all_simple")
    assert run("list", 9, "-o", output).exit_code == 2


@pytest.mark.parametrize("n", range(4))
@pytest.mark.parametrize("options", [[], ["--connected"]])
def test_list_writes_a_format_for_one_graph_just_where_there_is_one(n, options):
    is_one = len(run("list", n, *options).stdout.splitlines()) == 1
    assert (run("list", n, *options, "-o", "g.clq").exit_code == 0) == is_one
