"""How often, and by how much, a heuristic misses the optimum."""

from collections import defaultdict
from dataclasses import dataclass, replace

from wcgref.conformance.expected import Vector
from wcgref.conformance.protocol import Reply

_MOST_KEPT = 100


@dataclass(frozen=True)
class Shortfall:
    """Of one operation. A gap is the distance from the optimum, as a share of the optimum."""

    answered: int = 0
    short: int = 0
    """How many of those valid answers were not optimal."""
    mean_gap: float = 0.0
    """Over the short ones."""
    worst_gap: float = 0.0
    worst_request: str | None = None
    worst_value: int | None = None
    worst_optimum: int | None = None


class Shortfalls:
    def __init__(self) -> None:
        self.by_operation: dict[str, Shortfall] = {}
        self.first_short: defaultdict[str, list[Vector]] = defaultdict(list)
        self._first: dict[str, tuple[Vector, Reply]] = {}
        self._saw_others: set[str] = set()
        self._varied: set[str] = set()

    def never_varies(self, operation: str) -> bool:
        """Whether different requests all got one answer, which was not optimal for them all."""
        return operation in self._saw_others - self._varied and operation in self.first_short

    def abound(self, operation: str) -> bool:
        """Whether so many answers fall short that they may have been misread."""
        found = self.by_operation.get(operation, Shortfall())
        return 3 * found.short > found.answered or self.never_varies(operation)

    def record(self, vector: Vector, reply: Reply, value: int) -> None:
        problem, optimum = vector.request, int(vector.expected or 0)
        first_vector, first_reply = self._first.setdefault(problem.operation, (vector, reply))
        if problem != first_vector.request:
            self._saw_others.add(problem.operation)
        if reply != first_reply:
            self._varied.add(problem.operation)
        old = self.by_operation.get(problem.operation, Shortfall())
        new = replace(old, answered=old.answered + 1)
        if value != optimum:
            if old.short < _MOST_KEPT:
                self.first_short[problem.operation].append(vector)
            gap = abs(value - optimum) / max(optimum, 1)  # A least cover may be empty.
            mean = (old.mean_gap * old.short + gap) / (old.short + 1)
            new = replace(new, short=old.short + 1, mean_gap=mean)
            if gap > old.worst_gap:
                new = Shortfall(new.answered, new.short, mean, gap, str(problem), value, optimum)
        self.by_operation[problem.operation] = new
