"""A file's own counts are heeded, a real doubt is a warning, and an option that is named works."""

import random
import re
import warnings
from itertools import combinations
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


def test_a_small_table_under_a_short_header_is_never_misread_in_silence():
    rng, silent = random.Random(1), 0
    for _ in range(600):
        k, has_row_numbers = rng.randint(1, 7), rng.random() < 0.4
        pairs = rng.sample(list(combinations(range(1, 7), 2)), k)
        pairs = (
            pairs
            if rng.random() < 0.5
            else [(v, rng.randint(v + 1, k + 1)) for v in range(1, k + 1)]
        )
        rows = [
            (i, *pair) if has_row_numbers else (*pair, rng.randint(1, 9))
            for i, pair in enumerate(pairs, 1)
        ]
        with warnings.catch_warnings(record=True, action="always") as caught:
            found = read("from,to\n" + "".join(f"{a},{b},{c}\n" for a, b, c in rows), "g.csv")
        assert caught or found == " ".join(f"{u}-{v}" for u, v in sorted(pairs)), rows
        silent += not caught
    assert silent > 200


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
