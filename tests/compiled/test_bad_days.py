"""Numba installed but not working, and a cache that is stale, damaged or not writable."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from support import ROOT, WCGREF

STREAM = "Ch\n" + "Dhc\n" * 20_000


def sift(*options, **environment):
    command = [*WCGREF, "check", "--filter", *options]
    env = os.environ | environment
    return subprocess.run(command, input=STREAM, capture_output=True, text=True, env=env)


@pytest.mark.parametrize("fault", ["refuses NumPy", "is disabled"])
@pytest.mark.slow
def test_auto_warns_and_compiled_refuses_where_numba(fault):
    Path("shadow").mkdir()
    Path("shadow/numba.py").write_text("raise ImportError('Numba needs NumPy 1.0 or less')")
    broken = {"PYTHONPATH": "shadow"} if "NumPy" in fault else {"NUMBA_DISABLE_JIT": "1"}
    done = sift(**broken)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (0, "Ch\n", 1)
    assert done.stderr.startswith("warning: the compiled engine does not work")
    done = sift("--engine", "compiled", **broken)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    command = [*WCGREF, "generate", "30", "80", "--count", "1000", "--seed", "1", "--jobs", "1"]
    done = subprocess.run(command, capture_output=True, text=True, env=os.environ | broken)
    assert (done.returncode, len(done.stdout.split()), done.stderr.count("warning")) == (0, 1000, 1)


@pytest.mark.slow
def test_the_compiled_engine_works_where_no_cache_can_be_written():
    # Permissions do not stop root, so every attempt at a cache folder is made to fail instead.
    program = """
import numba.core.caching as caching
def refuse(self): raise PermissionError
caching._CacheLocator.ensure_cache_path = refuse
from wcgref.compiled.engines import filtering as sieve
assert sieve._sift.stats.cache_path is None
assert sieve.Sieve(b"Dhc\\nCh\\n").run(0) == (b"Ch\\n", 2, 7)
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.slow
def test_with_no_cache_auto_compiles_only_for_long_jobs_and_says_why():
    # A file stands where each of the three folders would be, which stops root too.
    shutil.copytree(ROOT / "wcgref", "wcgref", ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("wcgref/compiled/exact/__pycache__", "taken"):
        Path(name).touch()
    program = """
import sys, wcgref
from wcgref.engines import choice
assert wcgref.generate(200, 9000, 1, engine="auto").ecount() == 9000
print("numba" in sys.modules, [choice._repays(seconds) for seconds in (2, 60)])
"""

    def outcome(program, folder):
        home = str(Path("taken").resolve())
        env = os.environ | {"HOME": home, "XDG_CACHE_HOME": home, "NUMBA_CACHE_DIR": folder}
        command = [sys.executable, "-c", program]
        done = subprocess.run(command, capture_output=True, text=True, env=env)
        return done.stdout, done.stderr.count("set NUMBA_CACHE_DIR")

    assert outcome(program, "") == ("False [False, True]\n", 1)
    assert outcome(program.replace("assert", "#"), "free") == ("False [True, True]\n", 0)


@pytest.mark.slow
@pytest.mark.parametrize("module", ["numba.core.types", "llvmlite.binding", "numba.np.ufunc"])
def test_ctrl_c_while_numba_is_imported_harms_neither_the_cache_nor_the_next_call(module):
    program = f"""
import signal, sys, wcgref

class Interrupter:
    def find_spec(self, name, *_):
        if name == "{module}":
            sys.meta_path.remove(self)
            signal.raise_signal(signal.SIGINT)

sys.meta_path.insert(0, Interrupter())
for _ in range(2):
    try:
        print(wcgref.generate(30, 80, 1, engine="compiled").ecount())
    except KeyboardInterrupt:
        print("interrupted")
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert (done.stdout.split(), done.stderr) == (["interrupted", "80"], "")


@pytest.mark.slow
def test_the_cache_is_used_unless_it_is_damaged_or_stale(tmp_path):
    shutil.copytree(ROOT / "wcgref", "wcgref", ignore=shutil.ignore_patterns("__pycache__"))
    program = (
        "from wcgref.compiled.engines import filtering as s;"
        "print(len(s._sift.stats.cache_hits), s.Sieve(b'Dhc\\nCh\\n').run(0)[0].split())"
    )

    def outcome():
        env = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path / "cache")}
        done = subprocess.run([sys.executable, "-c", program], capture_output=True, env=env)
        return done.stdout.decode().strip(), b"damaged" in done.stderr

    assert [outcome(), outcome()] == [("0 [b'Ch']", False), ("1 [b'Ch']", False)]
    for pattern in ("*.nbc", "*.nbi"):
        (path,) = Path("cache").rglob(pattern)
        data = bytearray(path.read_bytes())
        data[len(data) // 2] ^= 1
        path.write_bytes(data if pattern == "*.nbc" else data[:40])
        assert [outcome(), outcome()] == [("0 [b'Ch']", True), ("1 [b'Ch']", False)]
    # Numba alone would not see a change to a function in another file.
    holes = Path("wcgref/compiled/new_vertex.py")
    holes.write_text(holes.read_text().replace("return True", "return False", 1))
    assert outcome() == ("0 [b'Dhc', b'Ch']", False)


@pytest.mark.slow
@pytest.mark.parametrize(
    "change",
    [
        "c.Cache.load = c.Cache._load_overload; del c.Cache._load_overload;"
        "c.Cache.load_overload = lambda self, s, t: t.refresh() or self.load(s, t)",
        "del c.CompileResultCacheImpl",
    ],
    ids=["a method", "a class"],
)
def test_where_numbas_private_parts_change_its_public_cache_is_used_in_silence(change, tmp_path):
    program = (
        f"import numba.core.caching as c; {change};"
        "from wcgref.compiled.engines import filtering as s;"
        "print(len(s._sift.stats.cache_hits), s.Sieve(b'Dhc\\nCh\\n').run(0)[0].split())"
    )
    env = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path / "cache")}
    for hits in (0, 1):
        done = subprocess.run([sys.executable, "-c", program], capture_output=True, env=env)
        assert (done.stdout.decode(), done.stderr) == (f"{hits} [b'Ch']\n", b"")
