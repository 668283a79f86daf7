"""Map a function over a stream, in order, with a bounded number of items in flight."""

import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING, Protocol, TypeAlias, TypeVar

from wcgref.errors import ArgumentError, WcgrefError, integer
from wcgref.runtime.extras import require

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

T = TypeVar("T")
R = TypeVar("R")
R_co = TypeVar("R_co", covariant=True)

Progress: TypeAlias = Callable[[int, int | None], None]
"""Told how much is done, and out of how much where that is known."""

MAX_JOBS = 1024
_IN_FLIGHT_PER_WORKER = 8


class _Future(Protocol[R_co]):
    def result(self) -> R_co: ...


def no_progress(done: int, total: int | None) -> None:
    """The default for callers that do not watch."""


def core_count() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@contextmanager
def mapped(
    function: Callable[[T], R], items: Iterable[T], jobs: int = 1, scheduler: str | None = None
) -> Iterator[Iterator[R]]:
    """The results in order: from this process, ``jobs`` others, or a Dask cluster.

    Leaving the block stops the work.
    """
    if scheduler is not None:
        with _on_cluster(function, items, scheduler) as results:
            yield results
    elif integer("jobs", jobs, 1, MAX_JOBS) > 1:
        with _on_processes(function, items, jobs) as results:
            yield results
    else:
        yield map(function, items)


def _in_order(
    submit: Callable[[T], _Future[R]], items: Iterable[T], workers: Callable[[], int]
) -> Iterator[R]:
    pending: deque[_Future[R]] = deque()
    for item in items:
        pending.append(submit(item))
        while len(pending) >= _IN_FLIGHT_PER_WORKER * max(workers(), 1):
            yield pending.popleft().result()
    while pending:
        yield pending.popleft().result()


@contextmanager
def _on_cluster(
    function: Callable[[T], R], items: Iterable[T], address: str
) -> Iterator[Iterator[R]]:
    require("cluster")
    from concurrent.futures import CancelledError

    import distributed

    try:
        client = distributed.Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise ArgumentError(f"cannot reach a Dask scheduler at {address}: {error}") from error
    with client:
        submit = partial(client.submit, function, pure=False)
        try:
            yield _in_order(submit, items, lambda: len(client.nthreads()))
        except (distributed.KilledWorker, CancelledError, ConnectionError) as error:
            raise WcgrefError(f"the cluster at {address} lost the work: {error}") from error
        except ImportError as error:
            raise WcgrefError(f"a worker at {address} needs wcgref installed: {error}") from error


@contextmanager
def _on_processes(
    function: Callable[[T], R], items: Iterable[T], jobs: int
) -> Iterator[Iterator[R]]:
    import multiprocessing
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    context = multiprocessing.get_context("spawn")
    lifeline, held = context.Pipe(duplex=False)
    pool = ProcessPoolExecutor(jobs, context, _start_worker, (lifeline,))

    def submit(item: T) -> _Future[R]:
        with _interrupts_held_back():
            return pool.submit(_run_task, function, item)

    finished = False
    try:
        yield _in_order(submit, items, lambda: jobs)
        finished = True
    except BrokenExecutor as error:
        raise WcgrefError("a worker process died, perhaps for lack of memory") from error
    finally:
        if not finished:
            held.close()
        pool.shutdown()
        held.close()
        lifeline.close()


@contextmanager
def _interrupts_held_back() -> Iterator[None]:
    """Workers started in this block inherit the mask, so Ctrl-C reaches the parent alone."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


# Held by a worker except while it computes, so that it is never ended in the middle of sending
# a result, which would leave the parent waiting for the rest.
_between_tasks = threading.Lock()


def _start_worker(lifeline: "Connection") -> None:
    """End this worker when the parent lets go of the lifeline, as it does even when killed."""

    def watch() -> None:
        try:
            lifeline.poll(None)
        finally:
            _between_tasks.acquire(timeout=1)
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    _between_tasks.acquire()
    threading.Thread(target=watch, daemon=True).start()


def _run_task(function: Callable[[T], R], item: T) -> R:
    _between_tasks.release()
    try:
        return function(item)
    finally:
        _between_tasks.acquire()
