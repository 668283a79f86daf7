"""The stubs that we install for igraph are true to it, and reject no valid program."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from support import ROOT

pytestmark = pytest.mark.slow

# igraph's C methods leave `self` out of their signatures, and stubtest would miss it in each.
STUBTEST = """
import inspect, sys
from mypy import stubtest

plain = inspect.signature

def with_self(function):
    found = plain(function)
    if getattr(getattr(function, "__objclass__", None), "__name__", "") != "GraphBase":
        return found
    self = inspect.Parameter("self", inspect.Parameter.POSITIONAL_OR_KEYWORD)
    return found.replace(parameters=[self, *found.parameters.values()])

inspect.signature = with_self
sys.exit(stubtest.main())
"""


def python(*arguments):
    command = [sys.executable, *arguments]
    environment = os.environ | {"PYTHONPATH": str(Path("site").resolve())}
    return subprocess.run(command, capture_output=True, text=True, env=environment)


@pytest.fixture(autouse=True)
def _with_the_stubs_as_if_installed(_in_a_scratch_folder):
    shutil.copytree(ROOT / "stubs/igraph", "site/igraph-stubs")
    shutil.copy(Path(__file__).with_name("igraph_program.txt"), "program.py")


def test_stubtest_holds_them_to_igraphs_signatures():
    arguments = ["-c", STUBTEST, "igraph", "--ignore-missing-stub", "--concise"]
    done = python(*arguments)
    assert done.returncode == 0, done.stdout
    stub = Path("site/igraph-stubs/__init__.pyi")
    stub.write_text(stub.read_text().replace("vertex: Any", "vertices: Any"))
    assert "neighbors is inconsistent" in python(*arguments).stdout


def test_a_star_import_brings_every_name():
    import igraph

    stub = Path("site/igraph-stubs/__init__.pyi").read_text()
    assert set(igraph.__all__) <= set(re.findall(r"(?:^class |^| as )(\w+)", stub, re.M))


def test_a_valid_program_passes_both_checkers():
    assert python("program.py").stderr == ""
    done = python("-m", "mypy", "--strict", "program.py")
    assert done.returncode == 0, done.stdout
    done = python("-m", "pyright", "--outputjson", "--pythonpath", sys.executable, "program.py")
    report = json.loads(done.stdout[done.stdout.index("{") :])
    assert [
        found["message"] for found in report["generalDiagnostics"] if found["severity"] == "error"
    ] == []
