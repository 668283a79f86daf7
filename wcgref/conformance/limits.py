"""Which requests a run may send."""

from dataclasses import dataclass

from wcgref.conformance.protocol import Problem, Request, has_a_zero
from wcgref.errors import ArgumentError, integer


@dataclass(frozen=True)
class Limits:
    min_n: int = 0
    max_n: int | None = None
    min_weight: int = 0

    def admit(self, request: Request) -> bool:
        weights = request.weights if isinstance(request, Problem) else None
        is_light = bool(self.min_weight and weights and min(weights) < self.min_weight)
        is_large = self.max_n is not None and request.n > self.max_n
        return request.n >= self.min_n and not is_large and not is_light

    def for_shrinking(self, request: Request) -> "Limits":
        """Many subjects fail with no vertices, or a weight of 0, for a reason of its own."""
        min_weight = max(self.min_weight, int(not has_a_zero(request)))
        return Limits(max(self.min_n, 1), self.max_n, min_weight)


def checked_limits(min_n: int | None, max_n: int | None, min_weight: int | None) -> Limits:
    least = 0 if min_n is None else integer("min-n", min_n, 0)
    most = None if max_n is None else integer("max-n", max_n, 0)
    if most is not None and least > most:
        raise ArgumentError(f"min-n is {least}, which is above max-n, {most}")
    return Limits(least, most, 0 if min_weight is None else integer("min-weight", min_weight, 0))
