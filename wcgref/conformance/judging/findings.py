"""The failures of a run, sorted by their likely cause, and the tag that tells most about each."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import sqrt
from typing import Literal

from wcgref.conformance.expected import Vector
from wcgref.conformance.judging.report import Failure
from wcgref.conformance.protocol import ALL_SOLVERS, WRONG_ANSWERS, Fault, Request, has_a_zero

_MOST_EXAMPLES = 12
_LEAST_CORRELATION = 0.25
_LEAST_SHARE = 0.6
"""Of a cause's failures, that must have a tag before its note is shown."""


@dataclass
class Finding:
    vector: Vector
    request: Request
    """The vector's, or a smaller one."""
    fault: Fault
    times_asked: int = 1
    times_failed: int = 1

    def cause(self) -> tuple[object, ...]:
        """Shrinking does not change it."""
        request, fault = self.vector.request, self.fault
        telling = ("case-", "hole", "antihole") if fault.kind == "wrong-verdict" else ()
        tags = [tag for tag in self.vector.tags if tag.startswith(telling)]
        return request.operation, fault.kind, fault.cause, corner_of(request), *tags[:1]

    def failure(self) -> Failure:
        vector, fault = self.vector, self.fault
        return Failure(
            str(self.request),
            str(fault),
            fault.kind,
            vector.request.operation,
            vector.id,
            vector.tags,
            self.request != vector.request,
            self.times_asked,
            self.times_failed,
            str(vector.request),
            *(fault.evidence or ()),
        )


def corner_of(request: Request) -> Literal["no vertices", "a weight of 0"] | None:
    """The two inputs that many subjects are not meant for."""
    return "no vertices" if not request.n else "a weight of 0" if has_a_zero(request) else None


def by_cause(findings: Sequence[Finding]) -> list[list[Finding]]:
    """The causes that are shown, in the order found. Corners are the first to be left out."""
    groups: dict[tuple[object, ...], list[Finding]] = {}
    for finding in findings:
        groups.setdefault(finding.cause(), []).append(finding)
    ranked = sorted(groups, key=lambda cause: bool(corner_of(groups[cause][0].vector.request)))
    shown = set(ranked[:_MOST_EXAMPLES])
    return [group for cause, group in groups.items() if cause in shown]


def telling_tag(
    group: Sequence[Finding], passes: int, passes_with: Mapping[str, int]
) -> str | None:
    """The tag that sets this cause's failures apart from its operation's passes."""
    if group[0].fault.kind not in WRONG_ANSWERS:
        return None
    failed_with = Counter(tag for finding in group for tag in finding.vector.tags)

    def correlation(tag: str) -> float:
        failed, passed = failed_with[tag], passes_with.get(tag, 0)
        without = len(group) + passes - failed - passed
        spread = sqrt((failed + passed) * without * len(group) * passes) or 1
        return (failed * passes - passed * len(group)) / spread

    common = [tag for tag, count in failed_with.items() if count >= _LEAST_SHARE * len(group)]
    if group[0].request.operation in ALL_SOLVERS:  # Any solver fails more often on larger graphs.
        common = [tag for tag in common if tag in group[0].vector.tags]
    best = max(common, key=correlation, default=None)
    is_telling = best and failed_with[best] > 1 and correlation(best) >= _LEAST_CORRELATION
    return best if is_telling else None
