"""Put vectors to a subject, and look more closely at what it got wrong."""

import time
from collections import Counter, defaultdict, deque
from collections.abc import Iterable, Iterator
from contextlib import suppress

from wcgref.conformance.expected import Vector, vector_for
from wcgref.conformance.judging import advice, misreadings
from wcgref.conformance.judging.findings import Finding, by_cause, telling_tag
from wcgref.conformance.judging.patience import WAITS, Patience
from wcgref.conformance.judging.replies import examine
from wcgref.conformance.judging.report import ConformanceReport
from wcgref.conformance.judging.results import Counts
from wcgref.conformance.judging.shortfalls import Shortfalls
from wcgref.conformance.judging.shrinking import shrink
from wcgref.conformance.limits import Limits, corner_of, with_isolated_vertices
from wcgref.conformance.protocol import ALL_SOLVERS, OPERATIONS, Fault, Problem, Request, Subject
from wcgref.conformance.requests.notes import notes_for
from wcgref.errors import integer
from wcgref.runtime.complaints import BARE_SIGNAL, is_a_bare_signal
from wcgref.runtime.parallel import Progress, no_progress
from wcgref.runtime.programs import OutOfTimeError

_MOST_KEPT = 10_000
_SECONDS_PER_SHRINK = 5
_TIMES_ASKED_AGAIN = 30
_SECONDS_ASKING_AGAIN = 2


class Run:
    """It can give its report at any moment, so that an interrupted run loses nothing."""

    def __init__(
        self,
        subject: Subject,
        limits: Limits | None = None,
        repeat: int = 1,
        heuristic: bool = False,
    ) -> None:
        self.limits = limits or Limits()
        self._shortfalls = Shortfalls() if heuristic else None
        self._subject, self._repeat = subject, integer("repeat", repeat, 1, 10**6)
        self._tallies: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._total: Counter[str] = Counter()
        self._found: list[Finding] = []
        self._sizes_passed: defaultdict[str, set[int]] = defaultdict(set)
        self._tags_passed: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._patience = Patience(self._try_later)
        self._to_come: deque[Vector] = deque()
        self._planned = 0
        self._not_run: list[Vector] = []
        self._misreadings: dict[str, str] = {}
        self._takes_isolated: dict[str, bool] = {}

    def go(
        self, vectors: list[Vector], more: Iterable[Vector] = (), progress: Progress = no_progress
    ) -> ConformanceReport:
        """Run ``vectors``, and then ``more`` for as long as some operation is answered."""
        self._planned, self._to_come = len(vectors), deque(vectors)
        patience, given_up = self._patience, self._patience.reasons.keys()
        try:
            while self._to_come:
                if patience.allows((vector := self._to_come.popleft()).request):
                    self._put(vector)
                    progress(self._total.total(), len(vectors))
                else:
                    self._not_run.append(vector)
            for vector in more:
                if "" in given_up or self._sizes_passed.keys() <= given_up:
                    break
                if vector.request.operation in self._sizes_passed and patience.allows(
                    vector.request
                ):
                    self._put(vector)
                    self._planned = self._total.total() + len(self._not_run)
                    progress(self._total.total(), None)
            for operation in ALL_SOLVERS:
                self._doubt_the_passes(operation)
        except OutOfTimeError:
            return self.report("the time limit was reached")
        with suppress(OutOfTimeError):
            self._drop_false_corners(self._found)
            for group in by_cause([found for found in self._found if not found.is_a_doubt]):
                self._look_closer(group)
            for operation in ALL_SOLVERS if not patience.keeps_exiting else ():
                self._doubt_the_failures(operation)
        return self.report()

    def report(self, cut_short: str | None = None) -> ConformanceReport:
        tallies, total = self._tallies, self._total
        tags = {name: Counts(**tallies[name]) for name in sorted(tallies) if name not in OPERATIONS}
        notes = notes_for({found.request.operation for found in self._found})
        examples = []
        for group in by_cause(self._found):
            operation = group[0].request.operation
            tag = telling_tag(group, tallies[operation]["passed"], self._tags_passed[operation])
            note = f"note on {tag}: {notes[tag]}" if tag in notes else ""
            # The first part of a crash's cause is how it ended.
            if is_a_bare_signal(group[0].fault.status, group[0].fault.cause[1:]):
                note = f"note: {BARE_SIGNAL}"
            examples.append((group[0].failure(), note))
        return ConformanceReport(
            total["passed"],
            total["failed"],
            total["skipped"],
            tuple(found.failure() for found in self._found),
            {name: Counts(**tallies[name]) for name in OPERATIONS if name in tallies},
            tags,
            (*self._patience.reasons.values(), *filter(None, [cut_short])),
            max(self._planned - total.total(), 0),
            {tag: notes[tag] for tag, counts in tags.items() if counts.failed and tag in notes},
            incomplete=cut_short is not None,
            advice=tuple(self._advice()),
            shortfalls=dict(self._shortfalls.by_operation) if self._shortfalls else {},
            _examples=tuple(examples),
        )

    def _put(self, vector: Vector) -> None:
        request = vector.request
        times = self._repeat if self.limits.admit(request) else 0
        outcomes = [examine(self._subject, vector, self._shortfalls) for _ in range(times)]
        faults = [outcome for outcome in outcomes if isinstance(outcome, Fault)]
        word = "failed" if faults else "passed" if any(outcomes) else "skipped"
        self._count(vector, word)
        if word == "passed":
            self._sizes_passed[request.operation].add(request.n)
        if faults and len(self._found) < _MOST_KEPT:
            fault = faults[0].with_traceback(None)
            self._found.append(Finding(vector, request, fault, times, len(faults)))
        if outcomes:
            self._patience.note(request, faults[0] if faults else any(outcomes))

    def _count(self, vector: Vector, word: str, times: int = 1) -> None:
        self._total[word] += times
        for name in (vector.request.operation, *vector.tags):
            self._tallies[name][word] += times
        for tag in vector.tags if word == "passed" else ():
            self._tags_passed[vector.request.operation][tag] += times

    def _doubt_the_passes(self, operation: str) -> None:
        if doubt := misreadings.on_passes(self._subject, self._shortfalls, operation):
            found, self._misreadings[operation] = doubt
            self._found.append(found)
            self._count(found.vector, "passed", -1)
            self._count(found.vector, "failed")

    def _doubt_the_failures(self, operation: str) -> None:
        findings = [found for found in self._found if found.request.operation == operation]
        if not findings or self._tallies[operation]["passed"] > self._tallies[operation]["failed"]:
            return
        rest = (vector for vector in self._not_run if vector.request.operation == operation)
        admitted = (vector for vector in rest if self.limits.admit(vector.request))
        is_heuristic = self._shortfalls is not None
        if said := misreadings.on_failures(self._subject, findings, admitted, is_heuristic):
            self._misreadings[operation] = said

    def _ask_aside(self, vector: Vector) -> Fault | bool:
        """It counts for nothing in the report."""
        return examine(self._subject, vector, self._shortfalls and Shortfalls())

    def _try_later(self, operation: str | None) -> Iterator[Fault | bool]:
        """Three ordinary requests of each operation. One long wait is enough."""
        later: defaultdict[str, list[Vector]] = defaultdict(list)
        for vector in self._to_come:
            request = vector.request
            if self.limits.admit(request) and not corner_of(request):
                later[request.operation].append(vector)
        for name, vectors in later.items():
            for tenths in (5, 7, 8) if operation in (None, name) else ():
                yield (outcome := self._ask_aside(vectors[len(vectors) * tenths // 10]))
                if isinstance(outcome, Fault) and outcome.kind in WAITS:
                    return

    def _takes_isolated_vertices(self, request: Request) -> bool:
        if isinstance(request, Problem) and request.operation not in self._takes_isolated:
            self._takes_isolated[request.operation] = all(
                self.limits.admit(probe) and self._ask_aside(vector_for(probe, "")) is True
                for probe in with_isolated_vertices(request, self.limits)
            )
        return self._takes_isolated.get(request.operation, True)

    def _drop_false_corners(self, findings: list[Finding]) -> None:
        """An isolated vertex is no cause of its own for a solver that is meant for such graphs."""
        for found in findings:
            if found.corner == "an isolated vertex" and self._takes_isolated_vertices(
                found.request
            ):
                found.corner = None

    def _look_closer(self, group: list[Finding]) -> None:
        """Shrink the first failure of a cause, and see whether it fails every time."""
        self._ask_again(found := group[0])
        smaller = shrink(
            self._subject,
            found.request,
            found.fault,
            self.limits,
            _SECONDS_PER_SHRINK,
            self._takes_isolated_vertices(found.request),
        )
        if (shrunk := Finding(found.vector, *smaller)).request != found.request:
            self._ask_again(shrunk)
            # A subject that varies may have failed the smaller request by a fluke.
            if shrunk.times_failed > 1 or shrunk.times_asked == 1:
                self._found[self._found.index(found)] = shrunk
                self._drop_false_corners([shrunk])
                for other in group:
                    other.corner = shrunk.corner

    def _ask_again(self, found: Finding) -> None:
        vector = vector_for(found.request, "")
        deadline = time.monotonic() + _SECONDS_ASKING_AGAIN
        while found.times_asked < _TIMES_ASKED_AGAIN and time.monotonic() < deadline:
            found.times_failed += isinstance(self._ask_aside(vector), Fault)
            found.times_asked += 1

    def _advice(self) -> Iterator[str]:
        found = self._found
        if self._patience.keeps_exiting:
            yield advice.on_exits(found)
            return
        if self._misreadings:
            yield from dict.fromkeys(filter(None, self._misreadings.values()))
            return
        if not self._patience.anything_passed:
            yield from advice.on_silence(found)
            return
        failing = {finding.request.operation for finding in found}
        sizes = {n for name in failing for n in self._sizes_passed.get(name, ())}
        yield from advice.on_corners(found, sizes)
        yield from advice.on_size(found, sizes)
        yield from advice.on_slowness(found, sizes)
