"""The ways in which a solver may lay out its answer, each read into the one that is judged."""

from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Literal, TypeAlias

from wcgref.conformance.protocol import NO_VERTEX, Fault, Problem, Reply

Shape: TypeAlias = Literal["list", "flags", "pairs", "parts"]
SHAPES: dict[str, tuple[Shape, ...]] = {
    "set": ("list", "flags"),
    "parts": ("list", "pairs", "parts"),
}
"""Those in which a reply with each word can come."""


def reply_from(shape: Shape, lines: Sequence[list[int]], problem: Problem, first: int) -> Reply:
    """``first`` is the number that the solver gives to the first vertex."""
    numbers = list(chain.from_iterable(lines))
    if shape == "flags":
        numbers = _flagged(numbers, problem.n, first)
    elif shape == "pairs":
        if len(numbers) % 2:
            detail = f"it has {len(numbers)} numbers, which do not make pairs"
            raise Fault("not-valid", detail, ("count",))
        numbers = _in_order(zip(numbers[::2], numbers[1::2], strict=True), problem.n, first)
    elif shape == "parts":
        pairs = ((v, part) for part, line in enumerate(lines) for v in line)
        numbers = _in_order(pairs, problem.n, first)
    return Reply(problem.reply_word, numbers)


def _flagged(flags: list[int], n: int, first: int) -> list[int]:
    if len(flags) != n:
        raise Fault("not-valid", f"it has {len(flags)} flags for {n} vertices", ("count",))
    for v, flag in enumerate(flags, first):
        if flag not in (0, 1):
            raise Fault("not-valid", f"vertex {v} has the flag {flag}, not 0 or 1", ("flag",))
    return [v for v, flag in enumerate(flags, first) if flag]


def _in_order(pairs: Iterable[tuple[int, int]], n: int, first: int) -> list[int]:
    """Each vertex's part."""
    vertices, part_of = range(first, first + n), dict[int, int]()
    for v, part in pairs:
        if v not in vertices:
            raise Fault("not-valid", f"{v} is no vertex", NO_VERTEX)
        if v in part_of:
            raise Fault("not-valid", f"{v} is listed twice", ("twice",))
        part_of[v] = part
    for v in vertices:
        if v not in part_of:
            raise Fault("not-valid", f"vertex {v} is in no part", ("count",))
    return [part_of[v] for v in vertices]
