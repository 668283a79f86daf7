"""The audit of the paper's case analysis."""

from __future__ import annotations

from collections.abc import Iterable

from wcgref.errors import ArgumentError
from wcgref.graphs.convert import GraphLike, as_simple, each_graph
from wcgref.runtime.output import StrPath
from wcgref.studies.audit import DEFAULT_MAX_N, AuditReport, run_audit


def audit(
    graphs: Iterable[GraphLike] | None = None,
    *,
    max_n: int | None = None,
    readings: bool = False,
    jobs: int = 1,
    scheduler: str | None = None,
    checkpoint: StrPath | None = None,
) -> AuditReport:
    """Compare the rules and the deletion test with the oracle, on every pair of many graphs.

    They are ``graphs``, or else every connected weakly chordal graph on up to ``max_n`` vertices
    (default 7). The other arguments are the options of ``wcgref audit``.

    >>> report = audit(max_n=5)
    >>> report.graphs[5], report.counterexamples
    (20, ())
    """
    if graphs is not None and max_n is not None:
        raise ArgumentError("give graphs or max_n, not both")
    size = DEFAULT_MAX_N if max_n is None else max_n
    source = size if graphs is None else map(as_simple, each_graph(graphs))
    return run_audit(source, readings, jobs, scheduler, checkpoint)
