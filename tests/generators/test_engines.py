import os
import subprocess
import sys

import pytest

import wcgref
from support import is_wc
from wcgref.generators import engines
from wcgref.generators.recipe import Recipe


def edges(n, m, seed, engine, **options):
    return wcgref.generate(n, m, seed, engine=engine, **options).get_edgelist()


@pytest.mark.parametrize("n", [2, 3, 5, 9, 31, 63, 64, 65, 127, 128, 129])
def test_the_engines_agree_across_word_boundaries_and_densities(n):
    pairs = n * (n - 1) // 2
    dense = {pairs // 2, pairs // 2 + 2, pairs} if n <= 65 or n == 129 else set()
    for m in sorted({n, 2 * n, 6 * n} | dense):
        if m <= pairs:
            assert edges(n, m, m, "compiled") == edges(n, m, m, "python")


def test_the_engines_agree_where_rows_are_long_and_seeds_are_large():
    assert edges(700, 1900, 2**64 - 1, "compiled") == edges(700, 1900, 2**64 - 1, "python")


def test_the_compiled_engine_against_the_oracle():
    for seed in range(30):
        assert is_wc(14, edges(14, 20 + 2 * seed, seed, "compiled", verify=True))
    assert is_wc(66, edges(66, 150, 1, "compiled"))


def test_auto_compiles_only_a_job_that_repays_it(monkeypatch):
    def chosen(recipe, count=1, narrate=False):
        return engines.with_engine_chosen(recipe, count, narrate).engine

    monkeypatch.delitem(sys.modules, "wcgref.generators.kernel", raising=False)
    big, small = Recipe(300, 22000), Recipe(30, 80)
    assert chosen(big) == chosen(small, count=10**4) == "compiled"
    assert chosen(small) == chosen(big, narrate=True) == "python"
    assert chosen(Recipe(300, 22000, proposals="local")) == "python"
    monkeypatch.setattr(engines, "is_installed", lambda extra: False)
    assert chosen(big) == "python"


def test_the_compiled_engine_works_where_no_cache_can_be_written():
    # Permissions do not stop root, so every attempt at a cache folder is made to fail instead.
    program = """
import numba.core.caching as caching, wcgref
def refuse(self): raise PermissionError
caching._CacheLocator.ensure_cache_path = refuse
print(wcgref.generate(20, 60, 1, engine="compiled").get_edgelist())
from wcgref.generators import kernel
assert kernel.propose.stats.cache_path is None
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.strip() == str(edges(20, 60, 1, "python"))


@pytest.mark.slow
def test_the_compilation_is_cached(tmp_path):
    program = (
        "import wcgref; wcgref.generate(20, 60, 1, engine='compiled');"
        "from wcgref.generators import kernel; print(len(kernel.propose.stats.cache_hits))"
    )
    environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)}
    hits = [subprocess.check_output([sys.executable, "-c", program], env=environment) for _ in "12"]
    assert list(map(int, hits)) == [0, 1]
