"""Files that may not be written, streams that are gone, workers that are not wanted, and bugs."""

import ntpath
import os
import re
import stat
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest
from typer.testing import CliRunner

import wcgref
from support import WCGREF, run
from wcgref.commands import check, main
from wcgref.commands.main import app
from wcgref.runtime import parallel
from wcgref.runtime.output import replacing
from wcgref.verification.verdicts import CertificateError

NOBODY = 65534


def test_a_read_only_file_is_refused():
    program = f"""
import os, sys
from wcgref.commands.main import main
if os.getuid() == 0: os.setuid({NOBODY})
sys.argv[1:] = ["generate", "3", "2", "--seed", "1", "-o", "kept.g6"]
main()"""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(0o777)
        (path := Path(folder, "kept.g6")).write_text("precious")
        path.chmod(0o444)
        # Everything is imported first, since this user may not be able to read Python's own files.
        arguments = ["generate", "3", "2", "-o", "other.g6"]
        warm = f"import wcgref.commands.main as m; m.app({arguments}, standalone_mode=False)"
        done = subprocess.run(
            [sys.executable, "-c", warm + program], cwd=folder, capture_output=True
        )
        assert (done.returncode, path.read_text()) == (2, "precious")
        assert b"cannot write kept.g6: Permission denied" in done.stderr


def test_a_private_files_copy_is_private_and_keeps_its_owner():
    (path := Path("東" * 80 + ".g6")).write_text("old")
    path.chmod(0o600)
    if os.getuid() == 0:
        os.chown(path, NOBODY, NOBODY)
    before = path.stat()
    with replacing(path) as stream:
        assert [stat.S_IMODE(p.stat().st_mode) for p in Path().iterdir()] == [0o600, 0o600]
        stream.write(b"new")
    after = path.stat()
    assert (after.st_uid, after.st_gid, path.read_text()) == (before.st_uid, before.st_gid, "new")


@pytest.mark.parametrize(
    ("command", "status", "output", "error"),
    [
        ("generate 2 1 2>&-", 0, "A_\n", ""),
        ("generate 2 1 2>/dev/full", 0, "A_\n", ""),
        ("generate 2 9 2>&-", 2, "", ""),
        ("generate 2 9 2>/dev/full", 2, "", ""),
        ("generate 2>/dev/full", 2, "", ""),
        ("generate 2>&-", 2, "", ""),
        ("--help >/dev/full", 2, "", "No space"),
        ("--version >/dev/full", 2, "", "No space"),
        ("count 3 >&-", 2, "", "standard output is closed"),
        ("answer <&-", 2, "", "standard input is closed"),
        ("check <&-", 2, "", "standard input is closed"),
    ],
)
@pytest.mark.slow
def test_a_full_or_closed_stream(command, status, output, error):
    shell = ["bash", "-c", f'"$@" {command}', "-", *WCGREF]
    done = subprocess.run(shell, capture_output=True, text=True)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (status, output, bool(error))
    assert error in done.stderr


def test_help_into_a_closed_pipe_is_no_answer():
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([*WCGREF, "--help"], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.parametrize("bug", [KeyError(3), CertificateError("rejected"), RecursionError()])
def test_a_bug_is_never_taken_for_an_answer(bug, monkeypatch):
    def broken(*_):
        raise bug

    monkeypatch.setattr(check, "checked_certificate", broken)
    result = CliRunner().invoke(app, ["check"], input="Ch\n")
    assert (result.exit_code, result.stderr.count("\n")) == (2, 1)


def script(text):
    Path("script.py").write_text(text)
    return subprocess.run([sys.executable, "script.py"], capture_output=True, text=True, timeout=90)


def test_abandoned_workers_do_not_delay_the_exit():
    done = script("""
import time
from wcgref.runtime.parallel import mapped

def naps():
    with mapped(time.sleep, [0, *[1000] * 30], 2) as results:
        yield from results

if __name__ == "__main__":
    abandoned = naps()
    next(abandoned)
""")
    assert (done.returncode, done.stderr) == (0, "")


def test_leaving_the_block_without_an_error_stops_the_workers():
    done = script("""
import multiprocessing, time
from wcgref.runtime.parallel import mapped

if __name__ == "__main__":
    with mapped(time.sleep, [0, *[1000] * 30], 2) as results:
        next(results)
    print(multiprocessing.active_children())
""")
    assert (done.returncode, done.stdout, done.stderr) == (0, "[]\n", "")


def test_windows_expands_names_of_files_but_no_graph(monkeypatch):
    graphs = ["F?rn_", run("generate", 70, 100, "--seed", 1).stdout.strip()]
    assert graphs[1].startswith("~?")
    for name in ("Fern_", "a.g6", "b.g6"):
        Path(name).touch()
    monkeypatch.setattr(sys, "platform", "win32")
    monkeypatch.setattr(os.path, "expanduser", ntpath.expanduser)
    monkeypatch.setenv("USERPROFILE", "ann")
    monkeypatch.setenv("USERNAME", "ann")

    def received(*arguments):
        monkeypatch.setattr(sys, "argv", ["wcgref", *arguments])
        return sorted(main._arguments()[1:])

    assert received("explain", *graphs) == graphs
    assert received("explain", "a.*", "~/c.g6") == ["a.g6", "ann/c.g6"]
    assert received("check", "*.g6", "F?rn_") == ["Fern_", "a.g6", "b.g6"]


def test_a_missing_main_guard_is_named():
    done = script("import wcgref\nlist(wcgref.generate_many(9, 12, count=50, jobs=2))")
    assert 'if __name__ == "__main__":' in done.stderr.splitlines()[-1]
    assert "memory" not in done.stderr


def test_the_default_number_of_jobs_on_windows(monkeypatch):
    monkeypatch.delattr(os, "sched_getaffinity")
    monkeypatch.setattr(os, "cpu_count", lambda: 128)
    assert parallel.core_count() == 128
    monkeypatch.setattr(sys, "platform", "win32")
    assert parallel.core_count() == 61


def test_a_graph_carries_a_seed_that_gives_it_again():
    for graph in (wcgref.generate(20, 40), *wcgref.generate_many(20, 40, count=3)):
        assert wcgref.generate(20, 40, graph["seed"]).get_edgelist() == graph.get_edgelist()


def test_the_help_reads_as_a_person_expects():
    top = run("--help").stdout
    groups = re.findall(r"^To .*:\n((?:  .*\n)+)", top, re.M)
    commands = [re.findall(r"^  (\w+)", group, re.M) for group in groups]
    assert [group[0] for group in commands] == ["generate", "check", "explain", "conform"]
    pages = {name: run(name, "--help").stdout for group in commands for name in group}
    assert [name for name, page in pages.items() if re.search(r"[<{]\w|\[\[|None|\x08", page)] == []
    assert pages["generate"].splitlines()[0].endswith(" generate [OPTIONS] N M")
    assert re.search(r"^  --json  +Print", pages["check"], re.M)
