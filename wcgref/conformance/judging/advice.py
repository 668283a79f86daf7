"""The report's last lines: what the failures have in common, and which option would help."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence

from wcgref.conformance.judging.findings import Finding, corner_of
from wcgref.conformance.judging.patience import WAITS
from wcgref.conformance.judging.solver_replies import NO_VERTEX
from wcgref.conformance.protocol import WRONG_ANSWERS

_SMALL = 8
"""Nearly every mistake shows below so many vertices, and no real limit on size lies there."""
_FEW_FOR_A_SEARCH = 20
"""A subject that answers some larger graphs is not merely slow on fewer vertices."""
_ENOUGH_FOR_A_HABIT = 5
_ON_THE_PROTOCOL = (
    "The protocol wants one long-lived process: a loop that reads a line, writes a line and "
    "flushes, until its input ends. For a solver that reads a file and exits, pass "
    "--only OPERATION --file FORMAT instead. See docs/conformance.md."
)
_MISREADINGS = {
    "one higher": "The answers look off by one: they are right with 1 taken from each vertex. "
    "The vertices are numbered from {first} here.",
    "one lower": "The answers look off by one: they are right with 1 added to each vertex. "
    "The vertices are numbered from {first} here.",
    "value": "The answers look like the optimum alone. With --file, find it by --value REGEX; "
    "an adapter replies 'value K'.",
    "counted": "The answers are right without their first number, which may be a count. With "
    "--file, leave it out by --answer REGEX.",
}


def on_exits(findings: Sequence[Finding]) -> str:
    """For an adapter that has never answered twice in a row, on small graphs or large."""
    crashes = [found.fault.detail for found in findings if found.fault.kind == "crash"]
    if all(detail.startswith(("exited with status 0", "closed")) for detail in crashes):
        return f"The subject seems to read one graph and exit. {_ON_THE_PROTOCOL}"
    return f"The subject crashes on larger graphs too. Is it an adapter? {_ON_THE_PROTOCOL}"


def on_silence(findings: Sequence[Finding]) -> Iterator[str]:
    """For a subject that has passed nothing. Only an adapter's faults come with no evidence."""
    faults = [found.fault for found in findings]
    if faults and all(fault.kind in WAITS and not fault.evidence for fault in faults):
        yield f"No reply came in time. Does it wait for the end of its input? {_ON_THE_PROTOCOL}"


def on_misreading(findings: Sequence[Finding], first_vertex: int, passes: int) -> Iterator[str]:
    wrong = [found.fault for found in findings if found.fault.kind in WRONG_ANSWERS]
    fitting = Counter(reading for fault in wrong for reading in fault.right_if)
    # In a small graph a wrong set is often right when shifted, but it stays among the vertices.
    strays = any(fault.cause == NO_VERTEX for fault in wrong)
    if wrong and (len(wrong) >= _ENOUGH_FOR_A_HABIT or not passes):
        for reading, advice in _MISREADINGS.items():
            if fitting[reading] >= 0.9 * len(wrong) and (strays or not reading.startswith("one")):
                yield advice.format(first=first_vertex)
                return


def on_corners(findings: Sequence[Finding]) -> Iterator[str]:
    options = {"no vertices": "--min-n 1", "a weight of 0": "--min-weight 1"}
    corners = {corner_of(found.request) for found in findings}
    if corners and None not in corners:
        present = [corner for corner in options if corner in corners]
        yield (
            f"Every failure is on a graph with {' or '.join(present)}. If the subject is not meant "
            f"for that, pass {' '.join(options[corner] for corner in present)}."
        )


def on_slowness(findings: Sequence[Finding], sizes_passed: Collection[int]) -> Iterator[str]:
    if not (late := [found for found in findings if found.fault.kind == "timeout"]):
        return
    wrong = sum(found.fault.kind in WRONG_ANSWERS for found in findings)
    verdict = f"Wrong answers: {wrong}." if wrong else "No answer was wrong."
    share = "Every failure is a timeout" if late == findings else f"Timeouts: {len(late)}"
    least = min(found.request.n for found in late)
    limit = max((n for n in sizes_passed if n < least), default=0)
    if not limit or least < min(_FEW_FOR_A_SEARCH, max(sizes_passed)):
        yield f"{verdict} {share}, one on only {least} vertices, so the subject probably hangs."
    else:
        or_else = f", or pass --max-n {limit}" if late == findings else ""
        yield (
            f"{verdict} {share}, on graphs of {least} vertices or more, so the subject may be "
            f"merely slow there. Raise --timeout{or_else}."
        )


def on_size(findings: Sequence[Finding], sizes_passed: Collection[int]) -> Iterator[str]:
    """Only where the subject breaks on all large graphs. Elsewhere --max-n would hide a fault."""
    kinds, limit = {found.fault.kind for found in findings}, max(sizes_passed, default=0)
    are_breaks = kinds and kinds != {"timeout"} and kinds.isdisjoint(WRONG_ANSWERS)
    if are_breaks and _SMALL <= limit < min(found.request.n for found in findings):
        yield (
            f"Every failure has more than {limit} vertices, and nothing so large passed. "
            f"If that is the subject's limit, pass --max-n {limit}."
        )
