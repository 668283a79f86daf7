"""Which line of a program's output tells why it failed, and whether two failures have one cause.

One rule serves every language. A failure is known by the set of places in the source, and the set
of names of errors, that its output has. Where no place goes with the error, its words count too.
"""

import re
import traceback
from collections import Counter
from collections.abc import Collection
from typing import NamedTuple

_LOOKED_AT = 1 << 18
_LONGEST_LINE = 1000
_LAST_LINES = 20
_COLOUR = re.compile(r"\x1b\[[\d;]*m")
_SOURCES = (
    "c|cc|cpp|cxx|h|hh|hpp|hxx|[it]cc|[it]pp|cu|java|kt|scala|groovy|clj|cs|fs|[cm]?js|ts|rs|go|zig|"
    "nim|d|swift|pyx?|rb|p[lm]|php|lua|jl|[Rr]|ml|hs|exs?|erl|[Ff](?:90|95|03|08)?|adb|pas|sh"
)
"""Not any ending, since a line of a data file is no place: it changes with the graph."""
_PLACE = re.compile(
    rf"(?<![\w.-])([\w.-]+\.(?:{_SOURCES}))(?:[:(]|(?:[,:]? (?:on )?|:)line )(\d+)"
    r"|(<stdin>):(\d+):\d"  # as compiled from a pipe
    r'|File "(?:[^"]*[/\\])?([^"/\\]+)", line (\d+)'
    r"|(?<![\w.-])([\w.-]+)\+(0x[\da-f]+)\)"  # in a program that has no debugging information
)
_ERROR_NAME = re.compile(
    r"\b\w+(?:Error|Exception)\b|\bpanic(?:ked\b|(?=: ))"
    r"|(?<=Sanitizer: )[A-Za-z][\w-]*|(?<=')\w+(?:::\w+)+(?=')"
)
_HARMLESS = re.compile(r"(?i:warning)(?!.*Sanitizer)|concurrent[/\\]futures[/\\]_base")
"""A place on such a line is not the error's. A future's depends on whether it had to be awaited."""
_EXHAUSTION = re.compile(r"RecursionError|MemoryError|(?i:stack.?overflow)|call stack size")
_TIMES_IN_A_RECURSION = 3
"""Python prints a repeated frame so often, and then only counts it."""
_SOUNDS_BAD = re.compile(r"error|fatal|fail|invalid|wrong|cannot|abort|fault|terminat", re.I)
_ENCLOSED = re.compile(r"""(?<!\w)(['"]).*?\1|[(\[{].*[)\]}]""")
_WORD = re.compile(r"\w+")

BARE_SIGNAL = (
    "a signal with no message looks the same for any bug, so another may be taken for this one; "
    "a build with a sanitizer (-g -fsanitize=address,undefined) tells them apart"
)


class Complaint(NamedTuple):
    line: str = ""
    """The one to show."""
    places: frozenset[str] = frozenset()
    names: frozenset[str] = frozenset()
    message: str = ""
    """The text whose words count, if any do."""
    words: tuple[str, ...] = ()

    @property
    def cause(self) -> tuple[str, ...]:
        """Equal for two failures that have the same cause, as far as can be seen."""
        return (*sorted(self.places), *sorted(self.names), *self.words)


def complaint_in(
    status: int | None, stdout: str, stderr: str, vertex_names: Collection[str] = ()
) -> Complaint:
    """``vertex_names`` are words that belong to the graph, and so tell nothing of the cause."""
    if status is None:
        return Complaint()
    errors, output = _Stream.of(stderr), _Stream.of(stdout)
    # Standard output is full of progress, so it counts only where it holds the trouble.
    is_on_output = not errors.has_a_report and (output.has_a_report or not errors.lines)
    said = output if is_on_output else errors
    if not said.lines or (is_on_output and not said.bad):
        return Complaint()
    line = (said.named or said.bad or said.lines)[-1]
    if line.endswith(":"):
        line = " ".join(said.lines[said.lines.index(line) :][:2])
    if exhaustion := _EXHAUSTION.search("\n".join(said.bad)):
        # Where it strikes is a matter of chance. The places that recur are not.
        cycle = (place for place, times in said.places.items() if times >= _TIMES_IN_A_RECURSION)
        return Complaint(line, frozenset(cycle), frozenset([exhaustion[0]]))
    names = frozenset(_ERROR_NAME.findall("\n".join(said.named)))
    told = _last_words(said, status, is_on_output)
    message = "\n".join(told)
    line = line if said.has_a_report else " / ".join(told) or line
    return Complaint(line, frozenset(said.places), names, message, _words(message, vertex_names))


def complaint_of(error: BaseException) -> Complaint:
    """The same for a function in this process. The first frame is ours, which called it."""
    frames = error.__traceback__ and error.__traceback__.tb_next
    return complaint_in(1, "", "".join(traceback.format_exception(type(error), error, frames)))


def is_a_bare_signal(status: int | None, cause: Collection[str]) -> bool:
    """A shell gives 128 more than the signal that ended its last command."""
    return status is not None and (status < 0 or status in (134, 136, 139)) and not cause


class _Stream(NamedTuple):
    lines: list[str]
    bad: list[str]
    """Those that sound like an error."""
    named: list[str]
    """Those that have the name of one."""
    places: Counter[str]
    has_a_report: bool
    """Whether a place goes with the error, and is not just in the log above it."""

    @staticmethod
    def of(text: str) -> "_Stream":
        whole = _COLOUR.sub("", text[-_LOOKED_AT:]).splitlines()
        lines = [bare[:_LONGEST_LINE] for line in whole if (bare := line.strip())]
        bad, named, places, is_placed = [], [], Counter[str](), False
        for line in lines:
            if _ERROR_NAME.search(line):
                named.append(line)
            if line in named[-1:] or _SOUNDS_BAD.search(line):
                bad.append(line)
                is_placed = False
            if (found := _PLACE.findall(line)) and not _HARMLESS.search(line):
                places.update(":".join(filter(None, groups)) for groups in found)
                is_placed = True
        has_a_report = bool(places and bad and (named or is_placed))
        return _Stream(lines, bad, named, places, has_a_report)


def _last_words(said: _Stream, status: int, is_on_output: bool) -> list[str]:
    """The last line that sounds like an error, and the very last, in case the other is harmless.

    Before a signal, a last line is only how far the program had come, unless an error is by it.
    """
    if said.has_a_report:
        # With no name of an error, that report may be a harmless line above the real complaint.
        is_open = status > 0 and not (said.named or is_on_output or _PLACE.search(said.lines[-1]))
        return said.lines[-1:] * is_open
    near = said.lines[-(_LAST_LINES if status > 0 else 2) :]
    bad = [line for line in said.bad[-1:] if line in near]
    if status == 0 or (status < 0 and not bad):
        return []
    return list(dict.fromkeys(bad if is_on_output else [*bad, said.lines[-1]]))


def _words(message: str, vertex_names: Collection[str]) -> tuple[str, ...]:
    """Each once, and in the singular. Numbers, and what is enclosed, change with the graph."""
    words = _WORD.findall(_ENCLOSED.sub(" ", message))
    plain = (word for word in words if word not in vertex_names and not re.search(r"\d", word))
    return tuple(
        dict.fromkeys(word.replace("vertices", "vertex").removesuffix("s") for word in plain)
    )
