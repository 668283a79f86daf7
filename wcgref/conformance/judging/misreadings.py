"""Advice by trial. When most answers are wrong, the likeliest cause is how we read them."""

from collections.abc import Iterable, Sequence
from itertools import chain, islice
from typing import NamedTuple

from wcgref.conformance.expected import Vector
from wcgref.conformance.judging.findings import Finding
from wcgref.conformance.judging.patience import WAITS
from wcgref.conformance.judging.replies import examine
from wcgref.conformance.judging.shortfalls import Shortfalls
from wcgref.conformance.limits import corner_of
from wcgref.conformance.protocol import NO_ANSWER, NO_VERTEX, Fault, Problem, Subject
from wcgref.conformance.subjects.file_solver import FileSubject
from wcgref.conformance.subjects.variants import Variant, variants_of, with_a_memory

_SMALLEST, _MOST_TRIED = 100, 20
"""The requests that are tried are spread over the smallest, on which a solver is quick."""
_ENOUGH_FOR_A_HABIT = 5
_SHARE_LET_OFF = 10
"""One in so many may still fail, since a misread solver can have faults of its own too."""


class _Score(NamedTuple):
    passes: int
    optimal: int


def on_failures(
    subject: Subject, findings: Sequence[Finding], not_run: Iterable[Vector], is_heuristic: bool
) -> str | None:
    """Of one operation. Corners are left out, since a solver may fail there however it is read."""
    answered = [found for found in findings if found.fault.kind not in WAITS]
    if not answered or any(found.times_failed < found.times_asked for found in findings):
        return None  # Where answers vary, a pass under another reading shows nothing.
    failed = [found.vector for found in answered]
    plain = (vector for vector in chain(failed, not_run) if not corner_of(vector.request))
    has_strays = any(found.fault.cause == NO_VERTEX for found in answered)
    said = _advice(subject, list(islice(plain, _SMALLEST)) or failed, has_strays, is_heuristic)
    if not said and all(found.fault.cause == NO_ANSWER for found in findings):
        return "No other way that was tried finds a right answer. See docs/conformance.md."
    return said


def on_passes(
    subject: Subject, shortfalls: Shortfalls | None, operation: str
) -> tuple[Finding, str] | None:
    """A heuristic's answer that fails though it is valid, and any advice that goes with it.

    One vertex is a clique of any graph, and so is a part of a longer answer. An adapter is exempt:
    the protocol says how it is read, and allows any valid answer.
    """
    if not (isinstance(subject, FileSubject) and shortfalls and shortfalls.abound(operation)):
        return None
    short = shortfalls.first_short[operation]
    said = _advice(subject, short, False, True) if len(short) >= _ENOUGH_FOR_A_HABIT else None
    if not said and not shortfalls.never_varies(operation):
        return None
    why = "far better when read otherwise" if said else "the same for every graph"
    examine(subject, short[0])  # for the evidence
    fault = subject.blame(Fault("not-optimal", f"its answers are valid, but {why}", (why,)))
    return Finding(short[0], short[0].request, fault, is_a_doubt=True), said or ""


def _advice(
    subject: Subject, vectors: Sequence[Vector], has_strays: bool, is_heuristic: bool
) -> str | None:
    vectors = vectors[:_SMALLEST]
    tried, subject = vectors[:: -len(vectors) // _MOST_TRIED], with_a_memory(subject)
    probe = tried[0].request
    assert isinstance(probe, Problem)
    as_given = _score(subject, tried, is_heuristic)
    least_optimal = as_given.optimal + len(tried) // 2 + 1 if as_given else 0
    best: tuple[_Score, Variant] | None = None
    for variant in variants_of(subject, probe, has_strays):
        score = _score(variant.subject, tried, is_heuristic)
        if score and score.optimal >= least_optimal and (best is None or score > best[0]):
            best = score, variant
            if score.optimal == len(tried):
                break
    if best is None:
        return None
    score, (diagnosis, change, _) = best
    count, how = (score.optimal, "an optimal") if as_given else (score.passes, "a right")
    which = f"{count} of the {len(tried)} requests that were tried get"
    which = "the request gets" if len(tried) == 1 else which
    return f"{diagnosis} {change}, {which} {how} answer.".lstrip()


def _score(subject: Subject, tried: Sequence[Vector], is_heuristic: bool) -> _Score | None:
    """None if it does not help. If the first request fails, no other is run."""
    shortfalls, misses = Shortfalls(), 0
    for vector in tried:
        if examine(subject, vector, shortfalls if is_heuristic else None) is not True:
            misses += 1
            if vector is tried[0] or misses > len(tried) // _SHARE_LET_OFF:
                return None
    if shortfalls.never_varies(tried[0].request.operation):
        return None
    short = sum(found.short for found in shortfalls.by_operation.values())
    return _Score(len(tried) - misses, len(tried) - misses - short)
