"""The errors and the warning that every layer shares, and the checks of plain arguments."""

import operator
import os
import warnings
from collections.abc import Collection


class WcgrefError(ValueError):
    """The base of every error that wcgref raises for a bad argument or bad input."""


class ArgumentError(WcgrefError):
    """A value is out of range, of the wrong type, or at odds with another."""


class FormatError(WcgrefError):
    """A file is unreadable, malformed or ambiguous, or a graph does not fit a format."""


class MissingExtraError(WcgrefError):
    """An optional dependency is not installed."""


class WcgrefWarning(UserWarning):
    """The work goes on, but not quite as the caller may assume."""


def warn(message: str) -> None:
    warnings.warn(message, WcgrefWarning, stacklevel=3)


def integer(name: str, value: int, low: int, high: int | None = None) -> int:
    """``value`` as a plain int, provided that it is a whole number in the range."""
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise ArgumentError(f"{name} must be a whole number, got {value!r}")
    value = operator.index(value)
    if value < low or (high is not None and value > high):
        allowed = f"at least {low}" if high is None else f"from {low} to {high}"
        raise ArgumentError(f"{name} must be {allowed}, got {value}")
    return value


def duration(name: str, seconds: float | None) -> float | None:
    if seconds is not None and not (isinstance(seconds, int | float) and 0 < seconds < 1e9):
        shown = f"{seconds:g}" if isinstance(seconds, float) else repr(seconds)
        raise ArgumentError(f"{name} must be a positive number of seconds, got {shown}")
    return seconds


def check_choice(name: str, value: str, choices: Collection[str]) -> None:
    if not isinstance(value, str) or value not in choices:
        raise ArgumentError(f"{name} must be one of {', '.join(choices)}; got {value!r}")


def check_path(path: object) -> None:
    if not isinstance(path, str | os.PathLike):
        raise ArgumentError(f"expected the path of a file, got {type(path).__name__}")
