"""What the tests of the formal side share."""

import shutil

import pytest

from support import ROOT

FORMAL = ROOT / "specs/formal"


def coq(test):
    return pytest.mark.peer(pytest.mark.skipif(not shutil.which("coqc"), reason="needs Coq")(test))


def copy_of_the_proofs():
    """Into the current folder, with the oracle that they are about."""
    for folder in ("specs/formal", "oracle"):
        shutil.copytree(
            ROOT / folder, folder, ignore=shutil.ignore_patterns("_build", "__pycache__")
        )
