"""Is a solver's reply valid, and is it optimal? The optimum is ours, checked by the oracle."""

from collections.abc import Sequence
from itertools import combinations

from wcgref.conformance.expected import solution_of
from wcgref.conformance.protocol import Fault, Problem
from wcgref.formats.text.lines import excerpt, is_count
from wcgref.graphs.simple import edge

_LONGEST_SHOWN = 200


def mark_solution(problem: Problem, optimum: int, words: list[str], is_heuristic: bool) -> int:
    """The value of a valid reply. Raises Fault for any other, or one that should be optimal."""
    word, *rest = words or [""]
    is_shaped = word == problem.reply_word or (word == "value" and len(rest) == 1)
    if not is_shaped or not all(is_count(number.removeprefix("-")) for number in rest):
        expected = f"'{problem.reply_word} ...', 'value K' or 'skip'"
        raise Fault("malformed", f"expected {expected}, got {excerpt(' '.join(words))}")
    numbers = list(map(int, rest))
    if word == "value":
        value = numbers[0]
    else:
        value = (_value_of_set if word == "set" else _value_of_parts)(problem, numbers)
    unit = "parts" if problem.reply_word == "parts" else "size"
    unit = unit if problem.weights is None else "weight"
    least, most = (optimum, problem.n) if unit == "parts" else (0, optimum)
    if not least <= value <= most:
        raise Fault("not-valid", f"no answer has the value {value}; the optimum is {optimum}")
    if value != optimum and not is_heuristic:
        better = solution_of(problem).reply
        better = better if len(better) <= _LONGEST_SHOWN else f"{better[:_LONGEST_SHOWN]} ..."
        given = f"{value} parts" if unit == "parts" else f"{unit} {value}"
        raise Fault("not-optimal", f"its answer has {given}, but '{better}' has {optimum}")
    return value


def _value_of_set(problem: Problem, vertices: list[int]) -> int:
    seen = set()
    for v in vertices:
        if v in seen or not 0 <= v < problem.n:
            raise Fault("not-valid", f"{v} is {'listed twice' if v in seen else 'no vertex'}")
        seen.add(v)
    _check_pairs(problem, [vertices], "are both in the set")
    return len(vertices) if problem.weights is None else sum(problem.weights[v] for v in vertices)


def _value_of_parts(problem: Problem, part_of: list[int]) -> int:
    if len(part_of) != problem.n:
        raise Fault("not-valid", f"it has {len(part_of)} numbers for {problem.n} vertices")
    parts: dict[int, list[int]] = {}
    for v, part in enumerate(part_of):
        if part < 0:
            raise Fault("not-valid", f"vertex {v} has the part {part}, which is negative")
        parts.setdefault(part, []).append(v)
    _check_pairs(problem, list(parts.values()), "are in one part")
    return len(parts)


def _check_pairs(problem: Problem, sets: Sequence[list[int]], where: str) -> None:
    edges, are_cliques = set(problem.graph().edges), "clique" in problem.operation
    for u, v in (pair for vertices in sets for pair in combinations(vertices, 2)):
        if (edge(u, v) in edges) != are_cliques:
            how = "not adjacent" if are_cliques else "adjacent"
            raise Fault("not-valid", f"{u} and {v} {where}, but they are {how}")
