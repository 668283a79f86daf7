import hashlib
import json
from collections import Counter
from functools import cache
from typing import get_args

import jsonschema
import pytest

import wcgref
from support import ROOT, WCGREF, atlas, is_wc, run
from wcgref.assorted.places import PLACES
from wcgref.census.enumeration import canonical_form
from wcgref.conformance.expected import insertion_case, is_fair
from wcgref.conformance.judging.replies import examine
from wcgref.conformance.protocol import SOLVERS, USUAL, Fault, parse_request
from wcgref.conformance.requests.random_vectors import random_vectors
from wcgref.conformance.requests.vectors import load_vectors
from wcgref.conformance.subjects.functions import CallableSubject
from wcgref.graphs.simple import SimpleGraph
from wrong_implementations import WRONG
from wrong_shortcuts import SHORTCUTS

FILE = ROOT / "specs/vectors/vectors.json"
vectors = cache(load_vectors)


def test_the_file_fits_its_schema_and_its_size():
    document = json.loads(FILE.read_bytes())
    jsonschema.validate(document, json.loads(run("vectors", "--schema").stdout))
    assert FILE.stat().st_size < 3_000_000
    assert len({v["id"] for v in document["vectors"]}) == len(document["vectors"])
    assert {tag for v in document["vectors"] for tag in v["tags"]} == document["notes"].keys() - {
        "random"
    }


def test_the_expected_answers_are_the_oracles():
    for vector in vectors():
        if vector.expected is not None and vector.request.n <= 20:
            changed = vector.request.changed_graph()
            assert vector.expected == is_wc(changed.n, changed.edges)
        assert is_fair(vector.request)


def test_what_it_covers():
    recognized = [v for v in vectors() if v.request.operation == "recognize"]
    forms = {canonical_form(v.request.graph()) for v in recognized if v.request.n <= 7}
    assert forms == {canonical_form(SimpleGraph(*graph)) for graph in atlas()}

    verdicts = {(tag, v.expected) for v in vectors() for tag in v.tags}
    for case in get_args(wcgref.Case):
        assert ((f"case-{case}", True) in verdicts) == ("far" not in case)
        assert ((f"case-{case}", False) in verdicts) == (case not in ("1.1", "2-apart"))

    sizes = Counter(
        (kind, hiding, len(wcgref.recognize(v.request.graph().to_igraph()).obstruction.vertices))
        for v in recognized
        for kind in {"hole", "antihole"}.intersection(v.tags)
        for hiding in {"bare", "hidden"}.intersection(v.tags)
    )
    for length in range(6, 31):
        assert all(sizes[k, h, length] for k in ("hole", "antihole") for h in ("bare", "hidden"))


@pytest.mark.parametrize(("mistake", "functions", "tag"), WRONG, ids=[name for name, *_ in WRONG])
def test_a_wrong_implementation_fails_a_vector_with_the_tag_for_its_mistake(
    mistake, functions, tag
):
    subject = CallableSubject(**functions)
    assert any(isinstance(examine(subject, v), Fault) for v in vectors() if tag in v.tags)


@pytest.mark.parametrize("name", SHORTCUTS)
def test_a_wrong_shortcut_fails_a_vector_with_the_tag_for_its_mistake(name):
    functions, tag = SHORTCUTS[name]
    outcomes = (examine(CallableSubject(**functions), v) for v in vectors() if tag in v.tags)
    assert any(isinstance(fault, Fault) and fault.kind == "wrong-verdict" for fault in outcomes)


def test_each_place_is_asked_about_in_every_way_and_lines_stay_short():
    asked = {(tag, v.request.operation, v.expected) for v in vectors() for tag in v.tags}
    for tag in [*PLACES, "bipartite-host", "co-bipartite-host"]:
        assert {(tag, name, False) for name in ("recognize", "insert", "delete")} <= asked
        assert (tag, "recognize", True) in asked
    assert max(len(str(v.request)) for v in vectors()) < 2**16


def test_edition_1_is_the_released_suite():
    def digest(text):
        return hashlib.sha256(text.encode()).hexdigest()[:16]

    assert digest(run("vectors", "--edition", 1).stdout) == "6ed715239091de9e"
    drawn = random_vectors(USUAL, 1, 40, None, 1)
    assert digest("\n".join(str(v.request) for v in drawn)) == "5978a36533bf7f0a"
    report = wcgref.conform(recognize=lambda n, edges: True, edition=1, random=3, max_n=0)
    assert report.passed + report.skipped == 1518 + 3
    assert "edition must be from 1 to 6" in run("vectors", "--edition", 7).stderr


def test_edition_2_is_the_released_suite():
    text = run("vectors", "--edition", 2).stdout_bytes
    assert hashlib.sha256(text).hexdigest()[:16] == "2acaff8d0c42432a"
    drawn = "\n".join(str(v.request) for v in random_vectors(USUAL, 1, 40, None, 2))
    assert hashlib.sha256(drawn.encode()).hexdigest()[:16] == "1525d89b248900fb"


@pytest.mark.parametrize(
    ("edition", "options", "operations", "digests"),
    [
        (3, [], USUAL, ["eba6e6ab6215b4ac", "9e14d28a50e24198"]),
        (3, ["--solvers"], SOLVERS, ["ea45da5ce9d56de9", "5af3e84aed5116db"]),
        (4, [], USUAL, ["df53854584cc063e", "9e14d28a50e24198"]),
        (4, ["--solvers"], SOLVERS, ["9a6421d9c74ccb9c", "b585c61146020c3e"]),
        (5, [], USUAL, ["df53854584cc063e", "9e14d28a50e24198"]),
        (5, ["--solvers"], SOLVERS, ["9a6421d9c74ccb9c", "6054c771a5e94fa0"]),
    ],
)
def test_each_later_edition_is_the_released_suite(edition, options, operations, digests):
    vectors = random_vectors(operations, 1, 60, None, edition)
    drawn = "\n".join(f"{v.request} {v.tags}" for v in vectors)
    texts = run("vectors", *options, "--edition", edition).stdout_bytes, drawn.encode()
    assert [hashlib.sha256(text).hexdigest()[:16] for text in texts] == digests


def test_the_random_mode_catches_what_generated_graphs_do_not():
    subject = CallableSubject(**SHORTCUTS["says yes given a universal vertex"][0])
    drawn = list(random_vectors(["recognize", "insert", "delete"], 1, 300, None, 2))
    assert any(isinstance(examine(subject, vector), Fault) for vector in drawn)
    assert all(is_fair(vector.request) for vector in drawn)
    assert len({(vector.request.operation, vector.expected) for vector in drawn}) == 6


@pytest.mark.slow
def test_ours_passes_and_published_fails_on_just_two_cases():
    """The manual's example has ours on the fixed vectors."""
    options = ["--json", "--min-n", 5, "--max-n", 40, "--random", 60, "--seed", 1]
    report = json.loads(run("conform", *options, "--", *WCGREF, "answer").stdout)
    assert (report["ok"], report["tags"]["random"]["passed"]) == (True, 60)

    theirs = run("conform", "--json", "--", *WCGREF, "answer", "--rule", "published")
    failures = json.loads(theirs.stdout)["failures"]
    assert theirs.exit_code == 1
    assert all(
        f["tags"][0] == f"case-{insertion_case(parse_request(f['request']))}" for f in failures
    )
    assert {(f["operation"], f["tags"][0]) for f in failures} == {
        ("insert", "case-1.2.2"),
        ("insert", "case-2.2"),
    }
