"""A user's command, tried on one graph after another: does it fail as it did on the original?"""

import hashlib
import re
from typing import NamedTuple

from wcgref.errors import ArgumentError, warn
from wcgref.graphs.simple import SimpleGraph
from wcgref.runtime.complaints import Complaint, complaint_in
from wcgref.runtime.file_programs import FileProgram
from wcgref.runtime.programs import ending
from wcgref.shrinking.files import Form, Original, words_in_names

_LONGEST_SHOWN = 200


class Ending(NamedTuple):
    status: int | None
    complaint: Complaint
    """With ``--match``, the line that matched."""
    story: str


class Trials:
    def __init__(
        self, program: FileProgram, original: Original, form: Form, match: re.Pattern[str] | None
    ) -> None:
        self._program, self._original, self._form, self._match = program, original, form, match
        self._names = words_in_names(original.graph)
        self._heeds_plain_messages = True
        self._verdicts: dict[bytes, bool] = {}
        self.runs = 0
        self.first: Ending | None = None
        """On the original."""
        self.latest: Ending | None = None
        """On the last graph that failed."""
        self.passed_by: Ending | None = None
        """On the first graph with the original's status, but another cause."""

    def try_the_original(self) -> Ending:
        """Learn how the command fails, and say if that is unlikely to be a sign of anything."""
        original, form = self._original, self._form
        ours = form.name, form.content(original.graph)
        theirs = ours if form.is_asked_for else (original.name, original.content)
        first, again = self._run(*theirs), self._run(*theirs)
        if not self._agree(first, again):
            self._heeds_plain_messages = False
        if not (is_steady := self._agree(first, again)):
            warn("the command did not end in the same way twice, so the result may not fail")
        on_ours = first if ours == theirs else self._run(*ours)
        on_nothing = self._try(SimpleGraph(0, [], weights=original.graph.weights and []))
        if is_steady and not self._agree(first, on_ours):
            self._weigh_the_difference(first, on_ours, on_nothing)
            first = on_ours
        if self._match and not first.complaint.cause:
            cause = f"the output on the original does not match --match {self._match.pattern!r}"
            raise ArgumentError(f"{cause}; the command {first.story}")
        if original.graph.n and self._agree(first, on_nothing):
            warn("it ends in that way on the empty graph too; is that the failure that you mean?")
        self.first = self.latest = first
        return first

    def fails(self, graph: SimpleGraph) -> bool:
        """Graphs that differ may have one file, which is tried once."""
        assert self.first
        content = self._form.content(graph)
        if (digest := hashlib.blake2b(content, digest_size=16).digest()) not in self._verdicts:
            found = self._run(self._form.name, content)
            self._verdicts[digest] = self._agree(self.first, found)
            if self._verdicts[digest]:
                self.latest = found
            elif found.status == self.first.status and found.complaint.line:
                self.passed_by = self.passed_by or found
        return self._verdicts[digest]

    def try_the_result(self, graph: SimpleGraph) -> None:
        assert self.first
        self.latest = self._try(graph)
        if not self._agree(self.first, self.latest):
            warn("on a last run the result did not fail as the original did; the command varies")

    def _weigh_the_difference(self, theirs: Ending, ours: Ending, nothing: Ending) -> None:
        """The command ends otherwise on the same graph as we write it."""
        # A plain complaint about a file may well quote a part of it.
        are_plain = not (ours.complaint.is_named or nothing.complaint.is_named)
        is_as_on_nothing = self._agree(ours, nothing) or (
            are_plain and ours.status == nothing.status
        )
        format = self._form.format.name
        facts = (
            f"on your file the command {theirs.story}, "
            f"but on the same graph as we write it in {format} it {ours.story}"
        )
        if self._form.is_the_originals:
            is_named = theirs.complaint.is_named or ours.complaint.is_named
            if is_as_on_nothing or is_named or theirs.status != ours.status:
                cause = "it depends on something else in the file, or needs another --format"
                raise ArgumentError(f"{facts}; {cause}")
        elif is_as_on_nothing:
            raise ArgumentError(
                f"{facts}, as on the empty graph; so it cannot read what we write. We do not write "
                f"{self._original.format.name}; if it reads another format, name that with --format"
            )
        warn(f"{facts}; that is what is shrunk")

    def _agree(self, first: Ending, second: Ending) -> bool:
        causes = {
            found.cause if found.is_named or self._heeds_plain_messages else ()
            for found in (first.complaint, second.complaint)
        }
        return first.status == second.status and len(causes) == 1

    def _try(self, graph: SimpleGraph) -> Ending:
        return self._run(self._form.name, self._form.content(graph))

    def _run(self, name: str, content: bytes) -> Ending:
        outcome = self._program.run(name, content)
        self.runs += 1
        status, *texts = outcome
        if self._form.format.streams and len(line := content.strip()) > 1:
            texts = [text.replace(line.decode(errors="replace"), "'...'") for text in texts]
        complaint = complaint_in(status, texts[0], texts[1], self._names)
        if self._match and (found := outcome.last_match(self._match)):
            start = found.string.rfind("\n", 0, found.start()) + 1
            complaint = Complaint(found.string[start:].partition("\n")[0], ("matches",), True)
        elif self._match:
            complaint = Complaint(complaint.line)
        how = f"did not end in {self._program.timeout:g} s" if status is None else ending(status)
        why = f": {complaint.line[:_LONGEST_SHOWN]}" if complaint.line else ""
        return Ending(status, complaint, how + why)
