"""What a user can do about a reading. Readers give it as data, and the sentence is made last."""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias


class Option(NamedTuple):
    """A keyword of ``read_graphs`` with its value. Each has a flag of the same name."""

    name: str
    value: bool | str | tuple[int, int]

    def as_keyword(self) -> str:
        return f"{self.name}={self.value!r}"

    def as_flag(self) -> str:
        if isinstance(self.value, bool):
            return f"--{self.name}" if self.value else f"--no-{self.name}"
        if isinstance(self.value, tuple):
            return f"--{self.name} {self.value[0]},{self.value[1]}"
        return f"--{self.name} {self.value}"


class Remedy:
    """A clause whose ``{}`` stands for any one of the options.

    Each is named only if the input is then read. If none is left, neither is the clause.
    """

    def __init__(self, clause: str, *options: Option) -> None:
        self._clause, self._options = clause, options

    def worded(self, spell: Callable[[Option], str], works: Callable[[Option], bool]) -> str:
        named = " or ".join(spell(option) for option in self._options if works(option))
        return self._clause.format(named) if named else ""


class Hint:
    """A clause with a ``{}`` for each option, which is given without a trial.

    It is for what comes after an edit of the file, and for what only confirms the reading.
    """

    def __init__(self, clause: str, *options: Option) -> None:
        self._clause, self._options = clause, options

    def worded(self, spell: Callable[[Option], str], works: Callable[[Option], bool]) -> str:
        return self._clause.format(*map(spell, self._options))


Advice: TypeAlias = Remedy | Hint

HEADER, NO_HEADER = Option("header", True), Option("header", False)
COMMENTS, NO_COMMENTS = Option("comments", True), Option("comments", False)
AS_EDGE_LIST, AS_ADJACENCY_LIST = Option("format", "edgelist"), Option("format", "adjlist")
