"""What a program's output says of why it failed.

One rule serves every language. A failure is known by the set of places in the source, and the set
of names of errors, that its output has. Where no named error has a place, its lines count too.
"""

import re
import signal
import traceback
from collections import Counter
from collections.abc import Collection, Mapping
from typing import NamedTuple, TypeAlias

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
_SOUNDS_BAD = re.compile(r"error|fatal|fail|invalid|wrong|cannot|abort|(?<!de)fault|terminat", re.I)
_ENCLOSED = re.compile(r"""(?<!\w)(['"]).*?\1|[(\[{].*[)\]}]""")
_WORD = re.compile(r"\b[^\W\d]+\b")
_SIGNALS_BY_STATUS = {128 + number: number for number in signal.Signals if number < 32}
"""A shell gives 128 more than the signal that ended its last command."""

BARE_SIGNAL = (
    "a signal with no message looks the same for any bug, so another may be taken for this one; "
    "a build with a sanitizer (-g -fsanitize=address,undefined) tells them apart"
)


Kind: TypeAlias = frozenset[str]
"""What is left of a line without its numbers and the names of vertices."""


class Complaint(NamedTuple):
    line: str = ""
    """The one to show."""
    places: frozenset[str] = frozenset()
    names: frozenset[str] = frozenset()
    words: tuple[str, ...] = ()
    """Of that line, where it is all that there is to go by."""
    kinds: Mapping[Kind, str] = {}
    """The lines that count, as one of each kind, in the order of their last."""
    last_error: Kind = frozenset()
    """That of the last line that sounds like an error."""

    @property
    def cause(self) -> tuple[str, ...]:
        """For sorting failures. It is coarser than the kinds, which one bug has many sets of."""
        return (*sorted(self.places), *sorted(self.names), *self.words)


def complaint_in(
    status: int | None, stdout: str, stderr: str, vertex_names: Collection[str] = ()
) -> Complaint:
    """``vertex_names`` are words that belong to the graph, and so tell nothing of the cause."""
    if status is None:
        return Complaint()
    errors, output = _Stream.of(_without_the_shells_remark(stderr, status)), _Stream.of(stdout)
    is_on_output = not errors.has_a_report and (output.has_a_report or not errors.lines)
    said = output if is_on_output else errors
    if is_on_output and not said.bad:
        said = _Stream.of("")  # It is only progress.
    line = (said.named or said.bad or said.lines or [""])[-1]
    if line.endswith(":"):
        line = " ".join(said.lines[said.lines.index(line) :][:2])
    if exhaustion := _EXHAUSTION.search("\n".join(said.bad)):
        # Where it strikes is a matter of chance. The places that recur are not.
        cycle = (place for place, times in said.places.items() if times >= _TIMES_IN_A_RECURSION)
        return Complaint(line, frozenset(cycle), frozenset([exhaustion[0]]))
    places, names = frozenset(said.places), frozenset(_ERROR_NAME.findall("\n".join(said.named)))
    if names and places:
        return Complaint(line, places, names)
    told = _last_words(said, status, is_on_output) if status else []
    words = _words(_ENCLOSED.sub(" ", "\n".join(told)), vertex_names)
    lines = said.lines[said.lines.index(said.named[0]) :] if names else output.lines + errors.lines
    kinds: dict[Kind, str] = {}
    for each in dict.fromkeys(reversed(lines)):
        kinds.setdefault(_kind_of(each, vertex_names), each)
    last_error = _kind_of((errors.bad or output.bad or [""])[-1], vertex_names)
    kinds = {kind: kinds[kind] for kind in reversed(kinds) if kind}
    line = line if said.has_a_report else " / ".join(told) or line
    return Complaint(line, places, names, words, kinds, last_error)


def complaint_of(error: BaseException) -> Complaint:
    """The same for a function in this process. The first frame is ours, which called it."""
    frames = error.__traceback__ and error.__traceback__.tb_next
    return complaint_in(1, "", "".join(traceback.format_exception(type(error), error, frames)))


def is_a_signal(status: int | None) -> bool:
    return status is not None and (status < 0 or status in _SIGNALS_BY_STATUS)


def _without_the_shells_remark(stderr: str, status: int) -> str:
    """Such as ``Aborted``, which tells no more than the status, and would hide a message."""
    if status not in _SIGNALS_BY_STATUS:
        return stderr
    name = re.escape((signal.strsignal(_SIGNALS_BY_STATUS[status]) or "").partition(":")[0])
    before, _, last = stderr.rstrip().rpartition("\n")
    is_the_shells = re.match(rf"{name}( \(core dumped\))?$|.*: line \d+: +\d+ {name}", last)
    return before if is_the_shells else stderr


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
            if found := _places_in(line):
                places.update(found)
                is_placed = True
        has_a_report = bool(places and bad and (named or is_placed))
        return _Stream(lines, bad, named, places, has_a_report)


def _last_words(said: _Stream, status: int, is_on_output: bool) -> list[str]:
    """The last line that sounds like an error, and the very last, in case the other is harmless.

    Before a signal, a last line may be only how far the program had come.
    """
    if said.has_a_report:  # It may be a harmless line above the real complaint.
        is_open = not (is_a_signal(status) or is_on_output or _PLACE.search(said.lines[-1]))
        return said.lines[-1:] if is_open else []
    near = said.lines[-(2 if is_a_signal(status) else _LAST_LINES) :]
    bad = [line for line in said.bad[-1:] if line in near]
    if is_on_output or (is_a_signal(status) and not bad):
        return bad
    return list(dict.fromkeys(bad + said.lines[-1:]))


def _kind_of(line: str, vertex_names: Collection[str]) -> Kind:
    """Whatever has no space in it counts as one word, so that a graph's code can be learnt."""
    words = (" ".join(_words(text, vertex_names)) for text in line.split())
    return frozenset(filter(None, (*words, *_places_in(line))))


def _places_in(line: str) -> list[str]:
    found = _PLACE.findall(line)
    if not found or _HARMLESS.search(line):
        return []
    return [":".join(filter(None, groups)) for groups in found]


def _words(text: str, vertex_names: Collection[str]) -> tuple[str, ...]:
    """Each once, and in the singular. One with a digit changes with the graph."""
    plain = (word for word in _WORD.findall(text) if word not in vertex_names)
    singular = (word.replace("vertices", "vertex").removesuffix("s") for word in plain)
    return tuple(dict.fromkeys(filter(None, singular)))
