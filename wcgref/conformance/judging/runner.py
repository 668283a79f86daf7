"""Put vectors to a subject, and look more closely at what it got wrong."""

import time
from collections import Counter, defaultdict
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace

from wcgref.conformance.expected import Vector, vector_for
from wcgref.conformance.judging.patience import Patience
from wcgref.conformance.judging.replies import examine
from wcgref.conformance.judging.report import ConformanceReport, Counts, Failure, group_of
from wcgref.conformance.judging.shortfalls import Shortfalls
from wcgref.conformance.judging.shrinking import shrink
from wcgref.conformance.protocol import OPERATIONS, Fault, Request, Subject
from wcgref.conformance.requests.notes import notes_for
from wcgref.errors import integer
from wcgref.runtime.parallel import Progress, no_progress
from wcgref.runtime.programs import OutOfTimeError

_MOST_KEPT = 10_000
_GROUPS_SHRUNK = 8
_SECONDS_PER_SHRINK = 5
_TIMES_ASKED_AGAIN = 30
_SECONDS_ASKING_AGAIN = 2
_SMALL = 10
"""Nearly every mistake shows on so few vertices. One that does not is likely a limit on size."""


class Run:
    """It can give its report at any moment, so that an interrupted run loses nothing."""

    def __init__(
        self, subject: Subject, max_n: int | None = None, repeat: int = 1, heuristic: bool = False
    ) -> None:
        self._shortfalls = Shortfalls() if heuristic else None
        self._subject, self._repeat = subject, integer("repeat", repeat, 1, 10**6)
        self._max_n = None if max_n is None else integer("max-n", max_n, 0)
        self._tallies: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._total: Counter[str] = Counter()
        self._found: list[tuple[Failure, Request, Fault]] = []
        self._sizes_passed: set[int] = set()
        self._patience = Patience()
        self._planned = 0

    def go(
        self, vectors: list[Vector], more: Iterable[Vector] = (), progress: Progress = no_progress
    ) -> ConformanceReport:
        """Run ``vectors``, and then ``more`` for as long as some operation is answered."""
        self._planned = len(vectors)
        given_up = self._patience.reasons.keys()
        try:
            for vector in vectors:
                if given_up.isdisjoint(("", vector.request.operation)):
                    self._put(vector)
                    progress(self._total.total(), len(vectors))
            not_run = len(vectors) - self._total.total()
            for vector in more:
                answered = {
                    name for name in OPERATIONS if self._tallies.get(name, Counter())["passed"]
                }
                if "" in given_up or answered <= given_up:
                    break
                if vector.request.operation in answered - given_up:
                    self._put(vector)
                    self._planned = self._total.total() + not_run
                    progress(self._total.total(), None)
        except OutOfTimeError:
            return self.report("the time limit was reached")
        with suppress(OutOfTimeError):
            self._look_closer()
        return self.report()

    def report(self, cut_short: str | None = None) -> ConformanceReport:
        tallies, total = self._tallies, self._total
        tags = {name: Counts(**tallies[name]) for name in sorted(tallies) if name not in OPERATIONS}
        notes = notes_for({failure.operation for failure, _, _ in self._found})
        return ConformanceReport(
            total["passed"],
            total["failed"],
            total["skipped"],
            tuple(failure for failure, _, _ in self._found),
            {name: Counts(**tallies[name]) for name in OPERATIONS if name in tallies},
            tags,
            (*self._patience.reasons.values(), *filter(None, [cut_short])),
            max(self._planned - total.total(), 0),
            {tag: notes[tag] for tag, counts in tags.items() if counts.failed and tag in notes},
            incomplete=cut_short is not None,
            advice=tuple(filter(None, (self._patience.advice, self._advice_on_size()))),
            shortfalls=dict(self._shortfalls.by_operation) if self._shortfalls else {},
        )

    def _put(self, vector: Vector) -> None:
        request = vector.request
        outcomes: list[Fault | bool] = [False]
        if self._max_n is None or request.n <= self._max_n:
            outcomes = [
                examine(self._subject, vector, self._shortfalls) for _ in range(self._repeat)
            ]
        faults = [outcome for outcome in outcomes if isinstance(outcome, Fault)]
        self._patience.note(request.operation, faults[0] if faults else any(outcomes))
        word = "failed" if faults else "passed" if any(outcomes) else "skipped"
        self._total[word] += 1
        for name in (request.operation, *vector.tags):
            self._tallies[name][word] += 1
        if word == "passed":
            self._sizes_passed.add(request.n)
        if faults and len(self._found) < _MOST_KEPT:
            fault = faults[0].with_traceback(None)
            facts = fault.kind, request.operation, vector.id, vector.tags
            failure = Failure(str(request), str(fault), *facts, False, len(outcomes), len(faults))
            self._found.append((failure, request, fault))

    def _look_closer(self) -> None:
        """Shrink the first failure of each group, and see whether it fails every time."""
        groups: set[tuple[str, ...]] = set()
        for i, (failure, request, fault) in enumerate(self._found):
            if group_of(failure) in groups or len(groups) == _GROUPS_SHRUNK:
                continue
            groups.add(group_of(failure))
            failure = self._asked_again(failure, request)
            self._found[i] = failure, request, fault
            smaller, its_fault = shrink(self._subject, request, fault, _SECONDS_PER_SHRINK)
            if smaller != request:
                shrunk = replace(failure, request=str(smaller), reason=str(its_fault), shrunk=True)
                shrunk = self._asked_again(replace(shrunk, times_asked=1, times_failed=1), smaller)
                # A subject that varies may have failed the smaller request by a fluke.
                if shrunk.times_failed > 1 or shrunk.times_asked == 1:
                    self._found[i] = shrunk, smaller, its_fault

    def _asked_again(self, failure: Failure, request: Request) -> Failure:
        vector = vector_for(request, "")
        asked, failed = failure.times_asked, failure.times_failed
        deadline = time.monotonic() + _SECONDS_ASKING_AGAIN
        while asked < _TIMES_ASKED_AGAIN and time.monotonic() < deadline:
            outcome = examine(self._subject, vector, self._shortfalls and Shortfalls())
            asked, failed = asked + 1, failed + isinstance(outcome, Fault)
        return replace(failure, times_asked=asked, times_failed=failed)

    def _advice_on_size(self) -> str | None:
        least = min((request.n for _, request, _ in self._found), default=0)
        below = [n for n in self._sizes_passed if n < least]
        if not below or (least <= _SMALL and len(below) < len(self._sizes_passed)):
            return None
        limit = max(below)
        return (
            f"Every failure has more than {limit} vertices. If that is the subject's limit, "
            f"pass --max-n {limit}, or have it reply skip."
        )
