"""A subject that is a solver as it is shipped: it reads a file, prints an answer, and exits."""

import re
from dataclasses import dataclass
from decimal import Decimal

from wcgref.conformance.protocol import COVERS, Evidence, Fault, Problem, Request
from wcgref.errors import ArgumentError
from wcgref.formats.catalogue import Format
from wcgref.formats.text.lines import excerpt
from wcgref.formats.writing import as_bytes
from wcgref.runtime.complaints import complaint_in
from wcgref.runtime.file_programs import FileProgram, Outcome, pattern_of
from wcgref.runtime.programs import ending

_INTEGERS_ALONE = re.compile(r"^[ \t]*+(?:-?\d++[ \t]*+)++$", re.M | re.A)
_BETWEEN = re.compile(r"[\s,;\[\](){}]+")
_NUMBER = re.compile(r"-?\d{1,30}(\.\d*)?([eE]\+?\d\d?)?", re.A)


@dataclass(frozen=True)
class Finder:
    """Where the answer stands. With no pattern, it is on the lines that hold only integers."""

    option: str = ""
    pattern: re.Pattern[str] | None = None

    def reply_in(self, outcome: Outcome, problem: Problem) -> str:
        """As the protocol would have it, but with the vertices numbered as in the file."""
        if self.pattern is None:
            text = " ".join(_INTEGERS_ALONE.findall(outcome.stdout)) or None
        else:
            text = (found[1] or "") if (found := outcome.last_match(self.pattern)) else None
        is_value = self.option == "--value"
        if text is None and (is_value or not _may_be_empty(problem)):
            raise Fault("malformed", f"no answer was found: {self._why_not()}", ("none",))
        words = list(filter(None, _BETWEEN.split(text or "")))
        if self.pattern and (
            not all(map(_NUMBER.fullmatch, words)) or (is_value and len(words) != 1)
        ):
            wanted = "one integer" if is_value else "a list of integers"
            detail = f"{self.option} found {excerpt(text or '')}, which is not {wanted}"
            raise Fault("malformed", detail)
        return f"value {_whole(words[0])}" if is_value else " ".join([problem.reply_word, *words])

    def _why_not(self) -> str:
        if self.pattern:
            return f"nothing in the output matches {self.option} {self.pattern.pattern!r}"
        return (
            "no line of standard output holds only integers; "
            "say where the answer is with --answer REGEX or --value REGEX"
        )


def finder_for(answer: str | None, value: str | None) -> Finder:
    if answer is not None and value is not None:
        raise ArgumentError("--answer and --value are two ways to find the answer; give one")
    option, text = ("--value", value) if answer is None else ("--answer", answer)
    if text is None:
        return Finder()
    if not (pattern := pattern_of(option, text)).groups:
        raise ArgumentError(f"{option} needs a group in brackets for the answer, as in ': (.*)'")
    return Finder(option, pattern)


class FileSubject:
    def __init__(self, program: FileProgram, format: Format, finder: Finder) -> None:
        self._program, self._format, self._finder = program, format, finder
        self._last = b"", Outcome(0, "", "")
        self.first_vertex = int(format.numbers_from_1)

    def ask(self, request: Request) -> str:
        assert isinstance(request, Problem) and self._format.write
        content = as_bytes(self._format.write(request.graph()))
        outcome = self._program.run(self._format.file_name, content)
        self._last = content, outcome
        try:
            if outcome.status is None:
                raise Fault("timeout", f"did not end in {self._program.timeout:g} s")
            if outcome.status:
                how, why = ending(outcome.status), complaint_in(*outcome)
                detail = how + (f": {why.line[:200]!r}" if why.line else "")
                raise Fault("crash", detail, (how, *why.cause))
            return self._finder.reply_in(outcome, request)
        except Fault as fault:
            raise self.blame(fault) from None

    def blame(self, fault: Fault) -> Fault:
        content, outcome = self._last
        command = self._program.as_typed(self._format.file_name)
        fault.evidence = Evidence(content.decode(), command, outcome.end_of_output())
        return fault


def _may_be_empty(problem: Problem) -> bool:
    """Elsewhere a heuristic whose output is not understood would pass with empty sets."""
    return not (problem.edges if problem.operation in COVERS else problem.total)


def _whole(word: str) -> str:
    """A solver that adds floats prints 6 as 6.000000."""
    number = Decimal(word)
    return str(int(number)) if number == number.to_integral_value() else word
