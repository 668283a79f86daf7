"""What a reading assumed or left out, and who is told of it."""

import re
from collections.abc import Callable

from wcgref.errors import FormatError, warn
from wcgref.formats.text.advice import EXCERPT, with_true_advice

_FLAG_OR_EXCERPT = re.compile(
    f"({EXCERPT})"
    r"|--(no-)?(header|comments)\b|--(format|separator|encoding|columns) ([\w,-]*\w)"
)


class Remarks:
    """They are collected, so that all about one graph is said in one line.

    A command has a way to ``tell`` everything. The library has none: it warns of real doubts
    alone, and names its keywords where a message names flags.
    """

    def __init__(
        self,
        strict: bool = False,
        tell: Callable[[str], None] | None = None,
        works: Callable[[str], bool] = lambda option: True,
    ) -> None:
        self._strict, self._tell, self._works = strict, tell, works
        self.sure_options: set[str] = set()
        """Those that only confirm the reading, and need no trial."""
        self._pending: dict[str, tuple[int | None, str, bool]] = {}

    def add(self, number: int | None, text: str, is_doubt: bool, once: str | None) -> None:
        """Of the remarks that have the same ``once``, only the first is kept."""
        self._pending.setdefault(once or text, (number, text, is_doubt))

    def worded(self, text: str, is_tried: bool = True) -> str:
        """Advice that comes after an edit of the file cannot be tried."""
        text = with_true_advice(text, self._is_good) if is_tried else text
        return text if self._tell else _FLAG_OR_EXCERPT.sub(_as_keyword, text)

    def _is_good(self, option: str) -> bool:
        return option in self.sure_options or self._works(option)

    def deliver(self, name: str) -> None:
        if not self._pending:
            return
        pending, self._pending = self._pending, {}
        has_doubt = any(is_doubt for *_, is_doubt in pending.values())
        said = [
            (number, self.worded(text))
            for number, text, is_doubt in pending.values()
            if is_doubt or self._strict or self._tell
        ]
        texts = (text if number is None else f"line {number}: {text}" for number, text in said)
        line = name + (", " if said and said[0][0] is not None else ": ") + ". Also, ".join(texts)
        if self._strict:
            raise FormatError(line)
        if self._tell:
            self._tell(f"{'warning' if has_doubt else 'note'}: {line}")
        elif has_doubt:
            warn(line)


def _as_keyword(found: re.Match[str]) -> str:
    excerpt, negation, switch, option, value = found.groups()
    if switch:
        return f"{switch}={not negation}"
    if option == "columns":
        return f"columns=({value.replace(',', ', ')})"
    return excerpt or f"{option}={value!r}"
