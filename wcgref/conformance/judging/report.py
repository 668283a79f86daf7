"""What a run found: as data, words, JSON and JUnit XML."""

from __future__ import annotations

from collections import Counter
from dataclasses import asdict, dataclass, field
from math import sqrt
from xml.etree import ElementTree

from wcgref.conformance.judging.shortfalls import Shortfall
from wcgref.conformance.protocol import OPERATIONS, SOLVERS, FaultKind, Operation

_FAILURES_SHOWN = 8
_LONGEST_SHOWN = 300


@dataclass(frozen=True)
class Counts:
    passed: int = 0
    failed: int = 0
    skipped: int = 0


@dataclass(frozen=True)
class Failure:
    request: str
    """A line that shows the fault: the vector's own, or a smaller one if ``shrunk``."""
    reason: str
    kind: FaultKind
    operation: Operation
    id: str
    tags: tuple[str, ...]
    shrunk: bool = False
    times_asked: int = 1
    times_failed: int = 1
    """Fewer than ``times_asked`` where the subject's answers to this request vary."""


@dataclass(frozen=True, repr=False)
class ConformanceReport:
    """True if it is complete, with an answer and no failure. Its ``repr`` is the summary."""

    passed: int
    failed: int
    skipped: int
    failures: tuple[Failure, ...]
    operations: dict[str, Counts]
    tags: dict[str, Counts]
    stopped: tuple[str, ...] = ()
    """Why the run, or an operation, was given up early."""
    not_run: int = 0
    notes: dict[str, str] = field(default_factory=dict)
    """For each tag with a failure, the mistake that it exposes."""
    incomplete: bool = False
    """Whether a time limit or a signal ended the run."""
    advice: tuple[str, ...] = ()
    shortfalls: dict[str, Shortfall] = field(default_factory=dict)
    """For each operation of a heuristic run, how far its valid answers are from optimal."""

    def __bool__(self) -> bool:
        return self.passed > 0 and self.failed == 0 and not self.incomplete

    def __repr__(self) -> str:
        lines = []
        for title, counts in (("operation", self.operations), ("tag", self.tags)):
            if shown := {
                k: c for k, c in counts.items() if c.passed or c.failed or k in OPERATIONS
            }:
                lines.append(f"{title:<28}{'passed':>8}{'failed':>8}{'skipped':>8}")
                lines += [
                    f"{k:<28}{c.passed:>8}{c.failed:>8}{c.skipped:>8}" for k, c in shown.items()
                ]
                lines.append("")
        lines += (line for item in self.shortfalls.items() for line in _shortfall_lines(*item))
        examples = self._examples()
        for failure in examples:
            lines.append(f"FAILED {failure.id}{', shrunk' if failure.shrunk else ''}")
            lines += [f"  request: {_shown(failure.request)}", f"  {failure.reason}"]
            if failure.times_failed < failure.times_asked:
                rate = f"{failure.times_failed} of {failure.times_asked}"
                lines.append(f"  its answers vary: this request failed {rate} times")
            if failure.tags:
                lines.append(f"  tags of the vector: {' '.join(failure.tags)}")
            if tag := self._most_telling_tag(failure):
                lines.append(f"  note on {tag}: {self.notes[tag]}")
            lines.append("")
        if examples:
            varies = any(failure.times_failed < failure.times_asked for failure in examples)
            options = "--replay 'REQUEST'" + " --repeat 100" * varies
            lines.append(f"To try one again: wcgref conform {options} -- COMMAND")
        lines += self.advice
        lines += [f"Stopped early: {reason}." for reason in self.stopped]
        if not self.passed and not self.failed:
            lines.append("Nothing was answered, so the run fails.")
        unrun = f", {self.not_run} not run" if self.not_run else ""
        lines.append(f"{self.passed} passed, {self.failed} failed, {self.skipped} skipped{unrun}")
        if self.incomplete:
            lines[-1] = f"INCOMPLETE, so not a pass: {lines[-1]}"
        return "\n".join(lines)

    def _examples(self) -> list[Failure]:
        first: dict[tuple[str, ...], Failure] = {}
        for failure in self.failures:
            first.setdefault(group_of(failure), failure)
        return list(first.values())[:_FAILURES_SHOWN]

    def _most_telling_tag(self, failure: Failure) -> str | None:
        """The one that best tells this group of failures from the passes, by their correlation."""
        if failure.kind not in ("wrong-verdict", "wrong-graph", "not-valid", "not-optimal"):
            return None
        group = [other for other in self.failures if group_of(other) == group_of(failure)]
        failed_with = Counter(tag for other in group for tag in other.tags if tag in self.notes)
        if failure.operation in SOLVERS:  # Any solver fails more often on larger graphs.
            failed_with = Counter(
                {tag: failed_with[tag] for tag in failure.tags if failed_with[tag]}
            )

        def correlation(tag: str) -> float:
            failed, passed = failed_with[tag], self.tags[tag].passed
            without = len(group) + self.passed - failed - passed
            spread = sqrt((failed + passed) * without) or 1
            return (failed * self.passed - passed * len(group)) / spread

        return max(failed_with, key=correlation, default=None)

    def to_json(self) -> dict[str, object]:
        return {"format": "wcgref-conformance", "version": 1, "ok": bool(self), **asdict(self)}

    def to_junit(self) -> bytes:
        """A test case for each failure, and one for each operation's other requests."""
        suite = ElementTree.Element("testsuite", name="wcgref conform")

        def add(
            group: str, name: str, outcome: str = "", message: str = "", text: str = ""
        ) -> None:
            case = ElementTree.SubElement(suite, "testcase", classname=group, name=name)
            if outcome:
                ElementTree.SubElement(case, outcome, message=message).text = text

        for operation, counts in self.operations.items():
            if counts.passed:
                add(operation, "right answers")
            if counts.skipped:
                add(operation, "skipped requests", "skipped", f"{counts.skipped} skipped")
        for failure in self.failures:
            add(failure.operation, failure.id, "failure", failure.reason, failure.request)
        if not self.passed and not self.failed:
            add("run", "answers something", "failure", "nothing was answered")
        if self.incomplete:
            add("run", "is complete", "failure", f"incomplete: {self.stopped[-1]}")
        suite.set("tests", str(len(suite)))
        suite.set("errors", "0")
        for attribute, tag in (("failures", "failure"), ("skipped", "skipped")):
            suite.set(attribute, str(len(suite.findall(f"*/{tag}"))))
        root = ElementTree.Element("testsuites", suite.attrib)
        root.append(suite)
        ElementTree.indent(root)
        xml: bytes = ElementTree.tostring(root, "utf-8", xml_declaration=True)
        return xml + b"\n"


def _shown(request: str) -> str:
    is_short = len(request) <= _LONGEST_SHOWN
    return request if is_short else request[:_LONGEST_SHOWN] + " ... (whole in the JSON report)"


def _shortfall_lines(operation: str, found: Shortfall) -> list[str]:
    if found.worst_request is None:
        return [f"{operation}: all {found.answered} valid answers are optimal", ""]
    share = f"{found.short} of {found.answered} valid answers ({found.short / found.answered:.1%})"
    return [
        f"{operation}: {share} are not optimal, by {100 * found.mean_gap:.3g}% on average",
        f"  worst: {found.worst_value} where the optimum is {found.worst_optimum}",
        f"  request: {_shown(found.worst_request)}",
        "",
    ]


def group_of(failure: Failure) -> tuple[str, ...]:
    """Failures in one group probably have one cause."""
    telling = ("case-", "hole", "antihole") if failure.kind == "wrong-verdict" else ("zero-",)
    tags = [tag for tag in failure.tags if tag.startswith(telling)]
    return (failure.operation, failure.kind, *tags[:1])
