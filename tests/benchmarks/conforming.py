"""The suite for solvers: what it exposes in a changed solver, and what a run costs."""

import tempfile
from functools import partial
from pathlib import Path

from timing import WCGREF, seconds, table, whole_process

import mutants
import wcgref
from real_solvers import IGRAPH, NETWORKX
from wcgref.conformance.protocol import SOLVERS
from wcgref.conformance.requests.random_vectors import random_vectors
from wcgref.conformance.requests.vectors import load_vectors


def changed_solvers():
    counts = mutants.exposed()
    with tempfile.TemporaryDirectory() as folder:
        whole, cut = f"{folder}/whole", f"{folder}/cut"
        mutants.compiled(mutants.SOURCE, whole)
        mutants.compiled(mutants.WITHOUT_THE_SECOND_BRANCH, cut)
        table(
            f"Of {counts['changes']} changes that compile, {counts['harmful']} are harmful",
            ["source", "graphs", "changes exposed", "it branches on", "needs the second branch on"],
            (
                (
                    name,
                    len(e.graphs),
                    counts[name],
                    e.branched(whole),
                    [*e.verdicts(cut)].count(False),
                )
                for name, e in mutants.exams().items()
            ),
        )


def suite_times():
    conform = [*WCGREF, "conform", "--only", "clique", "--min-n", 1, "--file", "dimacs"]
    with tempfile.TemporaryDirectory() as folder:
        for i, vector in enumerate(load_vectors(["clique"])[1:]):
            wcgref.write_graphs(vector.request.graph().to_igraph(), Path(folder, f"{i}.clq"))
        loop = ["bash", "-c", f"for f in {folder}/*; do cliquer -q -q $f; done"]
        ours = [*conform, "--answer", ":(.*)", "--", "cliquer", "-q", "-q"]
        rows = [
            ("Cliquer on the clique vectors, in a bare shell loop", whole_process(loop)[0]),
            ("the same through `conform --file`", whole_process(ours)[0]),
        ]
    for name, functions in (("NetworkX", NETWORKX), ("igraph", IGRAPH)):
        rows.append((f"{name}'s exact solvers", seconds(partial(wcgref.conform, **functions))))

    def drawing(operation):
        return seconds(lambda: list(random_vectors([operation], 1, 200, None))), operation

    time, operation = max(map(drawing, SOLVERS))
    rows.append((f"200 random requests for `{operation}`, the slowest to make", time))
    table("Runs of the suite", ["run", "time"], rows)
