"""Programs with a real fault, on a vertex of degree 4, and a shallower one, on few edges."""

import subprocess
import sys
from pathlib import Path

import igraph
import pytest

import wcgref
from support import cc, run
from wcgref.runtime.complaints import complaint_in

PYTHON = """
import sys
def fail(message):
    raise RuntimeError(message)
edges = [line.split()[1:] for line in open(sys.argv[1]) if line[0] == "e"]
ends = sum(edges, [])
hubs = [v for v in ends if ends.count(v) > 3]
if len(edges) < 2:
    {}
if hubs:
    {}
"""
C = r"""
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
int main(int count, char **arguments) {
    FILE *file = fopen(arguments[1], "r");
    int n, m, u, v, degree[99] = {0}, most = 0, *room = malloc(4 * sizeof(int));
    fscanf(file, "p edge %%d %%d ", &n, &m);
    while (fscanf(file, "e %%d %%d ", &u, &v) == 2) degree[u]++, degree[v]++;
    for (v = 1; v <= n; v++) most = degree[v] > most ? degree[v] : most;
    most = most > 4 ? 4 : most;
    %s;
    %s;
    free(room);
}
"""
SHELL = """
[ "$(grep -c ^e "$1")" -ge 2 ] || { echo "$1: too few edges" >&2; exit 1; }
hub=$(sed -n 's/^e //p' "$1" | tr ' ' '\n' | sort | uniq -c | awk '$1 > 3 { print $2; exit }')
[ -z "$hub" ] || { echo "$1: vertex $hub has too many neighbours" >&2; exit 1; }
"""


@pytest.fixture(autouse=True)
def _an_input():
    wcgref.write_graphs(wcgref.generate(12, 26, 1), "in.clq")


def shrunk(*arguments):
    """Whether the result is the star that the real fault needs, and what was said."""
    result = run("shrink", "in.clq", "-o", "out.clq", *arguments)
    assert (result.exit_code, "warning" in result.stderr) == (0, False), result.stderr
    return next(wcgref.read_graphs("out.clq")).isomorphic(igraph.Graph.Star(5)), result.stderr


@pytest.mark.parametrize(
    ("shallow", "real", "line"),
    [
        ("max([])", "[][len(hubs)]", "IndexError: list index out of range"),
        ("[][0]", "[][1]", "IndexError"),
        ("assert False", "assert not hubs, f'{hubs[0]} of {len(ends)}: {edges}'", "AssertionError"),
        ("fail('no edges')", "fail(f'{len(set(hubs))} hubs')", "RuntimeError"),
    ],
)
def test_python(shallow, real, line):
    is_star, said = shrunk("--", sys.executable, "-SE", "-c", PYTHON.format(shallow, real), "{}")
    assert is_star
    for which in ("original:", "result:  "):
        assert f"  {which} exited with status 1: {line}" in said
    assert "passed by another failure" in said


@cc
@pytest.mark.parametrize(
    ("flag", "shallow", "real", "line"),
    [
        ("-O0", "assert(m > 1)", "assert(most < 4)", "(SIGABRT): program: <stdin>:13"),
        ("-O0", "assert(m > 1)", "if (most > 3) abort()", "signal 6"),
        ("-fsanitize=address", "if (m < 2) free(room)", "room[most] = 1", "heap-buffer-overflow"),
        ("-fsanitize=undefined", "u = 1 << (m < 2) * 40", "u = most * (1 << 29)", "overflow"),
    ],
)
def test_c(flag, shallow, real, line):
    command = ["cc", "-w", "-g", flag, "-x", "c", "-o", "program", "-"]
    subprocess.run(command, input=C % (shallow, real), text=True, check=True)
    is_star, said = shrunk("--", "./program")
    assert is_star
    assert line in said.partition("result:")[2]


def test_the_shell():
    is_star, said = shrunk("--", "sh", "-c", SHELL, "script")
    assert is_star
    assert "result:   exited with status 1: in.clq: vertex" in said


@pytest.mark.parametrize("stream", ["sys.stdout", "sys.stderr"])
def test_a_text_can_be_asked_for(stream):
    source = PYTHON.format("print('tiny')", f"print('a hub at', hubs[0], file={stream})")
    is_star, said = shrunk("--match", r"hub at \d+$", "--", sys.executable, "-SE", "-c", source)
    assert is_star
    assert "result:   exited with status 0: a hub at" in said


def test_a_message_may_quote_names_or_the_graph_itself():
    Path("g.txt").write_text("ann bob\nbob cy\ncy dee\ndee eve\n")
    Path("g.g6").write_text("Gr`HOk\n")
    body = 'grep -q "^[a-zA-Z]..*" "$1" || exit 0; echo wrong on $(cat "$1") >&2; exit 1'
    assert len(run("shrink", "g.txt", "--", "sh", "-c", body, "sh").stdout.split()) == 2
    assert run("shrink", "g.g6", "--", "sh", "-c", body, "sh").stdout == "A?\n"


@pytest.mark.parametrize(
    ("first", "same", "other"),
    [
        (
            'Exception in thread "main" java.lang.IllegalStateException: at 5\n\tat A.f(A.java:7)',
            ("at 5", "at 12"),
            ("java:7", "java:9"),
        ),
        ("TypeError: no item 5\n    at f (/a/b.js:7:3)", ("5", "12"), ("Type", "Range")),
        ("thread 'main' panicked at src/a.rs:7:5:\nthe len is 3", ("3", "0"), ("rs:7", "rs:9")),
        (
            "terminate called after throwing an instance of 'std::out_of_range'\n  what():  at 5",
            ("5", "12"),
            ("out_of_range", "logic_error"),
        ),
        ("Assertion failed: (k < 4), function f, file a.c, line 7.", ("7", "7"), ("k <", "m <")),
        (
            'Traceback (most recent call last):\n  File "a.py", line 7, in f\nRecursionError: deep',
            ("line 7", "line 9"),
            ("Recursion", "Key"),
        ),
    ],
)
def test_other_languages(first, same, other):
    found = [complaint_in(1, "", first.replace(*change)) for change in (("", ""), same, other)]
    assert found[0].is_named
    assert found[0].cause == found[1].cause != found[2].cause
