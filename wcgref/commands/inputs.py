"""The graphs that ``check`` and ``solve`` are given, and the line that each gets."""

import sys
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import TypeAlias

from wcgref.commands.terminal import print_json, say
from wcgref.errors import ArgumentError, FormatError
from wcgref.formats.reading import ReadOptions, Source, opened
from wcgref.graphs.simple import SimpleGraph
from wcgref.pictures.request import check_picture

Input: TypeAlias = tuple[Source, str, SimpleGraph]
"""A graph's file, the words that tell the user which graph it is, and the graph."""


def paths_or_standard_input(files: list[str] | None) -> list[str]:
    if not files and sys.stdin and sys.stdin.isatty():
        say("reading graphs from standard input; Ctrl-D ends it")
    return files or ["-"]


def graphs_in(
    paths: list[str], reading: ReadOptions, draw: Path | None, may_be_empty: bool = False
) -> Iterator[Input]:
    inputs = _each(paths, reading, may_be_empty)
    if not draw:
        return inputs
    check_picture(draw)
    if len(first := list(islice(inputs, 2))) != 1:
        raise ArgumentError("--draw shows one graph, so the input must hold exactly one")
    return iter(first)


def _each(paths: list[str], reading: ReadOptions, may_be_empty: bool) -> Iterator[Input]:
    for path in paths:
        with opened(path, reading) as source:
            number, file = 0, f"{source.name!r}, " if len(paths) > 1 else ""
            for number, graph in enumerate(source.graphs, 1):
                yield source, f"{file}graph {number}", graph
            if not number and not may_be_empty:
                raise FormatError(f"{source.name}: there is no graph in it")


def print_record(graph: SimpleGraph, answer: dict[str, object], is_verified: bool) -> None:
    sizes = {"n": graph.n, "m": len(graph.edges)}
    print_json(sizes | answer | ({"verified": True} if is_verified else {}))


def print_sentence(place: str, graph: SimpleGraph, answer: str, checked: str) -> None:
    by_whom = f"; {checked} by the oracle" if checked else ""
    print(f"{place}: {answer} (n = {graph.n}, m = {len(graph.edges)}{by_whom})", flush=True)
