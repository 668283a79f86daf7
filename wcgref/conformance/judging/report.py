"""The report that a user gets: a run's results, in each form that they are written in."""

from dataclasses import asdict, dataclass

from wcgref.conformance.judging.junit import as_junit
from wcgref.conformance.judging.results import Results
from wcgref.conformance.judging.summary import summary


@dataclass(frozen=True, repr=False)
class ConformanceReport(Results):
    """True if it is complete, with an answer and no failure. Its ``repr`` is the summary."""

    def __repr__(self) -> str:
        return summary(self, self._examples, self._hint)

    def to_json(self) -> dict[str, object]:
        facts = {name: value for name, value in asdict(self).items() if not name.startswith("_")}
        return {"format": "wcgref-conformance", "version": 1, "ok": bool(self), **facts}

    def to_junit(self) -> bytes:
        """A test case for each failure, and one for each operation's other requests."""
        return as_junit(self)
