"""Advice by trial. When most answers are wrong, the likeliest cause is how we read them.

An answer is known by its form, and not by being right. The reading under which a wrong solver
passes is often one that misses its answer, such as a bound, or the last number of a list.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, islice

from wcgref.conformance.expected import Vector
from wcgref.conformance.judging.readings import Reading, reading_of
from wcgref.conformance.limits import corner_of
from wcgref.conformance.protocol import Fault, Problem, Subject
from wcgref.conformance.subjects import variants
from wcgref.conformance.subjects.file_solver import FileSubject
from wcgref.conformance.subjects.finder import Finder
from wcgref.conformance.subjects.places import count_of_numbers, labelled
from wcgref.conformance.subjects.variants import Place, Variant
from wcgref.formats.text.lines import excerpt

_SMALLEST, _MOST_TRIED = 100, 20
"""The requests that are tried are spread over the smallest, on which a solver is quick."""
_LONGEST_SHOWN = 120


def better_reading(
    subject: Subject,
    failed: Sequence[Vector],
    not_run: Iterable[Vector],
    has_strays: bool,
    is_heuristic: bool,
) -> str | None:
    """Of one operation. Corners are left out, since a solver may fail there however it is read.

    In a small graph a wrong set is often right when shifted by one. So that is tried only where
    an answer ``has_strays``: numbers that are no vertex.
    """
    plain = (vector for vector in chain(failed, not_run) if not corner_of(vector.request))
    vectors = list(islice(plain, _SMALLEST)) or failed[:_SMALLEST]
    trial = _Trial(vectors[:: -len(vectors) // _MOST_TRIED], has_strays, is_heuristic)
    if isinstance(subject, FileSubject):
        subject = replace(subject, kept={})  # so that all its variants share their runs
    given = reading_of(Variant(subject), trial.vectors, to_the_end=True)
    best = max(trial.readings_to_name(given), key=_merit, default=None)
    return trial.sentence(given, best) if best else None


def _merit(reading: Reading) -> tuple[bool, bool, int, int]:
    return not reading.is_a_number, not reading.is_everything, reading.optimal, reading.valid


class _Trial:
    def __init__(self, vectors: Sequence[Vector], has_strays: bool, is_heuristic: bool) -> None:
        self.vectors, self._has_strays, self._is_heuristic = vectors, has_strays, is_heuristic
        self._problems = [one.request for one in vectors if isinstance(one.request, Problem)]

    def readings_to_name(self, given: Reading) -> Iterator[Reading]:
        subject = given.variant.subject
        if not isinstance(subject, FileSubject):
            for variant in variants.of_an_adapter(subject, self._has_strays):
                if self._works(reading := reading_of(variant, self.vectors), given):
                    yield reading
            return
        found = self._numbers_found(subject)
        yield from self._of_a_run(subject, given, found, by_form=False)
        if len(set(found)) <= 1:  # Perhaps it has never seen a graph.
            other = variants.run_the_other_way(subject)
            if other.outcome_of(self._problems[0]).status == 0:
                yield from self._of_a_run(other, given, self._numbers_found(other), by_form=True)

    def sentence(self, given: Reading, best: Reading) -> str:
        (new, diagnosis, change, _), old, shown = best.variant, given.variant.subject, ""
        if isinstance(old, FileSubject) and isinstance(new, FileSubject):
            change = variants.change_between(old, new)
            line, numbers = new.finder.first_line_in(new.outcome_of(best.answers[0][0]))
            if numbers:
                read = excerpt(" ".join(map(str, numbers)))
                shown = f"It reads {read} from the line {line[:_LONGEST_SHOWN]!r}."
        count = best.valid if self._is_heuristic else best.optimal
        if not best.is_nearly_all(count):
            diagnosis = f"Another reading gives answers of the right form. {diagnosis}".strip()
        which = f"{count} of the {best.tried} requests that were tried get a right"
        if best.tried == 1:
            which = f"the request gets a {'right' if count else 'wrong'}"
        return f"{diagnosis} {change}, {which} answer. {shown}".strip()

    def _numbers_found(self, subject: FileSubject) -> list[tuple[int, ...]]:
        """Where the options say, in any shape. Nothing, unless half of the outputs have some."""
        finder = Finder(subject.finder.pattern, every_match=subject.finder.every_match)
        found = []
        for problem in self._problems:
            if (outcome := subject.outcome_of(problem)).status is None:
                break  # One long wait is enough.
            try:
                if outcome.status == 0:
                    found.append(tuple(finder.reply_in(outcome, problem, 0).numbers))
            except Fault:
                continue
        return found if 2 * len(found) >= len(self._problems) else []

    def _of_a_run(
        self, subject: FileSubject, given: Reading, found: list[tuple[int, ...]], by_form: bool
    ) -> Iterator[Reading]:
        """If the options find numbers, advice from another place could hide a wrong answer."""
        here, probe = subject.finder.pattern, self._problems[0]
        places = list(dict.fromkeys([here, None, *labelled(subject.outcome_of(probe))]))
        # A number on a line of its own is as likely a statistic as an answer.
        is_lost = not found or (here is None and all(len(numbers) == 1 for numbers in found))
        sets = {place: list(self._as_sets(subject, place)) for place in places}
        if not is_lost:
            places = [here]
        for place in places:
            for reading in sets[place]:
                if self._loses_lines(reading, sets[place], subject):
                    continue
                if reading.says_something if is_lost or by_form else self._works(reading, given):
                    yield from self._if_new(reading, given)
        if subject.finder.claim is None:
            for variant in variants.as_numbers(subject, places):
                reading = reading_of(variant, self.vectors)
                if self._works(reading, given) and self._is_alone(reading, subject, sets.values()):
                    yield from self._if_new(reading, given)

    def _as_sets(self, subject: FileSubject, place: Place) -> Iterator[Reading]:
        for variant in variants.as_sets(subject, place, self._problems[0].reply_word):
            yield (reading := reading_of(variant, self.vectors))
            if reading.has_strays or (self._has_strays and place == subject.finder.pattern):
                yield reading_of(variants.renumbered(variant), self.vectors)

    def _works(self, reading: Reading, given: Reading) -> bool:
        """Whether it is so nearly right that it may replace answers that were found."""
        if not reading.says_something or not reading.is_nearly_all(reading.valid):
            return False
        if reading.is_nearly_all(reading.optimal):
            return not given.is_nearly_all(given.optimal)
        if not self._is_heuristic:
            return False
        if reading.is_a_number:  # Any small number is a valid size for a heuristic.
            return 2 * reading.optimal >= reading.tried
        are_answers = not given.is_one_vertex and not given.is_trivial
        return not are_answers or 2 * len(given.answers) < given.tried

    def _loses_lines(self, reading: Reading, others: list[Reading], given: FileSubject) -> bool:
        """Whether it reads the last line of what may be a longer answer, and is not optimal."""
        if _finder_of(reading).every_match or reading.is_nearly_all(reading.optimal):
            return False
        finder = _finder_of(reading)
        if given.finder.every_match and finder.pattern == given.finder.pattern:
            return True
        whole = replace(finder, every_match=True)
        return any(
            _finder_of(other) == whole and other.has_the_form and other.answers != reading.answers
            for other in others
        )

    def _is_alone(
        self, number: Reading, subject: FileSubject, sets: Iterable[list[Reading]]
    ) -> bool:
        """Whether nothing else in the output could be a set or a partition, right or wrong."""
        outcomes = [subject.outcome_of(problem) for problem, _ in number.answers]
        if len(set(map(count_of_numbers, outcomes))) > 1:
            return False
        values = {str(problem): reply.numbers[0] for problem, reply in number.answers}
        for reading in chain.from_iterable(sets):
            if reading.has_the_form and not all(
                list(reply.numbers) in ([problem.n], [values.get(str(problem))])
                for problem, reply in reading.answers
            ):
                return False
        return True

    def _if_new(self, reading: Reading, given: Reading) -> Iterator[Reading]:
        old, new = given.variant.subject, reading.variant.subject
        assert isinstance(old, FileSubject) and isinstance(new, FileSubject)
        if old.options() != new.options():
            yield reading


def _finder_of(reading: Reading) -> Finder:
    assert isinstance(reading.variant.subject, FileSubject)
    return reading.variant.subject.finder
