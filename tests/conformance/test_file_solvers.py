"""``conform --file``, with brute force in awk for a solver, and with Cliquer."""

import json
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

from support import cliquer, run

# Each reader leaves n, the weights w and the pairs e. The solver then tries every set.
READERS = {
    "dimacs": "/^p/ { n = $3 } /^n/ { w[$2] = $3 } /^e/ { e[$2, $3] }",
    "pace": "/^p td / { n = $3; next } { e[$1, $2] }",
    "metis": "NR == 1 { n = $1; k = $3 == 10; next }"
    "{ if (k) w[NR - 1] = $1; for (i = 1 + k; i <= NF; i++) e[NR - 1, $i] }",
    "mtx": "NR == 2 { n = $1 } NR > 2 { e[$1, $2] }",
}
LEAST_COVER = """
function has(s, v) { return int(s / 2 ^ (v - 1)) %% 2 }
END {
    best = -1
    for (s = 0; s < 2 ^ n; s++) {
        ok = 1; sum = 0
        for (p in e) { split(p, x, SUBSEP); if (!has(s, x[1]) && !has(s, x[2])) ok = 0 }
        for (v = 1; v <= n; v++) if (has(s, v)) sum += v in w ? w[v] : 1
        if (ok && (best < 0 || sum < best)) { best = sum; found = s }
    }
    for (v = 1; v <= n; v++) if (has(found, v)) { c[++size] = v; list = list " " v }
    %s
}
"""
AS_PACE = 'print "c 1 2"; print "s vc", n, size + 0; for (i = 1; i <= size; i++) print c[i]'
PATH = "vertex-cover 3 2 0 1 1 2"


def conform(format, printing, *options, operation="vertex-cover", max_n=5):
    command = ["awk", READERS[format] + LEAST_COVER % printing]
    limits = ["--only", operation, "--max-n", max_n]
    return run("conform", *limits, "--file", format, *options, "--", *command)


@pytest.mark.parametrize(
    ("format", "printing", "options", "operation"),
    [
        ("pace", AS_PACE, ["--stdin", "--random", 4], "vertex-cover"),
        ("mtx", 'print "so far: 1"; print "at last:" list', ["--answer", ":(.*)"], "vertex-cover"),
        ("dimacs", 'print "cover"; print list', ["--heuristic"], "weighted-vertex-cover"),
        (
            "metis",
            r'print 7; printf "weight %f in 3 ms\n", best > "/dev/stderr"',
            ["--value", r"weight (\S+)"],
            "weighted-vertex-cover",
        ),
    ],
)
def test_a_right_solver_passes_whatever_its_habits(format, printing, options, operation):
    result = conform(format, printing, *options, operation=operation)
    assert result.exit_code == 0, result.stdout
    assert int(result.stdout.splitlines()[-1].split()[0]) > 50


def test_a_failure_shows_the_file_the_command_and_the_output_in_the_programs_numbers():
    printing = r'if (size > 1) size--; print "c \033[2J"; ' + AS_PACE
    result = conform("pace", printing, "--stdin", "--junit", "out.xml")
    assert result.exit_code == 1
    assert "not-valid: the edge 2-3 is not covered\n  file:\n    p td 3 3\n" in result.stdout
    assert "< graph.gr\n  output:\n    c \\x1b[2J\n" in result.stdout
    assert "p td" in ElementTree.parse("out.xml").find(".//failure").text
    assert "off by one" not in result.stdout


def test_a_cover_that_is_too_large_is_shown_beside_a_least_one():
    result = conform("pace", 'print (NR == 3 ? "1 3" : list)', "--replay", PATH, "--json")
    (failure,) = json.loads(result.stdout)["failures"]
    assert failure["reason"] == "not-optimal: its cover has size 2, but 'set 2' has 1"
    assert (failure["file"], failure["output"]) == ("p td 3 2\n1 2\n2 3\n", "1 3")


@pytest.mark.parametrize(
    ("printing", "options", "said"),
    [
        ('print "cover:" list', [], "no answer was found: .* --answer REGEX(?s:.*)    cover: 1"),
        ('print "cover:" list', ["--heuristic"], "no answer was found"),
        ('print "cover:" list', ["--answer", "set(.*)"], "nothing in the output matches --answer"),
        ('print "cover:" list', ["--answer", "(c.*)"], "which is not a list of integers"),
        ("for (i = 1; i <= size; i++) print c[i] - 1", [], "off by one: .* 1 added"),
        ("print size + 0; print list", [], "may be a count"),
        ("print best", [], "by --value"),
    ],
)
def test_an_output_that_is_not_understood_is_explained(printing, options, said):
    result = conform("pace", printing, *options)
    assert (result.exit_code, bool(re.search(said, result.stdout))) == (1, True), result.stdout


@pytest.mark.parametrize(
    ("body", "said"),
    [("kill -SEGV $$", "crash: died of signal 11 (SIGSEGV)"), ("sleep 60", "did not end in 0.2 s")],
)
def test_a_crash_is_named_by_its_signal_and_a_hang_is_ended(body, said, monkeypatch):
    monkeypatch.setattr("wcgref.conformance.judging.runner._SECONDS_ASKING_AGAIN", 0)
    options = ["--replay", "clique 1 0", "--file", "dimacs", "--timeout", 0.2]
    assert said in run("conform", *options, "--", "sh", "-c", body).stdout


def test_a_report_survives_a_solver_that_vanishes_and_a_junit_that_cannot_be_written():
    Path("once").write_text('#!/bin/sh\nrm "$0"\n')
    Path("once").chmod(0o755)
    options = ["--only", "clique", "--file", "dimacs", "--junit", "/dev/full"]
    result = run("conform", *options, "--", "./once")
    assert (result.exit_code, "cannot write /dev/full" in result.stderr) == (2, True)
    assert "Stopped early: cannot run ./once" in result.stdout
    assert "INCOMPLETE, so not a pass: 1 passed" in result.stdout


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--file dimacs", "needs --only"),
        ("--file dimacs --solvers", "needs --only"),
        ("--file dimacs --only recognize", "is for a solver"),
        ("--file pajek --only clique", "--file must be one of"),
        ("--file pace --only weighted-clique", "weights are not written in pace"),
        ("--only clique --stdin", "only with --file"),
        ("--file pace --only clique --answer x", "needs a group"),
        ("--file pace --only clique --value (", "no regular expression"),
        ("--file pace --only clique --value (a) --answer (b)", "give one"),
        ("--min-n 5 --max-n 4", "above max-n"),
        ("--min-weight -1", "min-weight must be at least 0"),
    ],
)
def test_what_cannot_work_is_refused(options, cause):
    result = run("conform", *options.split(), "--", "true")
    assert (result.exit_code, cause in result.stderr) == (2, True), result.stderr


@cliquer
@pytest.mark.parametrize("operation", ["clique", "weighted-clique"])
def test_cliquer_fails_only_with_no_vertices_or_a_weight_of_0(operation):
    options = ["--only", operation, "--file", "dimacs", "--answer", ":(.*)", "--json"]
    command = ["--", "cliquer", "-q", "-q"]
    (advice,) = json.loads(run("conform", *options, *command).stdout)["advice"]
    limits = advice.partition(" pass ")[2].rstrip(".").split()
    assert limits == ["--min-n", "1", *["--min-weight", "1"] * (operation != "clique")]
    report = json.loads(run("conform", *options, *limits, "--random", 30, *command).stdout)
    assert (report["ok"], report["tags"]["random"]["passed"]) == (True, 30)
    assert report["passed"] > 900
