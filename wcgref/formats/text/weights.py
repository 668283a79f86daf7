"""The weights of vertices in a file. They are looked at only if they were asked for."""

import re
from collections.abc import Sequence
from decimal import Decimal

from wcgref.errors import FormatError, warn
from wcgref.formats.text.lines import Line, Lines, excerpt
from wcgref.graphs.weights import SCALE_THEM

_MOST_DIGITS = 4000
"""Python turns no longer number into text, nor a sum of many."""
_NUMBER = re.compile(r"\+?(\d++\.?\d*+|\.\d++)([eE][-+]?\d{1,4})?|-0\.?0*+", re.A)


def weights_in(
    lines: Lines, texts: Sequence[Line | None], names: Sequence[object]
) -> list[int] | None:
    """``texts`` has each vertex's weight as it was written. None if no vertex has one."""
    if not lines.wants_weights or (texts and not any(texts)):
        return None
    try:
        return [_weight(lines, found, name) for found, name in zip(texts, names, strict=True)]
    except FormatError as error:
        if lines.needs_weights:
            raise
        warn(f"{error}; so the weights are left out")
        return None


def _weight(lines: Lines, found: Line | None, name: object) -> int:
    vertex = f"vertex {excerpt(name) if isinstance(name, str) else name}"
    if found is None:
        raise lines.error(None, f"{vertex} has no weight, though others have")
    number = Decimal(text) if _NUMBER.fullmatch(text := found.text.strip()) else None
    if number is None or number != number.to_integral_value():
        cause = f"must be an integer from 0 up, found {excerpt(text)}"
        cause += "" if number is None else SCALE_THEM
    elif number.adjusted() >= _MOST_DIGITS:
        cause = f"is above the limit of {_MOST_DIGITS} digits"
    else:
        return int(number)
    raise lines.error(found.number, f"the weight of {vertex} {cause}")
