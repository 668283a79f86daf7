"""What a row's other cells say of its edge: that it is directed, absent, or another graph's."""

import re

from wcgref.formats.tables.cells import Row
from wcgref.formats.tables.preamble import Body
from wcgref.formats.text.lines import Lines, excerpt
from wcgref.graphs.simple import pair_count

_NOTHING = re.compile(r"0([.,]0++)?(e\+00)?|false|no", re.I)
_PRESENCE = re.compile(r"weight|value|freq|count|connected|adjacent|(is_?)?(edge|link)", re.I)
_GRAPH = re.compile(r"(graph|network)[_ .]?(id|name)?", re.I)


class Attributes:
    """``is_declared`` says that the user has called the table an edge list."""

    def __init__(
        self, lines: Lines, body: Body, columns: tuple[int, int], is_declared: bool
    ) -> None:
        self.directed_at: int | None = None
        self._lines, self._is_declared = lines, is_declared
        self._titles = titles = [cell.lower() for cell in body.header.cells] if body.header else []
        others = [i for i in range(len(titles)) if i not in columns]
        self._kinds = [i for i in others if titles[i] in ("type", "directed", "direction")]
        self._graphs = [] if is_declared else [i for i in others if _GRAPH.fullmatch(titles[i])]
        self._graph_names: dict[int, str] = {}
        self._weight = max(columns) + 1
        self._first_zero: Row | None = None
        self._zeros = self._others = 0

    def take(self, row: Row) -> None:
        cells = row.cells
        for i in self._kinds:
            kind, is_flag = "".join(cells[i : i + 1]).lower(), self._titles[i] == "directed"
            if kind == "directed" or (kind in ("true", "1") and is_flag):
                self.directed_at = self.directed_at or row.number
        for i in self._graphs:
            name = "".join(cells[i : i + 1])
            if self._graph_names.setdefault(i, name) != name:
                raise self._lines.error(
                    row.number,
                    f"the column {excerpt(self._titles[i])} could tell several graphs apart; give "
                    "each a file of its own, or pass --format edgelist to join them",
                )
        if len(cells) == self._weight + 1 and _NOTHING.fullmatch(cells[-1]):
            self._first_zero = self._first_zero or row
            self._zeros += 1
        else:
            self._others += 1

    def weigh_zeros(self, n: int, listed: int) -> None:
        """A matrix that was melted into three columns lists its non-edges too."""
        row = self._first_zero
        if row is None or not self._others or self._is_declared:
            return
        if n > 3 and self._zeros > 1 and listed in (pair_count(n), 2 * pair_count(n), n * n):
            raise self._lines.error(
                row.number,
                f"every pair is listed, so {row} could be a non-edge of a matrix; delete such "
                "rows, or pass --format edgelist if they are edges",
            )
        if all(map(_PRESENCE.fullmatch, self._titles[self._weight :])):
            self._lines.warn(row.number, f"{row} is read as an edge; delete it if it is none")
