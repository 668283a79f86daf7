"""Is a solver's reply valid, and is it optimal? The optimum is ours, checked by the oracle."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

from wcgref.conformance.expected import solution_of
from wcgref.conformance.protocol import COVERS, NO_VERTEX, Fault, Problem, Reply

_LONGEST_SHOWN = 200


@dataclass(frozen=True)
class Judge:
    """Of the replies to one problem. It numbers the vertices as the subject does."""

    problem: Problem
    optimum: int
    first_vertex: int
    is_heuristic: bool

    def value_of(self, reply: Reply) -> int:
        """Of a valid reply. Raises Fault for any other, or for one that should be optimal."""
        value = self._valid_value(reply.word, list(reply.numbers))
        if value != self.optimum and not self.is_heuristic:
            raise self._not_optimal(value)
        return value

    def _valid_value(self, word: str, numbers: list[int]) -> int:
        if word != "value":
            return self._value_of_set(numbers) if word == "set" else self._value_of_parts(numbers)
        if len(numbers) != 1:
            raise Fault("not-valid", f"it has {len(numbers)} numbers for one value", ("count",))
        problem, (value,) = self.problem, numbers
        seeks_the_least = problem.reply_word == "parts" or problem.operation in COVERS
        least, most = (self.optimum, problem.total) if seeks_the_least else (0, self.optimum)
        if not least <= value <= most:
            detail = f"no answer has the value {value}; the optimum is {self.optimum}"
            raise Fault("not-valid", detail, ("value",))
        return value

    def _not_optimal(self, value: int) -> Fault:
        problem = self.problem
        better = solution_of(problem).reply(self.first_vertex)
        better = better if len(better) <= _LONGEST_SHOWN else f"{better[:_LONGEST_SHOWN]} ..."
        given = f"{'size' if problem.weights is None else 'weight'} {value}"
        given = f"{value} parts" if problem.reply_word == "parts" else given
        what = "cover" if problem.operation in COVERS else "answer"
        return Fault("not-optimal", f"its {what} has {given}, but '{better}' has {self.optimum}")

    def _value_of_set(self, numbers: list[int]) -> int:
        problem, first = self.problem, self.first_vertex
        chosen: dict[int, None] = {}
        for number in numbers:
            if not 0 <= number - first < problem.n:
                raise Fault("not-valid", f"{number} is no vertex", NO_VERTEX)
            if number - first in chosen:
                raise Fault("not-valid", f"{number} is listed twice", ("twice",))
            chosen[number - first] = None
        if problem.operation in COVERS:
            for u, v in problem.edges:
                if u not in chosen and v not in chosen:
                    raise Fault("not-valid", f"the edge {u + first}-{v + first} is not covered")
        else:
            self._check_pairs([list(chosen)], "are both in the set")
        return len(chosen) if problem.weights is None else sum(problem.weights[v] for v in chosen)

    def _value_of_parts(self, part_of: list[int]) -> int:
        if len(part_of) != self.problem.n:
            detail = f"it has {len(part_of)} numbers for {self.problem.n} vertices"
            raise Fault("not-valid", detail, ("count",))
        parts: dict[int, list[int]] = {}
        for v, part in enumerate(part_of):
            if part < 0:
                detail = f"vertex {v + self.first_vertex} has the part {part}, which is negative"
                raise Fault("not-valid", detail, ("negative",))
            parts.setdefault(part, []).append(v)
        self._check_pairs(list(parts.values()), "are in one part")
        return len(parts)

    def _check_pairs(self, sets: Sequence[list[int]], where: str) -> None:
        edges, are_cliques = set(self.problem.edges), "clique" in self.problem.operation
        for u, v in (pair for vertices in sets for pair in combinations(vertices, 2)):
            if ((u, v) in edges or (v, u) in edges) != are_cliques:
                pair = f"{u + self.first_vertex} and {v + self.first_vertex}"
                how = "not adjacent" if are_cliques else "adjacent"
                raise Fault("not-valid", f"{pair} {where}, but they are {how}")
