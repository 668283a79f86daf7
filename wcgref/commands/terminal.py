"""What the commands share on the way out: messages, tables and progress."""

import json
import sys
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from wcgref.formats.text.names import json_name, printable
from wcgref.runtime.parallel import Progress, no_progress

_SECONDS_BEFORE_A_BAR = 0.5


def say(message: str) -> None:
    """To standard error, with anything that a terminal would act on spelt out."""
    print("\n".join(map(printable, message.split("\n"))), file=sys.stderr, flush=True)


def print_json(record: object) -> None:
    print(json.dumps(record, default=json_name), flush=True)


def print_table(header: Sequence[str], rows: Sequence[Sequence[object]], left: int = 1) -> None:
    """Plain columns, never cut or wrapped. The first ``left`` are flush left."""
    texts = [header, *([f"{c:,}" if isinstance(c, int) else str(c) for c in row] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*texts, strict=True)]
    for row in texts:
        cells = enumerate(zip(row, widths, strict=True))
        print("  ".join(c.ljust(w) if i < left else c.rjust(w) for i, (c, w) in cells).rstrip())


@contextmanager
def progress_bar(description: str, wanted: bool = True) -> Iterator[Progress]:
    """A bar with the time left, shown only on a terminal and only once the work proves long."""
    if not wanted or not sys.stderr.isatty():
        yield no_progress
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
