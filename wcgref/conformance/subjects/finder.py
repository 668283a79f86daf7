"""Where a solver's answer stands in its output, and the numbers in it."""

import re
import shlex
from collections.abc import Collection
from dataclasses import dataclass
from decimal import Decimal

from wcgref.conformance.protocol import COVERS, NO_ANSWER, Fault, Problem, Reply, reply_word_of
from wcgref.conformance.subjects.shapes import SHAPES, Shape, reply_from
from wcgref.errors import ArgumentError
from wcgref.formats.text.lines import excerpt
from wcgref.runtime.file_programs import Outcome, pattern_of

_INTEGERS_ALONE = re.compile(r"^[ \t]*+(?:-?\d++[ \t]*+)++$", re.M | re.A)
_BETWEEN = re.compile(r"[\s,;\[\](){}]+")
_WITHIN_A_PAIR = re.compile(r"[:=]>?|-+>")
_NUMBER = re.compile(r"-?\d{1,30}(\.\d*)?([eE]\+?\d\d?)?", re.A)


@dataclass(frozen=True)
class Finder:
    """With no pattern, the answer is on the lines that hold only integers."""

    pattern: re.Pattern[str] | None = None
    is_value: bool = False
    every_match: bool = False
    shape: Shape = "list"

    def reply_in(self, outcome: Outcome, problem: Problem, first_vertex: int) -> Reply:
        may_be_empty = not self.is_value and _is_solved_by_nothing(problem)
        texts = self._texts(outcome, may_be_empty)
        lines = [self._numbers(line) for text in texts for line in text.split("\n")]
        if not any(lines) and not may_be_empty:
            raise Fault("malformed", f"no answer was found: {self._why_none(texts)}", NO_ANSWER)
        if not self.is_value:
            return reply_from(self.shape, lines, problem, first_vertex)
        if len(numbers := [number for line in lines for number in line]) != 1:
            raise self._unreadable(texts[0])
        return Reply("value", numbers)

    def options(self) -> list[str]:
        """As the user would type them."""
        place = [f"{self._option} {shlex.quote(self.pattern.pattern)}"] if self.pattern else []
        shape = [f"--shape {self.shape}"] * (self.shape != "list")
        return place + ["--every-match"] * self.every_match + shape

    @property
    def _option(self) -> str:
        return "--value" if self.is_value else "--answer"

    def _texts(self, outcome: Outcome, may_be_empty: bool) -> list[str]:
        """The streams have no order between them, so standard output comes first."""
        if self.pattern is None:
            return _INTEGERS_ALONE.findall(outcome.stdout)
        for text in (outcome.stdout, outcome.stderr):
            matches = list(self.pattern.finditer(text))
            meant = _meant(matches, may_be_empty)
            if meant or (matches and may_be_empty):
                if self.every_match:
                    return [self._group(match).replace("\n", " ") for match in meant]
                return list(map(self._group, meant[-1:]))
        return []

    def _group(self, match: re.Match[str]) -> str:
        """A pair may have words in its middle, and so come as two groups."""
        is_split = self.shape == "pairs" and match.re.groups > 1 and match.start(2) >= match.end(1)
        return f"{match[1] or ''} {match[2] or ''}" if is_split else match[1] or ""

    def _numbers(self, line: str) -> list[int]:
        spaced = _WITHIN_A_PAIR.sub(" ", line) if self.shape == "pairs" else line
        words = list(filter(None, _BETWEEN.split(spaced)))
        if self.shape == "flags" and not (digits := "".join(words)).strip("01"):
            return list(map(int, digits))
        if not all(map(_NUMBER.fullmatch, words)):
            raise self._unreadable(line)
        numbers = list(map(Decimal, words))  # A solver that adds floats prints 6 as 6.000000.
        if any(number != int(number) for number in numbers):
            raise self._unreadable(line)
        return list(map(int, numbers))

    def _unreadable(self, text: str) -> Fault:
        found = f"{self._option} found" if self.pattern else "it printed"
        wanted = "one integer" if self.is_value else "a list of integers"
        return Fault("malformed", f"{found} {excerpt(text)}, which is not {wanted}")

    def _why_none(self, texts: list[str]) -> str:
        if self.pattern is None:
            return "no line of standard output holds only integers"
        option = f"{self._option} {self.pattern.pattern!r}"
        if texts:
            return f"the group of {option} is empty"
        return f"nothing in the output matches {option}"


def finder_for(
    answer: str | None,
    value: str | None,
    every_match: bool,
    shape: Shape,
    operations: Collection[str],
) -> Finder:
    if answer is not None and value is not None:
        raise ArgumentError("--answer and --value are two ways to find the answer; give one")
    if every_match and answer is None:
        raise ArgumentError("--every-match has a meaning only with --answer REGEX")
    if value is not None and shape != "list":
        raise ArgumentError("--value finds one number, which has no --shape")
    for operation in operations:
        if shape not in (shapes := SHAPES[reply_word_of(operation)]):
            raise ArgumentError(f"--shape for {operation} is one of {', '.join(shapes)}")
    option, text = ("--value", value) if answer is None else ("--answer", answer)
    pattern = None if text is None else pattern_of(option, text)
    if pattern and not pattern.groups:
        raise ArgumentError(f"{option} needs a group in brackets for the answer, as in ': (.*)'")
    return Finder(pattern, value is not None, every_match, shape)


def _meant(matches: list[re.Match[str]], may_be_empty: bool) -> list[re.Match[str]]:
    """A pattern that can match nothing does so all over the output, which says nothing.

    Where the empty set is right, a blank may be the answer: but not the one that comes with the
    end of each match, and of the output.
    """
    ends = {match.end() for match in matches if match[0]}
    return [
        match
        for match in matches
        if match[0].strip()
        or (may_be_empty and match.start() not in ends and match.start() < match.endpos)
    ]


def _is_solved_by_nothing(problem: Problem) -> bool:
    """Elsewhere a heuristic whose output is not understood would pass with empty sets."""
    return not (problem.edges if problem.operation in COVERS else problem.total)
