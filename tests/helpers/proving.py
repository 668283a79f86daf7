"""What the tests of the formal side share."""

import shutil

from support import ROOT, needs

FORMAL = ROOT / "specs/formal"

coq = needs("coqc")


def copy_of_the_proofs():
    """Into the current folder, with the oracle that they are about."""
    for folder in ("specs/formal", "oracle"):
        shutil.copytree(
            ROOT / folder, folder, ignore=shutil.ignore_patterns("_build", "__pycache__")
        )
