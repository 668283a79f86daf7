"""GML: nested lists of keys and values, in Latin-1 as it is defined, or in UTF-8 as it is met.

igraph 1.0's reader stops after the first graph and leaves ``&#233;`` undecoded, which is how
NetworkX writes an accent; its writer puts out raw UTF-8, which NetworkX refuses.
"""

import re
from collections.abc import Iterator
from html.entities import name2codepoint
from itertools import chain
from typing import NamedTuple

from wcgref.formats.text.lines import LONGEST_TOKEN, Head, Line, Lines, excerpt
from wcgref.formats.text.names import best_names, graph_on_names, name_texts
from wcgref.formats.text.weights import weights_in
from wcgref.graphs.simple import SimpleGraph

_TOKEN = re.compile(r'"[^"]*+"?|[\[\]\n]|#.*+|[^\s\[\]"\ufeff\x1a]++')
_KEY = re.compile(r"[A-Za-z_][\w.-]*")
_ENTITY = re.compile(r"&(?:#(\d{1,7})|#[xX]([0-9a-fA-F]{1,6})|(\w{1,30}));")
_NOT_UTF_8 = re.compile("[\udc80-\udcff]")
_WANTED = {"id", "name", "label", "source", "target", "directed", "weight"}
_DEEPEST = 1000


class _Block(NamedTuple):
    number: int
    key: str
    values: dict[str, str]


def announces(head: Head) -> bool:
    opening = r"^graph\s*+\[\s*+(\]|[a-z_]\w*+[\s\[\"]|\Z)"
    return bool(re.search(opening, "\n".join(head.lines[:200]), re.M | re.I))


def read(lines: Lines) -> Iterator[SimpleGraph]:
    stack = [_Block(1, "", {})]
    graph = _Graph(lines)
    key = None
    count = 0
    number = 1
    for number, token in _tokens(lines):
        if key is None and token == "]" and len(stack) > 1:
            block = stack.pop()
            if len(stack) == 2 and stack[1].key == "graph":
                graph.take(block)
            elif len(stack) == 1 and block.key == "graph":
                count += 1
                yield graph.finished(block)
                graph = _Graph(lines)
        elif key is None:
            if not _KEY.fullmatch(token):
                raise lines.error(number, f"expected a GML key, found {excerpt(token)}")
            key = token.lower()
        elif token == "]":
            raise lines.error(number, f"the key {excerpt(key)} has no value")
        else:
            if token == "[":
                stack.append(_Block(number, key, {}))
                if len(stack) > _DEEPEST:
                    raise lines.error(number, f"lists are nested above the limit of {_DEEPEST}")
            elif key in _WANTED:
                stack[-1].values[key] = _value(token)
            key = None
    if key is not None or len(stack) > 1 or not count:
        raise lines.error(number, "truncated: no 'graph [ ... ]' ends here")


def _tokens(lines: Lines) -> Iterator[tuple[int, str]]:
    """A token that a piece cuts off is scanned again only once the text has doubled."""
    pending: list[str] = []
    number = length = due = 0
    for piece in chain(lines.pieces(), [None]):
        if piece is not None:
            number = number or piece.number
            pending.append(piece.text)
            length += len(piece.text)
            if length < due:
                continue
        text = "".join(pending)
        tokens = _TOKEN.findall(text)
        cut = tokens.pop() if piece is not None and tokens and text.endswith(tokens[-1]) else ""
        for token in tokens:
            if token == "\n":
                number += 1
            elif token[0] == '"':
                if len(token) == 1 or token[-1] != '"':
                    raise lines.error(number, "a quotation mark is not closed")
                yield number, token
                number += token.count("\n")
            elif token[0] != "#":
                if "\0" in token:
                    lines.check_is_text(Line(number, token))
                yield number, token
        if len(cut) > LONGEST_TOKEN:
            cause = f"a word or string is above the limit of {LONGEST_TOKEN} characters"
            raise lines.error(number, f"{cause}; is a quotation mark not closed?")
        pending, length, due = [cut], len(cut), 2 * len(cut)


def _value(token: str) -> str:
    text = token.strip('"')
    if _NOT_UTF_8.search(text):
        text = text.encode(errors="surrogateescape").decode("latin-1")
    if "\n" in text:
        text = " ".join(filter(None, map(str.strip, text.split("\n"))))
    return _ENTITY.sub(_character, text)


def _character(entity: re.Match[str]) -> str:
    decimal, hexadecimal, name = entity.groups()
    code = name2codepoint.get(name) if name else int(decimal) if decimal else int(hexadecimal, 16)
    return entity[0] if code is None or code > 0x10FFFF else chr(code)


class _Graph:
    def __init__(self, lines: Lines) -> None:
        self._lines = lines
        self._nodes: dict[str, tuple[str | None, str | None]] = {}
        self._edges: dict[tuple[str, str], int] = {}
        self._weights: list[Line | None] = []

    def take(self, block: _Block) -> None:
        if block.key == "node":
            if (identifier := self._required(block, "id")) in self._nodes:
                raise self._lines.error(block.number, f"the id {excerpt(identifier)} is used twice")
            self._nodes[identifier] = block.values.get("name"), block.values.get("label")
            weight = block.values.get("weight")
            self._weights.append(None if weight is None else Line(block.number, weight))
        elif block.key == "edge":
            ends = self._required(block, "source"), self._required(block, "target")
            self._edges.setdefault(ends, block.number)
        self._lines.check_size(block.number, len(self._nodes), len(self._edges))

    def finished(self, graph: _Block) -> SimpleGraph:
        if graph.values.get("directed", "0") != "0":
            raise self._lines.directed(graph.number, "write 'directed 0'")
        index = {identifier: v for v, identifier in enumerate(self._nodes)}
        for ends, number in self._edges.items():
            for end in ends:
                if end not in index:
                    raise self._lines.error(number, f"no node has the id {excerpt(end)}")
        names = best_names(*zip(*self._nodes.values(), strict=True), list(index))
        pairs = ((index[source], index[target]) for source, target in self._edges)
        weights = weights_in(self._lines, self._weights, names)
        return graph_on_names(names, pairs, self._lines.warner(), weights)

    def _required(self, block: _Block, key: str) -> str:
        if key not in block.values:
            raise self._lines.error(block.number, f"this {block.key} has no {key}")
        return block.values[key]


def write(graph: SimpleGraph) -> Iterator[str]:
    yield "graph ["
    yield "  directed 0"
    for v, name in enumerate(name_texts(graph, "GML", unfit="^$")):
        escaped = name.replace("&", "&amp;").replace('"', "&quot;")
        label = re.sub("[^ -~]", lambda found: f"&#{ord(found[0])};", escaped)
        weight = "" if graph.weights is None else f" weight {_number(graph.weights[v])}"
        yield f'  node [ id {v} label "{label}"{weight} ]'
    for u, v in graph.edges:
        yield f"  edge [ source {u} target {v} ]"
    yield "]"


def _number(weight: int) -> str:
    """GML's integers have 32 bits. A larger one is a real while that is exact, then a string."""
    return str(weight) if weight < 2**31 else f"{weight}.0" if weight <= 2**53 else f'"{weight}"'
