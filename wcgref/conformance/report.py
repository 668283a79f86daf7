"""What a run found: as data, words, JSON and JUnit XML."""

from __future__ import annotations

from dataclasses import asdict, dataclass, field
from xml.etree import ElementTree

from wcgref.conformance.protocol import OPERATIONS, FaultKind, Operation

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


@dataclass(frozen=True, repr=False)
class ConformanceReport:
    """True if something was answered and nothing failed. Its ``repr`` is the summary."""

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

    def __bool__(self) -> bool:
        return self.passed > 0 and self.failed == 0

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
        examples = self._examples()
        for failure in examples:
            request = failure.request
            if len(request) > _LONGEST_SHOWN:
                request = request[:_LONGEST_SHOWN] + " ... (whole in the JSON report)"
            lines.append(f"FAILED {failure.id}{', shrunk' if failure.shrunk else ''}")
            lines += [f"  request: {request}", f"  {failure.reason}"]
            if failure.tags:
                lines.append(f"  tags of the vector: {' '.join(failure.tags)}")
            if tag := self._most_telling_tag(failure):
                lines.append(f"  note on {tag}: {self.notes[tag]}")
            lines.append("")
        if examples:
            lines.append("To try one again: wcgref conform --replay 'REQUEST' -- COMMAND")
        lines += [f"Stopped early: {reason}." for reason in self.stopped]
        if not self.passed and not self.failed:
            lines.append("Nothing was answered, so the run fails.")
        unrun = f", {self.not_run} not run" if self.not_run else ""
        lines.append(f"{self.passed} passed, {self.failed} failed, {self.skipped} skipped{unrun}")
        return "\n".join(lines)

    def _examples(self) -> list[Failure]:
        first: dict[tuple[str, ...], Failure] = {}
        for failure in self.failures:
            first.setdefault(group_of(failure), failure)
        return list(first.values())[:_FAILURES_SHOWN]

    def _most_telling_tag(self, failure: Failure) -> str | None:
        """The one on which the subject does worst, if the fault is one that the notes speak of."""
        noted = [tag for tag in failure.tags if tag in self.notes]
        if not noted or failure.kind not in ("wrong-verdict", "wrong-graph"):
            return None
        return min(noted, key=lambda tag: self.tags[tag].passed / self.tags[tag].failed)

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
        suite.set("tests", str(len(suite)))
        suite.set("errors", "0")
        for attribute, tag in (("failures", "failure"), ("skipped", "skipped")):
            suite.set(attribute, str(len(suite.findall(f"*/{tag}"))))
        root = ElementTree.Element("testsuites", suite.attrib)
        root.append(suite)
        ElementTree.indent(root)
        xml: bytes = ElementTree.tostring(root, "utf-8", xml_declaration=True)
        return xml + b"\n"


def group_of(failure: Failure) -> tuple[str, ...]:
    """Failures in one group probably have one cause."""
    telling = ("case-", "hole", "antihole") if failure.kind == "wrong-verdict" else ()
    tags = [tag for tag in failure.tags if tag.startswith(telling)]
    return (failure.operation, failure.kind, *tags[:1])
