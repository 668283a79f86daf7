"""What the commands share on the way out: messages, tables and progress."""

import json
import os
import sys
import threading
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO, TypeVar

from wcgref.errors import FormatError
from wcgref.formats.text.names import json_name, printable
from wcgref.runtime.output import check_writable
from wcgref.runtime.parallel import Progress, no_progress

T = TypeVar("T")

_SECONDS_BEFORE_A_BAR = 0.5
_SECONDS_BEFORE_A_LINE = 5.0
_MOST_SECONDS_BETWEEN_LINES = 60


def say(message: str) -> None:
    """To standard error, with anything that a terminal would act on spelt out."""
    try:
        print("\n".join(map(printable, message.split("\n"))), file=sys.stderr, flush=True)
    except OSError:  # There is nowhere left to say so, and the results may still be written.
        abandon(sys.stderr)


def warn_if_unwritable(path: Path | None, consequence: str) -> None:
    """Before long work, whose result is not lost for that."""
    try:
        if path and str(path) != "-":
            check_writable(path)
    except FormatError as error:
        say(f"warning: {error}; unless that changes, {consequence}")


def abandon(stream: TextIO) -> None:
    """Python flushes a stream again as it exits, and would complain again."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def print_json(record: object) -> None:
    print(json.dumps(record, default=json_name), flush=True)


def print_table(header: Sequence[str], rows: Sequence[Sequence[object]], left: int = 1) -> None:
    """Plain columns, never cut or wrapped. The first ``left`` are flush left."""
    texts = [header, *([f"{c:,}" if isinstance(c, int) else str(c) for c in row] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*texts, strict=True)]
    for row in texts:
        cells = enumerate(zip(row, widths, strict=True))
        print("  ".join(c.ljust(w) if i < left else c.rjust(w) for i, (c, w) in cells).rstrip())


def counted(items: Iterable[T], progress: Progress, total: int | None = None) -> Iterator[T]:
    for done, item in enumerate(items, 1):
        progress(done, total)
        yield item


def _log_lines(description: str) -> Progress:
    start, due = time.monotonic(), _SECONDS_BEFORE_A_LINE

    def update(done: int, total: int | None) -> None:
        nonlocal due
        if (seconds := time.monotonic() - start) >= due:
            due = seconds + min(seconds, _MOST_SECONDS_BETWEEN_LINES)
            share = f"{done:,} of {total:,}" if total else f"{done:,}"
            say(f"progress: {share} {description} in {seconds:.0f} s")

    return update


@contextmanager
def progress_bar(
    description: str, wanted: bool = True, in_a_log: bool = False
) -> Iterator[Progress]:
    """A bar with the time left, shown only on a terminal and only once the work proves long."""
    if not wanted or not sys.stderr.isatty():
        yield _log_lines(description) if in_a_log else no_progress
        return
    from rich import console, progress

    bar = progress.Progress(
        progress.TextColumn(description),
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeElapsedColumn(),
        progress.TextColumn("left:"),
        progress.TimeRemainingColumn(),
        console=console.Console(stderr=True),
        transient=True,
        redirect_stdout=False,
        speed_estimate_period=300,
    )
    task = bar.add_task(description, total=None)
    next_update = 0.0

    def update(done: int, total: int | None) -> None:
        nonlocal next_update
        if time.monotonic() >= next_update:
            next_update = time.monotonic() + 0.1
            bar.tasks[0].total = total
            bar.update(task, completed=done)

    timer = threading.Timer(_SECONDS_BEFORE_A_BAR, bar.start)
    timer.start()
    try:
        yield update
    finally:
        timer.cancel()
        timer.join()
        if bar.live.is_started:
            bar.stop()
