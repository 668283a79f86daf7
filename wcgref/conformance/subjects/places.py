"""Where in a solver's output an answer could stand."""

import re
from collections.abc import Iterator

from wcgref.runtime.file_programs import Outcome

AFTER_A_COUNT = re.compile(r"^ *\d+\b([\d\s]*)$", re.M)
ALONE = re.compile(r"^ *(\d+) *$", re.M)
_LAST_NUMBERS = re.compile(r"[\d\s,;\[\](){}]*+")
_LAST_PAIRS = re.compile(r"\s*+\}[\d\s,:]*+\{\s*+")
"""A dictionary as Python prints it. Both are matched from the end of a line, backwards."""
_LONGEST_LABEL, _LINES_SEARCHED = 60, 400
_NUMBER = re.compile(r"\d*\.\d+(?:e[-+]?\d+)?|\d+")
_FLAGS = re.compile(r"(?<![\d.])[01]{3,}(?![\d.])")


def labelled(outcome: Outcome) -> list[re.Pattern[str]]:
    """A pattern for each kind of line that ends in numbers, the last line first."""
    labels: dict[str, None] = {}
    for line in _last_lines(outcome):
        for backwards in (_LAST_NUMBERS, _LAST_PAIRS):
            tail = backwards.match(line[::-1])
            label = line[: len(line) - tail.end()] if tail else line
            is_fit = len(label) <= _LONGEST_LABEL and label.isprintable()
            if is_fit and re.search(r"\d", line[len(label) :]):
                labels[_as_a_pattern(label)] = None
    return [re.compile(f"^{label}(.*)", re.M) for label in labels]


def count_of_numbers(outcome: Outcome) -> int:
    """Where it differs from one graph to another, the output may hold a list."""
    text = _FLAGS.sub(lambda flags: " ".join(flags[0]), f"{outcome.stdout} {outcome.stderr}")
    return len(_NUMBER.findall(text))


def _last_lines(outcome: Outcome) -> Iterator[str]:
    for text in (outcome.stdout, outcome.stderr):
        yield from reversed(text.rsplit("\n", _LINES_SEARCHED)[-_LINES_SEARCHED:])


def _as_a_pattern(label: str) -> str:
    """Its numbers may change, and with them the spaces that align them."""
    literal = re.sub(r"[][\\^$.|?*+(){}]", r"\\\g<0>", label)
    loose = re.sub(r"\d+", r"\\d+", re.sub("^ +|  +", " *", literal))
    return loose + r"\b" if label[-1:].isalpha() else loose
