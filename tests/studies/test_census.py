import subprocess
from collections import Counter
from itertools import chain, combinations
from math import factorial
from pathlib import Path

import igraph
import pytest
import sympy

import wcgref
from support import ALL, CONNECTED, is_wc, non_edges, spawn
from wcgref.census import classes, enumeration
from wcgref.chance import SplitMix64, permutation
from wcgref.graphs.simple import SimpleGraph


@pytest.mark.parametrize("n", [*range(9), pytest.param(9, marks=pytest.mark.slow)])
def test_the_counts_are_those_of_oeis_and_symmetric_in_m(n):
    assert (wcgref.count(n), wcgref.count(n, connected=True)) == (ALL[n], CONNECTED[n])
    for labelled in (False, True):
        by_edges = wcgref.count_by_edges(n, labelled=labelled)
        assert by_edges == by_edges[::-1]


@pytest.mark.parametrize("n", range(1, 7))
def test_the_labelled_counts_by_brute_force(n):
    pairs = non_edges(n, [])
    subsets = chain.from_iterable(combinations(pairs, m) for m in range(len(pairs) + 1))
    found = Counter((len(e), igraph.Graph(n, e).is_connected()) for e in subsets if is_wc(n, e))
    sizes = range(len(pairs) + 1)
    assert wcgref.count_by_edges(n, labelled=True, connected=True) == [
        found[m, True] for m in sizes
    ]
    assert wcgref.count_by_edges(n, labelled=True) == [
        found[m, True] + found[m, False] for m in sizes
    ]


def test_the_series_relate_all_graphs_to_connected_ones():
    from sympy.polys.ring_series import rs_exp, rs_log

    _, x = sympy.ring("x", sympy.QQ)

    def series(power=1, **options):
        scale = factorial if options.get("labelled") else lambda n: 1
        return sum(x ** (n * power) * wcgref.count(n, **options) / scale(n) for n in range(9))

    euler_transform = rs_exp(sum(series(k, connected=True) / k for k in range(1, 9)), x, 9)
    assert euler_transform == series()
    assert rs_exp(series(labelled=True, connected=True), x, 9) == series(labelled=True)
    assert rs_log(series(labelled=True), x, 9) == series(labelled=True, connected=True)


def test_the_enumeration_does_not_depend_on_which_canonical_labelling_igraph_has(monkeypatch):
    expected = list(enumeration.weakly_chordal_graphs(7))
    monkeypatch.setattr(enumeration, "canonical_form", lambda g: tuple(enumeration._least_code(g)))
    assert list(enumeration.weakly_chordal_graphs(7)) == expected


def test_the_least_code_is_a_canonical_form():
    graphs = list(enumeration.weakly_chordal_graphs(6))
    codes = [enumeration._least_code(graph) for graph in graphs]
    relabelled = [
        SimpleGraph.relabelled(g, permutation(6, SplitMix64(i))) for i, g in enumerate(graphs)
    ]
    assert len(set(map(tuple, codes))) == ALL[6]
    assert list(map(enumeration._least_code, relabelled)) == codes


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("WCGREF_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(classes, "_loaded", {})
    return tmp_path / "cache"


def test_the_cache_is_used(cache, monkeypatch):
    wcgref.count(5)
    classes._loaded.clear()
    monkeypatch.setattr(classes, "_enumerate", None)
    assert wcgref.count(5) == ALL[5]


@pytest.mark.parametrize("damage", [lambda b: b[:-12], lambda b: b"", lambda b: b[:-2] + b"0\n"])
def test_a_damaged_cache_is_rebuilt(cache, damage):
    wcgref.count(5)
    (path,) = cache.iterdir()
    whole = path.read_bytes()
    path.write_bytes(damage(whole))
    classes._loaded.clear()
    with pytest.warns(wcgref.WcgrefWarning, match="damaged"):
        assert wcgref.count(5, connected=True) == CONNECTED[5]
    assert path.read_bytes() == whole


def test_a_cache_that_cannot_be_written_only_costs_a_warning(cache):
    Path(cache).write_text("a file in the way")
    with pytest.warns(wcgref.WcgrefWarning, match="could not be cached"):
        assert wcgref.count(5) == ALL[5]


@pytest.mark.slow
def test_runs_at_the_same_time_share_the_cache(cache):
    runs = [spawn("count", 7) for _ in range(3)]
    assert list(map(subprocess.Popen.communicate, runs)) == [(f"{ALL[7]}\n", "")] * 3
    assert len(list(cache.iterdir())) == 1


def test_the_limit_is_named():
    with pytest.raises(wcgref.ArgumentError, match="from 0 to 9, got 10"):
        wcgref.count(10)
