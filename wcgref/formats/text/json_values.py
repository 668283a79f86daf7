"""JSON values from lines: one to a line, spread over many, or the items of an array."""

import json
from collections.abc import Iterator

from wcgref.formats.text.lines import LONGEST_LINE, Line, Lines


def _int_if_whole(text: str) -> int | float:
    number = float(text)
    return int(number) if number.is_integer() and abs(number) < 2**53 else number


_DECODER = json.JSONDecoder(parse_float=_int_if_whole)


def json_values(lines: Lines) -> Iterator[tuple[int, object]]:
    """An unfinished value is tried again only once its text has doubled, so the time is linear."""
    pending: list[Line] = []
    length = due = 0
    for number, text in lines.without_comments(lambda _: LONGEST_LINE):
        pending.append(Line(number, text.strip()))
        length += len(text)
        if length > LONGEST_LINE:
            cause = f"the JSON value is above the limit of {LONGEST_LINE} characters"
            raise lines.error(pending[0].number, cause)
        if length >= due:
            yield from _take_whole(pending, lines, is_last=False)
            length = sum(len(line.text) for line in pending)
            due = 2 * length
    yield from _take_whole(pending, lines, is_last=True)


def _take_whole(pending: list[Line], lines: Lines, is_last: bool) -> Iterator[tuple[int, object]]:
    """Leave in ``pending`` only what is not yet a whole value."""
    text = "\n".join(line.text for line in pending)
    position = row = 0
    while position < len(text):
        try:
            value, end = _DECODER.raw_decode(text, position)
        except json.JSONDecodeError as error:
            if error.pos >= len(text) and not is_last:
                rest = Line(pending[row].number, text[position:].partition("\n")[0])
                pending[: row + 1] = [rest]
                return
            cause = "it is truncated" if error.pos >= len(text) else error.msg
            number = pending[error.lineno - 1].number
            raise lines.error(number, f"malformed JSON: {cause}") from None
        except (ValueError, RecursionError):
            cause = "malformed JSON: a number is too long, or the nesting too deep"
            raise lines.error(pending[row].number, cause) from None
        for item in value if isinstance(value, list) else [value]:
            yield pending[row].number, item
        while end < len(text) and text[end].isspace():
            end += 1
        row += text.count("\n", position, end)
        position = end
    pending.clear()
