"""A user's command, tried on one graph after another through a file."""

import shutil
import time
from collections.abc import Callable, Sequence
from pathlib import Path

from wcgref.errors import ArgumentError, FormatError, check_choice, warn
from wcgref.formats import edge_list
from wcgref.formats.catalogue import FORMATS, Format
from wcgref.formats.reading import ReadOptions, Source, opened
from wcgref.formats.writing import output_file, write_to
from wcgref.graphs.simple import SimpleGraph
from wcgref.runtime.programs import OutOfTimeError, ending, status_of


class Trials:
    """``graph`` is the one in the file, and ``format`` that in which the command gets graphs."""

    def __init__(
        self,
        folder: str,
        file: str,
        format: str | None,
        command: Sequence[str],
        timeout: float,
        deadline: float,
        tell: Callable[[str], None],
    ) -> None:
        self._command, self._timeout, self._deadline, self._tell = command, timeout, deadline, tell
        self._status: int | None = None
        self.runs = 0
        if format is not None:
            check_choice("--format", format, FORMATS)
        given = FORMATS[format] if format else None
        with opened(file, ReadOptions(tell=tell, weights="optional", fallback=given)) as source:
            self.graph = source.only_graph("shrink")
            self.format = self._format_for(source, given)
        is_same = source.format.write and source.format in (self.format, FORMATS["edgelist"])
        is_same = is_same and (given is None or given == source.format)
        self._original = Path(file) if is_same and Path(file).is_file() and file != "-" else None
        name = Path(file).name if self._original else f"graph{self.format.endings.split()[0]}"
        self._path = Path(folder, name)

    def _format_for(self, source: Source, given: Format | None) -> Format:
        if given and given.write:
            if self.graph.weights is not None and not given.writes_weights:
                raise FormatError(f"the graph has weights, which are not written in {given.name}")
            return given
        if source.format.name == "edgelist" and not edge_list.announces(source.lines.head()):
            return FORMATS["ncol"]  # bare pairs, as it was
        if source.format.write:
            return source.format
        is_plain = self.graph.weights is None and self.graph.n <= 1000
        format = FORMATS[
            "graph6" if is_plain else "sparse6" if self.graph.weights is None else "json"
        ]
        self._tell(
            f"note: {source.format.name} is read but not written, so the command gets "
            f"{format.name}; --format chooses another"
        )
        return format

    def try_the_original(self) -> None:
        """Learn how the command fails, and say if that is unlikely to be a sign of anything."""
        self._status = self._run(None if self._original else self.graph)
        self._tell(f"on the original the command {self._described(self._status)}")
        is_steady = self._run(None if self._original else self.graph) == self._status
        if not is_steady:
            warn("the command did not end in the same way twice, so the result may not fail")
        if self._original and (status := self._run(self.graph)) != self._status and is_steady:
            raise ArgumentError(
                f"on the same graph as we write it in {self.format.name}, the command "
                f"{self._described(status)}; it depends on something else in the file, "
                "or needs another --format"
            )
        if self.graph.n and self.fails(SimpleGraph(0, [], weights=self.graph.weights and [])):
            warn("it ends in that way on the empty graph too; is that the failure that you mean?")

    def fails(self, graph: SimpleGraph) -> bool:
        return self._run(graph) == self._status

    def _run(self, graph: SimpleGraph | None) -> int | None:
        """None stands for a copy of the original file."""
        path = self._path
        path.unlink(missing_ok=True)
        if graph is None:
            assert self._original
            shutil.copyfile(self._original, path)
        else:
            with output_file(path) as stream:
                write_to(stream, [graph], self.format)
        left = self._deadline - time.monotonic()
        status = status_of(self._with(str(path)), min(self._timeout, max(left, 0)))
        if status is None and left < self._timeout:
            raise OutOfTimeError
        self.runs += 1
        return status

    def _with(self, path: str) -> list[str]:
        """A ``{}`` inside an argument counts only if none stands alone, since it may be code."""
        if "{}" in self._command:
            return [path if word == "{}" else word for word in self._command]
        if any("{}" in word for word in self._command):
            return [word.replace("{}", path) for word in self._command]
        return [*self._command, path]

    def _described(self, status: int | None) -> str:
        return f"did not end in {self._timeout:g} s" if status is None else ending(status)
