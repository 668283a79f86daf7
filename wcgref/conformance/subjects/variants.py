"""The same subject, read in other ways. They are tried for advice, and never adopted."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

from wcgref.conformance.protocol import Fault, Problem, Reply, Request, Subject, as_reply
from wcgref.conformance.subjects.file_solver import FileSubject
from wcgref.conformance.subjects.finder import Finder
from wcgref.conformance.subjects.places import AFTER_A_COUNT, ALONE
from wcgref.conformance.subjects.shapes import SHAPES

Place = re.Pattern[str] | None
"""None is for the lines that hold only integers."""
_A_NUMBER = "The answers look like the optimum alone."


class Variant(NamedTuple):
    subject: Subject
    diagnosis: str = ""
    change: str = ""
    """What makes an adapter so, as the start of a sentence. For a file, the options tell."""
    skipped: Callable[[Problem], int] | None = None
    """The number that it passes over as a count."""


def of_an_adapter(subject: Subject, has_strays: bool) -> Iterator[Variant]:
    first = subject.first_vertex
    if has_strays:
        for shift, how in ((1, "taken from"), (-1, "added to")):
            shifted = _Reread(subject, first + shift, lambda reply: reply)
            yield Variant(shifted, _off_by_one(first), f"With 1 {how} each vertex")
    yield Variant(
        _Reread(subject, first, lambda reply: Reply("value", reply.numbers)),
        _A_NUMBER,
        "As the reply 'value K'",
    )
    yield Variant(
        _Reread(subject, first, lambda reply: Reply(reply.word, reply.numbers[1:])),
        "The answers' first number may be a count.",
        "Without it",
        lambda problem: next(iter(as_reply(subject.ask(problem), problem).numbers), -1),
    )


def as_sets(subject: FileSubject, place: Place, reply_word: str) -> Iterator[Variant]:
    """Each way to read a set or a partition there, the plainest first."""
    claim = subject.finder.claim
    for every_match in (False, True):
        if every_match and not place:
            continue
        for shape in SHAPES[reply_word]:
            yield Variant(replace(subject, finder=Finder(place, False, every_match, shape, claim)))
    if place is None:
        for shape in SHAPES[reply_word]:
            other = replace(subject, finder=Finder(AFTER_A_COUNT, shape=shape, claim=claim))
            # A flag for each vertex leaves no doubt about what comes before them.
            skipped = None if shape == "flags" else partial(_count_in, subject)
            yield Variant(other, "The first number may be a count.", skipped=skipped)


def as_numbers(subject: FileSubject, places: Iterable[Place]) -> Iterator[Variant]:
    for place in places:
        yield Variant(replace(subject, finder=Finder(place or ALONE, is_value=True)), _A_NUMBER)


def renumbered(variant: Variant) -> Variant:
    subject = variant.subject
    assert isinstance(subject, FileSubject)
    return variant._replace(
        subject=replace(subject, first_vertex=1 - subject.first_vertex),
        diagnosis=f"{variant.diagnosis} {_off_by_one(subject.first_vertex)}".lstrip(),
    )


def run_the_other_way(subject: FileSubject) -> FileSubject:
    program = replace(subject.program, reads_stdin=not subject.program.reads_stdin)
    return replace(subject, program=program)


def change_between(old: FileSubject, new: FileSubject) -> str:
    """As the start of a sentence. An option with a new value needs no word on the old one."""
    names = [[option.split()[0] for option in subject.options()] for subject in (old, new)]
    clauses = [f"without {name}" for name in names[0] if name not in names[1]]
    if added := [option for option in new.options() if option not in old.options()]:
        clauses.insert(0, f"with {' '.join(added)}")
    return "W" + " and ".join(clauses)[1:]


def _off_by_one(first: int) -> str:
    return f"The answers look off by one: the vertices are numbered from {first} here."


def _count_in(subject: FileSubject, problem: Problem) -> int:
    match = subject.outcome_of(problem).last_match(AFTER_A_COUNT)
    return int(match[0].split()[0][:30]) if match else -1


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
