"""What one way of reading a solver makes of a few requests."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from wcgref.conformance.expected import Vector
from wcgref.conformance.judging.habits import is_trivial
from wcgref.conformance.judging.solver_replies import Judge
from wcgref.conformance.protocol import NO_VERTEX, Fault, Problem, Reply, as_reply
from wcgref.conformance.subjects.variants import Variant

_SHARE_LET_OFF = 10
"""One in so many may still fail, since a misread solver can have faults of its own too."""


@dataclass
class Reading:
    variant: Variant
    tried: int
    answers: list[tuple[Problem, Reply]] = field(default_factory=list)
    """Those of the right form: distinct vertices, a part for each vertex, or one number."""
    valid: int = 0
    optimal: int = 0
    has_strays: bool = False
    """Whether it found a number that is no vertex."""

    def is_nearly_all(self, count: int) -> bool:
        return count >= self.tried - self.tried // _SHARE_LET_OFF

    @property
    def has_the_form(self) -> bool:
        return self.is_nearly_all(len(self.answers))

    @property
    def is_a_number(self) -> bool:
        return any(reply.word == "value" for _, reply in self.answers)

    @property
    def is_trivial(self) -> bool:
        return all(is_trivial(*answer) for answer in self.answers)

    @property
    def is_one_vertex(self) -> bool:
        """Each time. Any small number in the output can be read so."""
        return all(reply.word == "set" and len(reply.numbers) == 1 for _, reply in self.answers)

    @property
    def is_everything(self) -> bool:
        """All vertices in the set, or in one part, each time. A list of the vertices reads so."""
        return all(
            len(set(reply.numbers)) == (problem.n if reply.word == "set" else 1)
            for problem, reply in self.answers
        )

    @property
    def says_something(self) -> bool:
        """Whether it has the form, and depends on the graph in a way that is not trivial."""
        distinct = {tuple(reply.numbers) for _, reply in self.answers}
        varies = len(distinct) > 1 or self.tried == 1
        return self.has_the_form and varies and not self.is_one_vertex and not self.is_trivial


def reading_of(variant: Variant, vectors: Sequence[Vector], to_the_end: bool = False) -> Reading:
    """It stops as soon as too many answers lack the form, unless it is to go ``to_the_end``."""
    reading, subject = Reading(variant, len(vectors)), variant.subject
    for left, vector in zip(range(len(vectors), 0, -1), vectors, strict=True):
        if not to_the_end and not reading.is_nearly_all(len(reading.answers) + left):
            break
        problem = vector.request
        assert isinstance(problem, Problem)
        judge = Judge(problem, int(vector.expected or 0), subject.first_vertex, is_heuristic=True)
        try:
            reply = as_reply(subject.ask(problem), problem)
            judge.check_the_form(reply)
            count = variant.skipped(problem) if variant.skipped else None
        except Fault as fault:
            reading.has_strays |= fault.cause == NO_VERTEX
            continue
        value = None
        with suppress(Fault):
            value = judge.value_of(reply)
        if count in (None, len(reply.numbers), value):
            reading.answers.append((problem, reply))
            reading.valid += value is not None
            reading.optimal += value == judge.optimum
    return reading
