"""The package as a user gets it: installed outside the checkout, with no extras."""

import shutil
import subprocess
import sys
import venv
from pathlib import Path

import pytest

from support import ROOT, decoded, is_wc

pytestmark = pytest.mark.slow

SCRIPT = """
import igraph
import wcg_oracle
import wcgref

g: igraph.Graph = wcgref.generate(20, 40, seed=1, rule="repaired")
edges: int = g.ecount() + igraph.Graph.Ring(5).diameter()
result = wcgref.recognize(g)
found: wcgref.Obstruction | None = result.obstruction
if found is not None:
    print(found.kind, found.vertices)
w = wcgref.WeaklyChordalGraph(g)
for u, v in w.admissible_pairs()[:1]:
    print(wcgref.explain(g, u, v).case)
    w.insert(u, v)
wcgref.write_graphs([w.to_igraph()], "out.g6")
assert wcg_oracle.find_obstruction(20, next(wcgref.read_graphs("out.g6")).get_edgelist()) is None
assert wcgref.conform(generate=wcg_oracle.two_pair_graph)
"""
MISTAKES = [
    'wcgref.generate("20", 40)',
    'wcgref.generate(20, 40, rule="fast")',
    'wcgref.recognize("Dhc")',
    "wcgref.generate(20, 40).ecount().upper()",
]


def call(*command):
    return subprocess.run(list(map(str, command)), capture_output=True, text=True)


def succeed(*command):
    done = call(*command)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_it_installs_and_does_the_main_job(origin):
    shutil.copytree(
        ROOT, "source", ignore=shutil.ignore_patterns(".*", "__pycache__", "dist", "_build")
    )
    if origin == "wheel":
        succeed(sys.executable, "-m", "build", "--outdir", "dist", "source")
        (package,) = Path("dist").glob("*.whl")
    else:
        git = ["git", "-C", "source", "-c", "user.name=test", "-c", "user.email=test@example.org"]
        for step in ("init", "add .", "commit -m test"):
            succeed(*git, *step.split())
        package = "git+" + Path("source").resolve().as_uri()
    venv.create("env", with_pip=True)
    succeed("env/bin/pip", "install", "-q", package)
    shutil.rmtree("source")

    n, edges = decoded(
        succeed("env/bin/wcgref", "generate", 30, 80, "--seed", 1, "--verify").strip()
    )
    assert (n, len(edges), is_wc(n, edges)) == (30, 80, True)
    assert "[plot]" in call("env/bin/wcgref", "generate", 5, 6, "--draw", "a.svg").stderr

    if origin == "wheel":
        pages = [["-h"], *([name, "-h"] for name in ("generate", "check", "conform"))]
        newest = [succeed("env/bin/wcgref", *page) for page in pages]
        succeed("env/bin/pip", "install", "-q", "typer==0.19.0")  # the oldest that we allow
        assert [succeed("env/bin/wcgref", *page) for page in pages] == newest

    Path("right.py").write_text(SCRIPT)
    Path("wrong.py").write_text("\n".join(["import wcgref", *MISTAKES]))
    succeed("env/bin/python", "right.py")
    mypy = [sys.executable, "-m", "mypy", "--strict", "--python-executable", "env/bin/python"]
    succeed(*mypy, "right.py")
    complaints = call(*mypy, "wrong.py").stdout
    assert all(f"wrong.py:{line}: error" in complaints for line in range(2, 2 + len(MISTAKES)))
