"""Writes the oracle's Python as Coq, in the terms of Python.v.

    python3 translate.py FOLDER [FUNCTION...] > Oracle.v

specs/translation.md states the subset. Anything else is refused, by file and line.
"""

import sys
from pathlib import Path

from translator.package import RefusedError, functions_of
from translator.statements import Program

PROVED = [
    "check_obstruction",
    "check_edge_order",
    "check_coloring",
    "check_clique_cover",
    "check_weighted_clique",
    "check_weighted_clique_locally",
    "check_weighted_independent_set",
    "find_obstruction",
    "find_obstruction_through",
    "first_wrong_insertion",
]


def translate(folder: Path, exported: list[str]) -> str:
    program = Program(functions_of(folder, exported))
    for name in exported:
        program.signature(name)
    lines = ["From WCG Require Import Python.", "Local Open Scope Z_scope."]
    lines += ["Section Program.", "Variable fuel : nat.", *program.definitions]
    lines += [f"Definition {name} := {name}'." for name in exported]
    return "\n".join([*lines, "End Program."])


if __name__ == "__main__":
    try:
        print(translate(Path(sys.argv[1]), sys.argv[2:] or PROVED))
    except (RefusedError, SyntaxError) as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(2)
