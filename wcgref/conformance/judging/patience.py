"""When to give up on a subject, or on one of its operations."""

from collections import Counter

from wcgref.conformance.protocol import WRONG_ANSWERS, Fault, NeverGoesOn

_WAITS = ("timeout", "not-flushed", "not-reading")
_HOPELESS_WAITS = 3
_HOPELESS_FAULTS = 20
_MOST_WAITS = 5
_MOST_RESTARTS_IN_A_ROW = 50
_MOST_RESTARTS = 300
_ON_THE_PROTOCOL = (
    "The subject seems to read one graph and exit. The protocol wants one long-lived process: a "
    "loop that reads a line, writes a line and flushes, until its input ends. See "
    "specs/protocol.md, and docs/conformance.md for an adapter."
)


class Patience:
    """Waiting and restarting are slow, so a subject gets only so much of each."""

    def __init__(self) -> None:
        self.reasons: dict[str, str] = {}
        """Why each operation was given up; under "", why the whole run was."""
        self.advice: str | None = None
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
        self._restarts[operation] += outcome.kind not in WRONG_ANSWERS
        restarts = self._restarts[operation]
        in_a_row = restarts - self._restarts_at_last_pass[operation]
        hopeless = self._faults >= _HOPELESS_FAULTS or self._waits.total() >= _HOPELESS_WAITS
        if isinstance(outcome, NeverGoesOn):
            self.reasons[""] = "the subject keeps exiting, and has never answered twice in a row"
            self.advice = _ON_THE_PROTOCOL
        elif hopeless and not self._anything_passed:
            self.reasons[""] = f"the first {self._faults} requests that were not skipped all failed"
        elif self._waits[operation] == _MOST_WAITS:
            self.reasons[operation] = f"{_MOST_WAITS} {operation} requests got no reply"
        elif restarts == _MOST_RESTARTS or in_a_row == _MOST_RESTARTS_IN_A_ROW:
            self.reasons[operation] = f"{restarts} {operation} requests broke the subject"
