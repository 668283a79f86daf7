"""What a subject started is killed, however we end. Nothing else is."""

import os
import shlex
import signal
import subprocess
import time
from pathlib import Path

import psutil
import pytest

from support import WCGREF, spawn, wait_until

LEAVES_A_CHILD = "setsid sh -c 'echo $$ > p; mv p child; exec sleep 60' > /dev/null 2>&1 &"


def has_survived(file):
    """It is then killed."""
    pid = int(Path(file).read_text())
    try:
        is_alive = psutil.Process(pid).status() != psutil.STATUS_ZOMBIE
        os.kill(pid, signal.SIGKILL)
    except (psutil.NoSuchProcess, ProcessLookupError):
        return False
    return is_alive


def test_the_orphan_of_an_earlier_child_is_spared():
    elder = "sleep 60 & echo $! > stranger; until [ -e child ]; do sleep 0.02; done; : > gone"
    subject = f"{LEAVES_A_CHILD} until [ -e gone ]; do sleep 0.02; done; sleep 0.2"
    options = ["--replay", "clique 0 0", "--file", "dimacs", "--", "sh", "-c", subject]
    command = shlex.join(map(str, [*WCGREF, "conform", *options]))
    subprocess.run(["sh", "-c", f"({elder}) > /dev/null 2>&1 & exec {command}"], check=True)
    assert (has_survived("stranger"), has_survived("child")) == (True, False)


@pytest.mark.slow
@pytest.mark.parametrize("options", [[], ["--file", "dimacs"]])
@pytest.mark.parametrize(("ending", "times"), [(signal.SIGINT, 200), (signal.SIGQUIT, 1)])
def test_a_burst_of_signals_leaves_no_child_running(options, ending, times):
    subject = ["sh", "-c", f"{LEAVES_A_CHILD} wait"]
    process = spawn("conform", "--only", "clique", "--timeout", 90, *options, "--", *subject)
    wait_until(Path("child").exists)
    for _ in range(times):
        process.send_signal(ending)
        time.sleep(0.0001)
    process.communicate()
    assert not has_survived("child")
    assert process.returncode in (128 + ending, -ending)
