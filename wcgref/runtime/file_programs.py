"""A program that reads one file and exits, run on one file after another."""

import os
import re
import select
import shlex
import shutil
import subprocess
import time
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from wcgref.errors import ArgumentError
from wcgref.runtime.interrupts import interrupts_put_off
from wcgref.runtime.programs import OutOfTimeError, Program
from wcgref.runtime.scratch import Scratch

_MOST_KEPT = 1 << 23
"""Bytes of each stream, from its end."""
_BLOCK = 1 << 16
_LINES_SHOWN, _CHARACTERS_SHOWN = 8, 600


class Outcome(NamedTuple):
    status: int | None
    """With a signal as its negative, and None if the program did not end in time."""
    stdout: str
    stderr: str

    def last_match(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        """The streams have no order between them, so standard output comes first."""
        for text in (self.stdout, self.stderr):
            if found := list(pattern.finditer(text)):
                return found[-1]
        return None

    def end_of_output(self) -> str:
        ends = (text.rstrip().split("\n")[-_LINES_SHOWN:] for text in (self.stdout, self.stderr))
        return "\n".join(filter(None, ("\n".join(end)[-_CHARACTERS_SHOWN:] for end in ends)))


@dataclass(frozen=True)
class FileProgram:
    command: Sequence[str]
    reads_stdin: bool
    folder: Scratch
    timeout: float
    """For each run."""
    deadline: float
    """For all of them, on the monotonic clock. After it, a run raises OutOfTimeError."""

    def run(self, name: str, content: bytes) -> Outcome:
        """What the program prints of the file's path is cut down to its name."""
        left = self.deadline - time.monotonic()
        with ExitStack() as stack:
            stdin = subprocess.DEVNULL
            path = self.folder.alone(name, content)
            if self.reads_stdin:
                stack.callback(os.close, stdin := os.open(path, os.O_RDONLY))
            with interrupts_put_off():
                process = stack.enter_context(Program(self._with(path), stdin, self._found_at))
                stack.callback(process.kill_all)
            streams = _output_of(process, time.monotonic() + min(self.timeout, left))
            status = process.returncode
        if status is None and left < self.timeout:
            raise OutOfTimeError
        texts = (data.decode(errors="replace").replace("\r\n", "\n") for data in streams)
        return Outcome(status, *(text.replace(path.removesuffix(name), "") for text in texts))

    @cached_property
    def _found_at(self) -> str | None:
        """To search the PATH for each run would cost a tenth of a quick solver's time."""
        return shutil.which(self.command[0])

    def as_typed(self, name: str) -> str:
        """The shell's line that runs it on a file of this name."""
        line = shlex.join(self._with(name))
        return f"{line} < {name}" if self.reads_stdin else line

    def _with(self, path: str) -> list[str]:
        """A ``{}`` inside an argument counts only if none stands alone, since it may be code."""
        if self.reads_stdin:
            return list(self.command)
        if "{}" in self.command:
            return [path if word == "{}" else word for word in self.command]
        if any("{}" in word for word in self.command):
            return [word.replace("{}", path) for word in self.command]
        return [*self.command, path]


def pattern_of(option: str, text: str) -> re.Pattern[str]:
    """For a program's output, so ``^`` and ``$`` are the ends of a line."""
    try:
        return re.compile(text, re.MULTILINE)
    except (re.error, OverflowError, RecursionError) as error:
        raise ArgumentError(f"{option} {text!r} is no regular expression: {error}") from None


def _output_of(process: subprocess.Popen[bytes], deadline: float) -> list[bytearray]:
    """Both streams, until it ends. Its own children may keep the pipes open for longer."""
    assert process.stdout and process.stderr
    kept = {stream.fileno(): bytearray() for stream in (process.stdout, process.stderr)}
    pipes, still_open, pause = select.poll(), len(kept), 2e-5
    for descriptor in kept:
        pipes.register(descriptor, select.POLLIN)
    while (has_ended := process.poll() is not None) or time.monotonic() < deadline:
        ready = pipes.poll(0 if has_ended else 20) if still_open else []
        for descriptor, _ in ready:
            kept[descriptor] += (block := os.read(descriptor, _BLOCK))
            del kept[descriptor][:-_MOST_KEPT]
            if not block:
                pipes.unregister(descriptor)
                still_open -= 1
        if has_ended and not (ready and time.monotonic() < deadline):
            break
        if not still_open and not ready:  # The exit follows the end of the output very closely.
            time.sleep(pause := min(2 * pause, 0.02))
    return list(kept.values())
