"""The suite for solvers: what it exposes in a changed solver, and what a run costs."""

import subprocess
import tempfile
from functools import partial
from pathlib import Path
from statistics import median

from timing import WCGREF, seconds, table

import mutants
import wcgref
from real_solvers import IGRAPH, IGRAPH_NUMBERS, NETWORKX
from wcgref.assorted.dice import Dice
from wcgref.conformance.limits import Limits
from wcgref.conformance.protocol import SOLVERS
from wcgref.conformance.requests.random_vectors import random_vectors
from wcgref.conformance.requests.typical import typical_problem
from wcgref.conformance.requests.vectors import load_vectors


def changed_solvers():
    counts = mutants.exposed(random=2000)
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
                for name, e in mutants.exams(2000).items()
            ),
        )


def _slowest_request(item):
    operation, solve = item[0].replace("_", "-"), item[1]

    def time(problem):
        weights = [problem.weights] if problem.weights else []
        return seconds(partial(solve, problem.n, problem.edges, *weights), 1)

    problems = (typical_problem(operation, Dice(seed), Limits()) for seed in range(500))
    return max(map(time, problems)), operation


def suite_times():
    slowest = {}
    conform = [*WCGREF, "conform", "--only", "clique", "--min-n", 1, "--file", "dimacs"]
    with tempfile.TemporaryDirectory() as folder:
        for i, vector in enumerate(load_vectors(["clique"])[1:]):
            wcgref.write_graphs(vector.request.graph().to_igraph(), Path(folder, f"{i}.clq"))
        loop = ["bash", "-c", f"for f in {folder}/*; do cliquer -q -q $f; done"]
        ours = [*conform, "--answer", ":(.*)", "--", "cliquer", "-q", "-q"]
        # In turns, since the machine's speed drifts.
        runs = [
            partial(subprocess.run, list(map(str, c)), check=True, capture_output=True)
            for c in (loop, ours)
        ]
        turns = [[seconds(run, 1) for run in runs] for _ in range(9)]
    bare, through, ratios = *zip(*turns, strict=True), [b / a for a, b in turns]
    rows = [
        ("Cliquer on the clique vectors, in a bare shell loop", median(bare)),
        ("the same through `conform --file`", median(through)),
        (
            "their ratio in nine turns",
            f"{median(ratios):.2f}, from {min(ratios):.2f} to {max(ratios):.2f}",
        ),
    ]
    for name, functions in (("NetworkX", NETWORKX), ("igraph", IGRAPH)):
        rows.append((f"{name}'s exact solvers", seconds(partial(wcgref.conform, **functions))))

    def drawing(operation):
        return seconds(lambda: list(random_vectors([operation], 1, 200, None))), operation

    time, operation = max(map(drawing, SOLVERS))
    rows.append((f"200 random requests for `{operation}`, the slowest to make", time))
    for name, functions in (("NetworkX", NETWORKX), ("igraph", IGRAPH), ("igraph", IGRAPH_NUMBERS)):
        slowest[name] = max(slowest.get(name, (0,)), *map(_slowest_request, functions.items()))
    for name, (time, operation) in slowest.items():
        rows.append(
            (f"{name}'s slowest of 500 typical graphs for each operation: `{operation}`", time)
        )
    table("Runs of the suite", ["run", "time"], rows)
