"""The same subject, read in other ways. They are tried for advice, and never adopted."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from wcgref.conformance.protocol import Fault, Problem, Reply, Request, Subject, as_reply
from wcgref.conformance.subjects.file_solver import FileSubject
from wcgref.conformance.subjects.finder import Finder
from wcgref.conformance.subjects.shapes import SHAPES
from wcgref.runtime.file_programs import Outcome

_AFTER_A_COUNT = re.compile(r"^ *\d+\b([\d\s]*)$", re.M)
_ALONE = re.compile(r"^ *(\d+) *$", re.M)
_LAST_NUMBERS = re.compile(r"[\d\s,;\[\](){}]*+")
_LAST_PAIRS = re.compile(r"\s*+\}[\d\s,:]*+\{\s*+")
"""A dictionary as Python prints it. Both are matched from the end of a line, backwards."""
_MOST_LABELS, _LONGEST_LABEL, _LINES_SEARCHED = 8, 60, 400


class Variant(NamedTuple):
    diagnosis: str
    change: str
    """What makes the subject so, as the start of a sentence."""
    subject: Subject


def with_a_memory(subject: Subject) -> Subject:
    """So that its variants share their runs."""
    return replace(subject, kept={}) if isinstance(subject, FileSubject) else subject


def variants_of(subject: Subject, probe: Problem, has_strays: bool) -> Iterator[Variant]:
    """The likeliest first. ``probe`` is a request that failed, whose output shows where to look.

    In a small graph a wrong set is often right when shifted. So that is tried only if an answer
    ``has_strays``: numbers that are no vertex.
    """
    for shift, how in ((1, "taken from"), (-1, "added to")) if has_strays else ():
        first = subject.first_vertex + shift
        yield Variant(
            "The answers look off by one: the vertices are numbered from "
            f"{subject.first_vertex} here.",
            f"With 1 {how} each vertex",
            replace(subject, first_vertex=first)
            if isinstance(subject, FileSubject)
            else _Reread(subject, first, lambda reply: reply),
        )
    if isinstance(subject, FileSubject):
        flipped = replace(subject.program, reads_stdin=not subject.program.reads_stdin)
        for run in (subject, replace(subject, program=flipped)):
            for diagnosis, finder in _finders(run, probe):
                other = replace(run, finder=finder)
                if other.options() != subject.options():
                    yield Variant(diagnosis, _change(subject, other), other)
        return
    yield Variant(
        "The answers look like the optimum alone.",
        "As the reply 'value K'",
        _Reread(subject, subject.first_vertex, lambda reply: Reply("value", reply.numbers)),
    )
    yield Variant(
        "The answers' first number may be a count.",
        "Without it",
        _Reread(subject, subject.first_vertex, lambda reply: Reply(reply.word, reply.numbers[1:])),
    )


def _finders(subject: FileSubject, probe: Problem) -> Iterator[tuple[str, Finder]]:
    """Other places are searched only if this one has no answer, or a wrong one could be hidden."""
    given, outcome = subject.finder, subject.outcome_of(probe)
    if outcome.status != 0:
        return
    yield "", given
    try:
        numbers = Finder(given.pattern, given.is_value).reply_in(outcome, probe, 0).numbers
    except Fault:
        numbers = []
    places = [given.pattern, *([] if numbers else [None, *_labelled(outcome)])]
    for pattern in places:
        for every_match in (False, True) if pattern else (False,):
            for shape in SHAPES[probe.reply_word]:
                yield "", Finder(pattern, False, every_match, shape)
    for shape in SHAPES[probe.reply_word] if None in places else ():
        yield "The first number may be a count.", Finder(_AFTER_A_COUNT, shape=shape)
    for pattern in places if len(numbers) < 2 else ():
        yield "The answers look like the optimum alone.", Finder(pattern or _ALONE, is_value=True)


def _labelled(outcome: Outcome) -> list[re.Pattern[str]]:
    """A pattern for each kind of line that ends in numbers, the last line first."""
    labels: dict[str, None] = {}
    for text in (outcome.stdout, outcome.stderr):
        for line in reversed(text.rsplit("\n", _LINES_SEARCHED)[-_LINES_SEARCHED:]):
            for backwards in (_LAST_NUMBERS, _LAST_PAIRS):
                tail = backwards.match(line[::-1])
                label = line[: len(line) - tail.end()] if tail else line
                is_fit = len(label) <= _LONGEST_LABEL and label.isprintable()
                if is_fit and re.search(r"\d", line[len(label) :]):
                    labels[_as_a_pattern(label)] = None
    return [re.compile(f"^{label}(.*)", re.M) for label in list(labels)[:_MOST_LABELS]]


def _as_a_pattern(label: str) -> str:
    """Its numbers may change, and with them the spaces that align them."""
    literal = re.sub(r"[][\\^$.|?*+(){}]", r"\\\g<0>", label)
    loose = re.sub(r"\d+", r"\\d+", re.sub("^ +|  +", " *", literal))
    return loose + r"\b" * label[-1:].isalpha()


def _change(old: FileSubject, new: FileSubject) -> str:
    """An option with a new value needs no word on the old one."""
    added = [option for option in new.options() if option not in old.options()]
    names = [[option.split()[0] for option in subject.options()] for subject in (old, new)]
    dropped = [name for name in names[0] if name not in names[1]]
    clauses = [f"with {' '.join(added)}"] * bool(added) + [f"without {name}" for name in dropped]
    return "W" + " and ".join(clauses)[1:]


@dataclass
class _Reread:
    subject: Subject
    first_vertex: int
    changed: Callable[[Reply], Reply]

    def ask(self, request: Request) -> str | Reply:
        assert isinstance(request, Problem)
        said = self.subject.ask(request)
        try:
            return self.changed(as_reply(said, request))
        except Fault:
            return said

    def blame(self, fault: Fault) -> Fault:
        return self.subject.blame(fault)
