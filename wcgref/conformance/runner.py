"""Put vectors to a subject, give up on one that is hopeless, and shrink what it got wrong."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import replace

from wcgref.conformance.marking import Vector, examine
from wcgref.conformance.notes import NOTES
from wcgref.conformance.protocol import OPERATIONS, Fault, Request, Subject
from wcgref.conformance.report import ConformanceReport, Counts, Failure, group_of
from wcgref.conformance.shrinking import shrink
from wcgref.runtime.parallel import Progress, no_progress

_MOST_KEPT = 10_000
_GROUPS_SHRUNK = 8
_SECONDS_PER_SHRINK = 5

_WAITS = ("timeout", "not-flushed", "not-reading")
_HOPELESS_WAITS = 3
_HOPELESS_FAULTS = 20
_MOST_WAITS = 5
_MOST_RESTARTS_IN_A_ROW = 50
_MOST_RESTARTS = 300


class _Patience:
    """Waiting and restarting are slow, so a subject gets only so much of each."""

    def __init__(self) -> None:
        self.reasons: dict[str, str] = {}
        """Why each operation was given up; under "", why the whole run was."""
        self._anything_passed = False
        self._faults = 0
        self._waits: Counter[str] = Counter()
        self._restarts: Counter[str] = Counter()
        self._restarts_at_last_pass: Counter[str] = Counter()

    def note(self, operation: str, outcome: Fault | bool) -> None:
        if not isinstance(outcome, Fault):
            self._anything_passed |= outcome
            self._restarts_at_last_pass[operation] = self._restarts[operation]
            return
        self._faults += 1
        self._waits[operation] += outcome.kind in _WAITS
        self._restarts[operation] += not outcome.kind.startswith("wrong")
        restarts = self._restarts[operation]
        in_a_row = restarts - self._restarts_at_last_pass[operation]
        hopeless = self._faults >= _HOPELESS_FAULTS or self._waits.total() >= _HOPELESS_WAITS
        if hopeless and not self._anything_passed:
            self.reasons[""] = f"the first {self._faults} requests that were not skipped all failed"
        elif self._waits[operation] == _MOST_WAITS:
            self.reasons[operation] = f"{_MOST_WAITS} {operation} requests got no reply"
        elif restarts == _MOST_RESTARTS or in_a_row == _MOST_RESTARTS_IN_A_ROW:
            self.reasons[operation] = f"{restarts} {operation} requests broke the subject"


def run_vectors(
    subject: Subject,
    vectors: list[Vector],
    more: Iterable[Vector] = (),
    progress: Progress = no_progress,
) -> ConformanceReport:
    """Run ``vectors``, and then ``more`` while it lasts and some operation is still answered."""
    tallies: defaultdict[str, Counter[str]] = defaultdict(Counter)
    total: Counter[str] = Counter()
    found: list[tuple[Failure, Request, Fault]] = []
    patience = _Patience()

    def run(vector: Vector) -> None:
        operation = vector.request.operation
        outcome = examine(subject, vector)
        patience.note(operation, outcome)
        word = "failed" if isinstance(outcome, Fault) else "passed" if outcome else "skipped"
        total[word] += 1
        for name in (operation, *vector.tags):
            tallies[name][word] += 1
        if isinstance(outcome, Fault) and len(found) < _MOST_KEPT:
            line = str(vector.request)
            failure = Failure(line, str(outcome), outcome.kind, operation, vector.id, vector.tags)
            found.append((failure, vector.request, outcome.with_traceback(None)))

    for vector in vectors:
        if patience.reasons.keys().isdisjoint(("", vector.request.operation)):
            run(vector)
            progress(total.total(), len(vectors))
    not_run = len(vectors) - total.total()
    for vector in more:
        answered = {name for name in OPERATIONS if tallies.get(name, Counter())["passed"]}
        if "" in patience.reasons or answered <= patience.reasons.keys():
            break
        if vector.request.operation in answered - patience.reasons.keys():
            run(vector)
            progress(total.total(), None)

    tags = {name: Counts(**tallies[name]) for name in sorted(tallies) if name not in OPERATIONS}
    return ConformanceReport(
        total["passed"],
        total["failed"],
        total["skipped"],
        tuple(_with_first_of_each_group_shrunk(subject, found)),
        {name: Counts(**tallies[name]) for name in OPERATIONS if name in tallies},
        tags,
        tuple(patience.reasons.values()),
        not_run,
        {tag: NOTES[tag] for tag, counts in tags.items() if counts.failed and tag in NOTES},
    )


def _with_first_of_each_group_shrunk(
    subject: Subject, found: list[tuple[Failure, Request, Fault]]
) -> Iterable[Failure]:
    groups: set[tuple[str, ...]] = set()
    for failure, request, fault in found:
        if group_of(failure) not in groups and len(groups) < _GROUPS_SHRUNK:
            groups.add(group_of(failure))
            smaller, its_fault = shrink(subject, request, fault, _SECONDS_PER_SHRINK)
            if smaller != request:
                failure = replace(failure, request=str(smaller), reason=str(its_fault), shrunk=True)
        yield failure
