"""``wcgref shrink``, with shell scripts for programs."""

import os
import signal
import tempfile
from pathlib import Path

import psutil
import pytest

import wcgref
from support import run, spawn, wait_until

THREE_EDGES = '[ "$(grep -c "^e" "$1")" -ge 3 ]'


@pytest.fixture(autouse=True)
def _an_input_and_no_litter(monkeypatch):
    Path("tmp").mkdir()
    monkeypatch.setenv("TMPDIR", str(Path("tmp").resolve()))
    monkeypatch.setattr(tempfile, "tempdir", None)
    run("assorted", 14, "--family", "tree", "--weights", 900, "--seed", 1, "-o", "in.clq")
    before = Path("in.clq").read_bytes()
    yield
    assert Path("in.clq").read_bytes() == before
    assert os.listdir("tmp") == []  # noqa: PTH208


def script(body):
    return "--", "sh", "-c", body, "script"


def size_of(name):
    (graph,) = wcgref.read_graphs(name)
    return graph.vcount(), graph.ecount()


@pytest.mark.parametrize(
    ("body", "ending"),
    [
        (THREE_EDGES, "exited with status 0"),
        (f'{THREE_EDGES} && kill -SEGV $$; echo spoilt > "$1"; exit 3', "died of signal 11"),
        (f'{THREE_EDGES} && rm "$1" && exit 7', "exited with status 7"),
    ],
)
def test_a_candidate_fails_if_the_command_ends_as_on_the_original(body, ending):
    result = run("shrink", "in.clq", "-o", "out.clq", *script(body))
    assert (result.exit_code, ending in result.stderr, "warning" in result.stderr) == (
        0,
        True,
        False,
    )
    assert size_of("out.clq") == (4, 3)


def test_weights_shrink_and_the_file_goes_in_place_of_the_braces():
    for arguments in (
        ["grep", "-qE", "^n [0-9]+ [0-9]{3}", "{}"],
        ["sh", "-c", "grep -qE '^n .* [0-9]{3}' {}"],
    ):
        assert run("shrink", "in.clq", "--", *arguments).stdout == "p edge 1 0\nn 1 100\n"


@pytest.mark.parametrize(
    ("name", "content", "options", "pattern", "expected"),
    [
        ("g.txt", "a b\nb c\nc d\n", [], "^c d", "c d \t\n"),
        ("g.csv", "source,target\na,b\nb,c\n", [], "^b,c", "source,target\nb,c\n"),
        ("g.g6", "Ch\n", ["--format", "dimacs"], "^e", "p edge 2 1\ne 1 2\n"),
        ("g.metis", "3 2\n2\n1 3\n2\n", [], "[^?@]\\{2\\}", "A_\n"),
    ],
)
def test_the_command_gets_the_inputs_format_or_the_one_given(
    name, content, options, pattern, expected
):
    Path(name).write_text(content)
    assert run("shrink", name, *options, "--", "grep", "-q", pattern).stdout == expected


def test_the_results_format_is_that_of_its_name_and_unfit_weights_are_left_out():
    Path("g.gml").write_text("graph [ node [ id 1 weight 0.5 ] node [ id 2 weight 1 ] ]")
    result = run(
        "shrink", "g.gml", "--format", "dimacs", "-o", "h.gml", "--", "grep", "-q", "e [12]"
    )
    assert "the weights are left out" in result.stderr
    assert (Path("h.gml").read_text()[:5], size_of("h.gml")) == ("graph", (1, 0))


@pytest.mark.parametrize(
    ("body", "warning"),
    [("exit 1", "on the empty graph too"), ("mkdir once", "not end in the same way twice")],
)
def test_a_failure_that_means_nothing_gets_a_warning(body, warning):
    assert warning in run("shrink", "in.clq", *script(body)).stderr


def test_a_hang_is_a_failure_too_and_leaves_no_process():
    body = '[ "$(grep -c "^e" "$1")" -ge 13 ] || exit; sleep 60 & echo $! >> pids; wait'
    Path("bare.clq").write_text(
        run("assorted", 14, "--family", "tree", "--format", "dimacs").stdout
    )
    result = run("shrink", "bare.clq", "--timeout", 0.3, "--max-seconds", 2, *script(body))
    assert (result.exit_code, "did not end in 0.3 s" in result.stderr) == (0, True)
    pids = set(map(int, Path("pids").read_text().split()))
    living = (p for p in psutil.process_iter(["status"]) if p.info["status"] != "zombie")
    assert pids and pids.isdisjoint(process.pid for process in living)


@pytest.mark.slow
@pytest.mark.parametrize("ending", [None, signal.SIGINT, signal.SIGTERM])
def test_the_best_so_far_is_written_when_it_is_stopped(ending):
    body = 'k=$(grep -c "^n" "$1"); [ $k -gt 0 ] || exit;'
    body += "[ $k -gt 4 ] || ! touch stalled || sleep 60"
    limit = [] if ending else ["--max-seconds", 2]
    process = spawn("shrink", "in.clq", "-o", "out.json", "--timeout", 90, *limit, *script(body))
    if ending:
        wait_until(Path("stalled").exists)
        process.send_signal(ending)
    assert "may shrink further" in process.communicate()[1]
    assert (process.returncode, size_of("out.json")[0]) == (128 + ending if ending else 0, 7)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("in.clq -o in.clq -- true", "never changed"),
        ("in.clq -o out.g6 -- true", "weights are not written"),
        ("in.clq --format graph6 -- true", "not written in graph6"),
        ("in.clq -o out.clq -- no-such-program", "cannot run"),
        ("in.clq --timeout 0 -- true", "--timeout"),
        ("two.g6 -- true", "holds several"),
        ("remark.clq -o out.clq -- grep -q remark", "something else in the file"),
    ],
)
def test_what_cannot_work_is_refused(arguments, cause):
    Path("two.g6").write_text("Ch\nCh\n")
    Path("remark.clq").write_text("c remark\np edge 1 0\n")
    result = run("shrink", *arguments.split())
    assert (result.exit_code, cause in result.stderr) == (2, True), result.stderr
    assert not [*Path().glob("out.*")]
