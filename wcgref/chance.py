"""The only source of randomness: SplitMix64, as specs/randomness.md lays it down."""

import struct
from collections.abc import Hashable, Iterable
from typing import Generic, Protocol, TypeVar

T = TypeVar("T", bound=Hashable)

MAX_SEED = 2**64 - 1
GAMMA = 0x9E3779B97F4A7C15
FIRST_MULTIPLIER = 0xBF58476D1CE4E5B9
SECOND_MULTIPLIER = 0x94D049BB133111EB


class Chooser(Protocol):
    """Whatever makes the random choices: the generator, or a study that follows all of them."""

    def below(self, bound: int) -> int:
        """A uniform integer from 0 to bound − 1."""


def _mix(words: int, mask: int = MAX_SEED) -> int:
    """SplitMix64's output function, on each 64-bit field of ``mask`` at once."""
    words = (((words ^ (words >> 30)) & mask) * FIRST_MULTIPLIER) & mask
    words = (((words ^ (words >> 27)) & mask) * SECOND_MULTIPLIER) & mask
    return (words ^ (words >> 31)) & mask


def seed_of_graph(seed: int, index: int) -> int:
    """The seed of graph ``index`` in a stream. Graph 0 keeps the stream's own."""
    return seed ^ _mix(index)


# A block of words is mixed as one long integer, 128 bits apart so that products do not meet.
# That is several times faster in Python than a word at a time, and gives the same words.
_BLOCK = 128
_EACH_FIELD = sum(1 << (128 * i) for i in range(_BLOCK))
_FIELDS = MAX_SEED * _EACH_FIELD
_STEPS = sum(((_BLOCK - i) * GAMMA) << (128 * i) for i in range(_BLOCK))
_UNPACK = struct.Struct("<" + "Q8x" * _BLOCK).unpack


class SplitMix64:
    def __init__(self, seed: int) -> None:
        self.state = seed

    @property
    def state(self) -> int:
        return (self._state_after_block - len(self._unused) * GAMMA) & MAX_SEED

    @state.setter
    def state(self, state: int) -> None:
        self._state_after_block = state
        self._unused: list[int] = []

    def below(self, bound: int) -> int:
        while True:
            word = (self._unused or self._next_block()).pop()
            # Dropping the first 2**64 mod bound words leaves a whole number of periods.
            if word >= bound or word >= 2**64 % bound:
                return word % bound

    def _next_block(self) -> list[int]:
        """Last word first."""
        states = (self._state_after_block * _EACH_FIELD + _STEPS) & _FIELDS
        self._state_after_block = (self._state_after_block + _BLOCK * GAMMA) & MAX_SEED
        self._unused += _UNPACK(_mix(states, _FIELDS).to_bytes(16 * _BLOCK, "little"))
        return self._unused


def permutation(n: int, chooser: Chooser) -> list[int]:
    """A uniform permutation of 0 to n − 1, by Fisher and Yates."""
    order = list(range(n))
    for i in range(n - 1, 0, -1):
        j = chooser.below(i + 1)
        order[i], order[j] = order[j], order[i]
    return order


class Pool(Generic[T]):
    """A set with O(1) uniform choice, whose order depends on nothing but its history."""

    def __init__(self, items: Iterable[T] = ()) -> None:
        self.items = list(items)
        self._position = {item: i for i, item in enumerate(self.items)}

    def __len__(self) -> int:
        return len(self.items)

    def choose(self, chooser: Chooser) -> T:
        return self.items[chooser.below(len(self.items))]

    def add(self, item: T) -> None:
        if item not in self._position:
            self._position[item] = len(self.items)
            self.items.append(item)

    def discard(self, item: T) -> None:
        if item in self._position:
            last = self.items[-1]
            self._position[last] = position = self._position[item]
            self.items[position] = last
            self.items.pop()
            del self._position[item]

    def include(self, item: T, wanted: bool) -> None:
        if wanted:
            self.add(item)
        else:
            self.discard(item)
