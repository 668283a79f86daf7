"""A closer look at what a subject got wrong. What is asked here is not counted."""

import time
from collections.abc import Iterable, Sequence

from wcgref.conformance.expected import Vector, vector_for
from wcgref.conformance.judging.findings import Finding, by_cause
from wcgref.conformance.judging.misreadings import better_reading
from wcgref.conformance.judging.patience import WAITS
from wcgref.conformance.judging.replies import examine
from wcgref.conformance.judging.shortfalls import Shortfalls
from wcgref.conformance.judging.shrinking import shrink
from wcgref.conformance.limits import Limits, with_isolated_vertices
from wcgref.conformance.protocol import NO_ANSWER, NO_VERTEX, Fault, Problem, Request, Subject

_SECONDS_PER_SHRINK = 5
_TIMES_ASKED_AGAIN = 30
_SECONDS_ASKING_AGAIN = 2


class Diagnosis:
    def __init__(self, subject: Subject, limits: Limits, is_heuristic: bool) -> None:
        self._subject, self._limits, self._is_heuristic = subject, limits, is_heuristic
        self._takes_isolated: dict[str, bool] = {}

    def ask(self, vector: Vector) -> Fault | bool:
        return examine(self._subject, vector, Shortfalls() if self._is_heuristic else None)

    def look_closer(self, findings: list[Finding]) -> None:
        """Shrink the first failure of each cause in place, and see whether it always fails."""
        for found in findings:
            self._drop_a_false_corner(found)
        for group in by_cause(findings):
            if shrunk := self._shrunk(group[0]):
                findings[findings.index(group[0])] = shrunk
                self._drop_a_false_corner(shrunk)
                for other in group:
                    other.corner = shrunk.corner

    def misreading(self, findings: Sequence[Finding], not_run: Iterable[Vector]) -> str | None:
        """Advice for an operation that fails most of the time."""
        answered = [found for found in findings if found.fault.kind not in WAITS]
        if not answered or any(found.times_failed < found.times_asked for found in findings):
            return None  # Where answers vary, a pass under another reading shows nothing.
        failed = [found.vector for found in answered]
        admitted = (vector for vector in not_run if self._limits.admit(vector.request))
        has_strays = any(found.fault.cause == NO_VERTEX for found in answered)
        said = better_reading(self._subject, failed, admitted, has_strays, self._is_heuristic)
        if not said and all(found.fault.cause == NO_ANSWER for found in findings):
            return "No other way that was tried finds a right answer. See docs/conformance.md."
        return said

    def misreading_as_trivial(self, short: Sequence[Vector]) -> str | None:
        """Advice for a heuristic that has only trivial answers, of which these fall ``short``."""
        return better_reading(self._subject, short, (), False, True)

    def _takes_isolated_vertices(self, request: Request) -> bool:
        if isinstance(request, Problem) and request.operation not in self._takes_isolated:
            self._takes_isolated[request.operation] = all(
                self._limits.admit(probe) and self.ask(vector_for(probe, "")) is True
                for probe in with_isolated_vertices(request, self._limits)
            )
        return self._takes_isolated.get(request.operation, True)

    def _drop_a_false_corner(self, found: Finding) -> None:
        """An isolated vertex is no cause of its own for a solver that is meant for such graphs."""
        if found.corner == "an isolated vertex" and self._takes_isolated_vertices(found.request):
            found.corner = None

    def _shrunk(self, found: Finding) -> Finding | None:
        self._ask_again(found)
        request, fault = shrink(
            self._subject,
            found.request,
            found.fault,
            self._limits,
            _SECONDS_PER_SHRINK,
            self._takes_isolated_vertices(found.request),
        )
        if request == found.request:
            return None
        self._ask_again(shrunk := Finding(found.vector, request, fault))
        # A subject that varies may have failed the smaller request by a fluke.
        return shrunk if shrunk.times_failed > 1 or shrunk.times_asked == 1 else None

    def _ask_again(self, found: Finding) -> None:
        vector = vector_for(found.request, "")
        deadline = time.monotonic() + _SECONDS_ASKING_AGAIN
        while found.times_asked < _TIMES_ASKED_AGAIN and time.monotonic() < deadline:
            found.times_failed += isinstance(self.ask(vector), Fault)
            found.times_asked += 1
