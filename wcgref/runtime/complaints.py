"""Which line of a program's output tells why it failed, and whether two failures have one cause.

An error is known by its type, its place in the source, and the words of its message. Numbers,
and what stands in quotes or brackets, are left out, since they change with the graph.
"""

import re
import traceback
from collections.abc import Collection
from typing import NamedTuple

_LOOKED_AT = 1 << 18
_LONGEST_LINE = 1000
_TRACEBACK = "Traceback (most recent call last):\n"
_PYTHON_FRAME = re.compile(r'^  File "(.*)", line (\d+)', re.M)
_SANITIZER = re.compile(r"^SUMMARY: (?!Undefined)\w*Sanitizer: .*", re.M)
_ASSERTION = re.compile(
    r"^(?![\w.]*Error\b)(?=\S)(?=.*(?i:\bassert(ion)?\b|\bcheck failed))(?=.*(?i:fail|violat)).*",
    re.M,
)
_OTHERS = [
    re.compile(r"^terminate called .*(\n +what\(\).*)?", re.M),  # C++
    re.compile(r"^thread .* panicked at .*(\n.*)?|^panic: .*", re.M),  # Rust, Go
    re.compile(r"^(?=\S).*(Error|Exception)\b.*(\n\s+at .*)", re.M),  # Java, JavaScript, .NET
    re.compile(r"^\S+: runtime error: .*", re.M),  # a sanitizer that lets the program go on
]
_EXHAUSTION = re.compile(r"RecursionError|MemoryError|StackOverflow|stack-overflow|call stack size")
"""Where these strike is a matter of chance."""
_SOUNDS_BAD = re.compile(r"error|fatal|fail|invalid|wrong|cannot|abort|fault", re.I)
_PLACE = re.compile(r"\.(?:[ch](?:c|pp|xx)?|java|kt|scala|[cm]?js|ts|rs|go|py):\d+|\+0x[\da-f]+")
_ENCLOSED = re.compile(r"""(?<!\w)(['"]).*?\1|[(\[{].*[)\]}]""")
_WORD = re.compile(r"\w+")


class Complaint(NamedTuple):
    line: str = ""
    cause: tuple[str, ...] = ()
    """Equal for two failures that have the same cause, as far as can be seen."""
    is_named: bool = False
    """Whether it is an exception, a failed assertion or a sanitizer's report."""


def complaint_in(
    status: int | None, stdout: str, stderr: str, names: Collection[str] = ()
) -> Complaint:
    """``names`` are words that belong to the graph, and so tell nothing of the cause."""
    if status is None:
        return Complaint()
    errors, output = (
        [line[:_LONGEST_LINE] for line in text[-_LOOKED_AT:].splitlines() if line.strip()]
        for text in (stderr, stdout)
    )
    for lines in (errors, output):
        if found := _named_error("\n".join(lines), names):
            return found
    said = [*filter(_SOUNDS_BAD.search, errors[-20:])] or errors
    said = said or [*filter(_SOUNDS_BAD.search, output[-20:])]
    line = said[-1].strip() if said else ""
    # Before a signal or a success, the last line is only how far the program had come.
    return Complaint(line, (*_PLACE.findall(line), *_words(line, names)) if status > 0 else ())


def complaint_of(error: BaseException) -> Complaint:
    """The same for a function in this process."""
    lines = traceback.format_exception(error, limit=-1, chain=False)
    return complaint_in(1, "", "".join(lines))


def _named_error(text: str, names: Collection[str]) -> Complaint | None:
    if found := _SANITIZER.search(text):
        kind, _, rest = found[0].removeprefix("SUMMARY: ").partition(": ")
        return _complaint(found[0], [kind, *_PLACE.findall(rest)], rest, names)
    if found := _ASSERTION.search(text):
        # The condition stands in brackets or quotes, and is what tells two assertions apart.
        return _complaint(found[0], _PLACE.findall(found[0]), re.sub(r"\W", " ", found[0]), names)
    _, is_python, trace = text.rpartition(_TRACEBACK)
    if is_python and (found := re.search(r"^([\w.<>]+)(?::(.*))?$", trace, re.M)):
        frames = _PYTHON_FRAME.findall(trace, 0, found.start())
        return _complaint(found[0], [found[1], *(frames or [()])[-1]], found[2] or "", names)
    for pattern in _OTHERS:
        if found := pattern.search(text):
            line = " ".join(found[0].split())
            kinds = re.findall(r"\w*(?:Error|Exception)\b|(?<=instance of )\S+", line)
            return _complaint(line, [*kinds, *_PLACE.findall(line)], line, names)
    return None


def _complaint(line: str, marks: list[str], message: str, names: Collection[str]) -> Complaint:
    found = _EXHAUSTION.search(line)
    return Complaint(line, (found[0],) if found else (*marks, *_words(message, names)), True)


def _words(message: str, names: Collection[str]) -> list[str]:
    """Each once, and in the singular."""
    words = _WORD.findall(_ENCLOSED.sub(" ", message))
    plain = (word for word in words if word not in names and not re.search(r"\d", word))
    return list(
        dict.fromkeys(word.replace("vertices", "vertex").removesuffix("s") for word in plain)
    )
