"""From a failing request to a small one that fails in the same way."""

import time
from collections.abc import Iterator
from dataclasses import replace

from wcgref.conformance.marking import examine, insertion_case, is_fair, vector_for
from wcgref.conformance.protocol import Fault, Order, Question, Request, Subject
from wcgref.graphs.simple import edge, pair_count


def shrink(
    subject: Subject, request: Request, fault: Fault, seconds: float
) -> tuple[Request, Fault]:
    """Take any smaller request that shows the same kind of fault, until none does or time is up.

    An insertion stays in its case of the paper, since a fault in another case is another fault.
    """
    deadline = time.monotonic() + seconds
    case = insertion_case(request)
    improved = True
    while improved:
        improved = False
        for smaller in _orders(request) if isinstance(request, Order) else _questions(request):
            if time.monotonic() > deadline:
                break
            if is_fair(smaller) and insertion_case(smaller) == case:
                outcome = examine(subject, vector_for(smaller, ""))
                if isinstance(outcome, Fault) and outcome.kind == fault.kind:
                    request, fault, improved = smaller, outcome, True
                    break
    return request, fault


def _orders(order: Order) -> Iterator[Order]:
    for n in sorted({order.n // 2, order.n - 1} - {-1, order.n}):
        for m in sorted({order.m * n // order.n, order.m}):
            yield replace(order, n=n, m=min(m, pair_count(n)))
    for m in sorted({order.m // 2, order.m - 1} - {-1, order.m}):
        yield replace(order, m=m)


def _questions(question: Question) -> Iterator[Question]:
    spare = [v for v in range(question.n) if v not in question.pair]
    for run in _runs(len(spare)):
        dropped = set(spare[run])
        new = {v: i for i, v in enumerate(v for v in range(question.n) if v not in dropped)}
        edges = [(new[u], new[v]) for u, v in question.edges if u in new and v in new]
        yield Question(question.operation, len(new), edges, tuple(new[v] for v in question.pair))
    loose = [e for e in question.edges if edge(*e) != tuple(sorted(question.pair))]
    for run in _runs(len(loose)):
        removed = set(loose[run])
        yield replace(question, edges=[e for e in question.edges if e not in removed])


def _runs(length: int) -> Iterator[slice]:
    """The whole, then halves, quarters and so on down to single items."""
    size = length
    while size:
        yield from (slice(start, start + size) for start in range(0, length, size))
        size //= 2
