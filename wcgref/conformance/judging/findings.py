"""The failures of a run, sorted by their likely cause, and the tag that tells most about each."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from math import sqrt

from wcgref.conformance.expected import Vector
from wcgref.conformance.judging.results import Failure
from wcgref.conformance.limits import Corner, corner_of
from wcgref.conformance.protocol import ALL_SOLVERS, WRONG_ANSWERS, Fault, Request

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
    corner: Corner | None = field(init=False)
    """The request's, until a like failure is shrunk out of it, and so shows that it is no cause."""

    def __post_init__(self) -> None:
        self.corner = corner_of(self.request)

    def cause(self) -> tuple[object, ...]:
        request, fault = self.vector.request, self.fault
        telling = ("case-", "hole", "antihole") if fault.kind == "wrong-verdict" else ()
        tags = [tag for tag in self.vector.tags if tag.startswith(telling)]
        return request.operation, fault.kind, fault.cause, self.corner, *tags[:1]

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


def by_cause(findings: Sequence[Finding]) -> list[list[Finding]]:
    """The causes that are shown, in the order found. Corners are the first to be left out."""
    groups: dict[tuple[object, ...], list[Finding]] = {}
    for finding in findings:
        groups.setdefault(finding.cause(), []).append(finding)
    ranked = sorted(groups, key=lambda cause: bool(groups[cause][0].corner))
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
