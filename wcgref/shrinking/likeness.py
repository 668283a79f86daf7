"""How a run of the user's command ended, and whether another ended alike."""

import re
from collections import Counter, defaultdict
from enum import Enum
from typing import NamedTuple

from wcgref.runtime.complaints import Complaint

_VALUES_OF_A_VARYING_WORD = 3
"""Besides the original's. "Too few" and "too many" are two errors, and not one word that varies."""


class Ending(NamedTuple):
    status: int | None
    complaint: Complaint
    """With ``--match``, the line that matched."""
    story: str


class Heed(Enum):
    """What must be the same, besides the exit status."""

    NOTHING = 0
    PLACES_AND_NAMES = 1
    EVERYTHING = 2


def are_alike(first: Ending, second: Ending, heed: Heed = Heed.EVERYTHING) -> bool:
    ours, theirs = first.complaint, second.complaint
    return (
        first.status == second.status
        and (heed == Heed.NOTHING or (ours.places, ours.names) == (theirs.places, theirs.names))
        and (heed != Heed.EVERYTHING or ours.words == theirs.words)
    )


class Target:
    """The failure that is to be kept. It learns whether one word of its message varies."""

    def __init__(self, ending: Ending, heed: Heed) -> None:
        self.ending, self.heed = ending, heed
        self._tokens = _tokens(ending)
        self._seen: defaultdict[int, Counter[str]] = defaultdict(Counter)
        self._free: int | None = None

    @property
    def varying_word(self) -> str | None:
        return None if self._free is None else self.ending.complaint.message.split()[self._free]

    def is_met_by(self, other: Ending) -> bool:
        if are_alike(self.ending, other, self.heed):
            return True
        return self._free is not None and self._free == self._one_difference(other)

    def learn_from(self, other: Ending) -> None:
        """Of a new file. A word that quotes the graph is new each time, and an error's is not."""
        if self._free is not None:
            return
        if (at := self._one_difference(other)) is not None and not self.is_met_by(other):
            (seen := self._seen[at])[_tokens(other)[at]] += 1
            if len(seen) == seen.total() >= _VALUES_OF_A_VARYING_WORD:
                self._free = at

    def _one_difference(self, other: Ending) -> int | None:
        tokens = _tokens(other)
        is_near = are_alike(self.ending, other, Heed.PLACES_AND_NAMES)
        if not is_near or not 1 < len(tokens) == len(self._tokens):
            return None
        differences = [i for i, token in enumerate(tokens) if token != self._tokens[i]]
        return differences[0] if len(differences) == 1 else None


def _tokens(ending: Ending) -> list[str]:
    return re.sub(r"\d+", "0", ending.complaint.message).split()
