"""Any kind of number as Python's integers, which the proofs assume. This step is not proved.

An array's integers overflow, and floats round, so either could make a false sum look right.
"""

from collections.abc import Sequence
from fractions import Fraction
from math import lcm
from typing import Any


def as_integers(lists: Sequence[Sequence[Any]]) -> list[list[int]]:
    """All the numbers times their least common denominator, so that integers stay as they are.

    The checkers only add these numbers and compare the sums, so a common factor changes no verdict.

    >>> as_integers([[2, 1e16], [True]]), as_integers([[0.5], [2]])
    ([[2, 10000000000000000], [1]], [[1], [4]])
    """
    exact = [[_exactly(numbers[i]) for i in range(len(numbers))] for numbers in lists]
    factor = lcm(*{number.denominator for numbers in exact for number in numbers})
    return [[int(number * factor) for number in numbers] for numbers in exact]


def as_integer(number: Any) -> int:
    if (exact := _exactly(number)).denominator != 1:
        raise ValueError(f"expected a whole number, got {number!r}")
    return int(exact)


def _exactly(number: Any) -> int | Fraction:
    try:
        if int(number) == number:
            return int(number)
        top, bottom = number.as_integer_ratio()
        return Fraction(int(top), int(bottom))
    except (ArithmeticError, AttributeError, TypeError, ValueError):
        raise ValueError(f"expected a finite number, got {number!r}") from None
