"""A Dask cluster that is not fit for the work is named, with status 2, before it gets any."""

import os
import signal
import socket
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import pytest

from support import WCGREF, run, wait_until
from wcgref.runtime import cluster

MISSING = "raise ModuleNotFoundError(\"No module named 'wcgref'\")"


@pytest.fixture
def dask():
    """Starts a part of a cluster on this machine, with this text as its wcgref if any is given."""
    with ExitStack() as stack:

        def start(part, *arguments, wcgref=None):
            Path(part).mkdir()
            if wcgref:
                Path(part, "wcgref.py").write_text(wcgref)
            command = [sys.executable, "-m", "dask", part, *arguments, "--host", "127.0.0.1"]
            command += ["--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
            environment = os.environ | {"PYTHONPATH": str(Path(part).resolve())}
            process = subprocess.Popen(command, env=environment, stderr=subprocess.DEVNULL)
            stack.enter_context(process)
            stack.callback(process.kill)
            return process

        yield start


def scheduler(dask, wcgref=None):
    options = ["--port", "0", "--scheduler-file", "found.json", "--pid-file", "pid"]
    dask("scheduler", *options, wcgref=wcgref)
    wait_until(lambda: Path("found.json").exists() and "}" in Path("found.json").read_text())
    return Path("found.json").read_text().split('"address": "')[1].split('"')[0]


def refusal(address):
    result = run("audit", "--max-n", 4, "--scheduler", address)
    assert result.exit_code == 2
    return result.stderr


@pytest.mark.slow
def test_no_worker(dask, monkeypatch):
    monkeypatch.setattr(cluster, "SECONDS_FOR_A_WORKER", 1)
    waiting, error = refusal(scheduler(dask)).splitlines()
    assert ("waiting" in waiting, "has no worker" in error) == (True, True)


@pytest.mark.slow
def test_a_scheduler_without_wcgref(dask):
    assert "the scheduler at" in refusal(scheduler(dask, MISSING))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("wcgref", "cause"), [(MISSING, "cannot import it"), ("__version__ = '0.0.9'", "but has 0.0.9")]
)
def test_an_unfit_worker_is_named_and_survives(dask, wcgref, cause):
    address = scheduler(dask)
    worker = dask("worker", address, "--no-nanny", "--nthreads", "1", wcgref=wcgref)
    assert cause in refusal(address)
    assert worker.poll() is None


@pytest.mark.slow
def test_a_scheduler_that_is_lost_in_mid_run_takes_one_line(dask):
    address = scheduler(dask)
    dask("worker", address, "--no-nanny", "--nthreads", "1")
    command = [*WCGREF, "audit", "--max-n", "8", "--checkpoint", "saved", "--scheduler", address]
    saved = Path("saved/audit.checkpoint")
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as audit:
        wait_until(lambda: saved.exists() and '"chunks": 0' not in saved.read_text())
        os.kill(int(Path("pid").read_text()), signal.SIGKILL)
        said = [line for line in audit.stderr if "waiting" not in line]
    assert (audit.returncode, len(said)) == (2, 1), said
    assert "lost the work" in said[0]


@pytest.mark.slow
@pytest.mark.parametrize("scheme", ["tls", "nonsense"])
def test_an_address_that_cannot_be_used_takes_one_line(scheme):
    with socket.create_server(("127.0.0.1", 0)) as ours:
        address = f"{scheme}://127.0.0.1:{ours.getsockname()[1]}"
        command = [*WCGREF, "audit", "--max-n", "4", "--scheduler", address]
        done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1), done.stderr
    assert "cannot reach" in done.stderr
