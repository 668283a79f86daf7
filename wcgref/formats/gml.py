"""GML: nested lists of keys and values.

igraph 1.0's reader stops after the first graph and leaves ``&#233;`` undecoded, which is how
NetworkX writes an accent; its writer puts out raw UTF-8, which NetworkX refuses.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from html.entities import name2codepoint
from typing import NamedTuple

from wcgref.formats.lines import Lines, excerpt
from wcgref.formats.names import best_names, graph_on_names, name_texts
from wcgref.graphs.simple import SimpleGraph

_TOKEN = re.compile(r'"[^"]*"?|[\[\]]|#.*|[^\s\[\]"]+')
_KEY = re.compile(r"[A-Za-z_][\w.-]*")
_ENTITY = re.compile(r"&(?:#(\d{1,7})|#[xX]([0-9a-fA-F]{1,6})|(\w+));")


class _Block(NamedTuple):
    number: int
    key: str
    values: dict[str, str]
    blocks: list[_Block]


def read(lines: Lines) -> Iterator[SimpleGraph]:
    stack = [_Block(1, "", {}, [])]
    key = None
    count = 0
    for number, token in _tokens(lines):
        if key is None and token == "]" and len(stack) > 1:
            block = stack.pop()
            if len(stack) > 1:
                stack[-1].blocks.append(block)
                lines.check_size(number, 0, len(stack[-1].blocks))
            elif block.key == "graph":
                count += 1
                yield _graph(block, lines)
        elif key is None:
            if not _KEY.fullmatch(token):
                raise lines.error(number, f"expected a GML key, found {excerpt(token)}")
            key = token.lower()
        elif token == "]":
            raise lines.error(number, f"the key {excerpt(key)} has no value")
        else:
            if token == "[":
                stack.append(_Block(number, key, {}, []))
            else:
                stack[-1].values[key] = _ENTITY.sub(_character, token.strip('"'))
            key = None
    if key is not None or len(stack) > 1 or not count:
        raise lines.error(max(lines.last_number, 1), "truncated: no 'graph [ ... ]' ends here")


def _tokens(lines: Lines) -> Iterator[tuple[int, str]]:
    unclosed, opened_at = "", 0
    for number, text in lines:
        tokens = _TOKEN.findall(unclosed + text)
        if tokens and tokens[-1].startswith('"') and tokens[-1].count('"') == 1:
            opened_at = opened_at if unclosed else number
            unclosed = tokens.pop() + " "
        else:
            unclosed = ""
        yield from ((number, token) for token in tokens if not token.startswith("#"))
    if unclosed:
        raise lines.error(opened_at, "a quotation mark is not closed")


def _character(entity: re.Match[str]) -> str:
    decimal, hexadecimal, name = entity.groups()
    code = name2codepoint.get(name) if name else int(decimal) if decimal else int(hexadecimal, 16)
    return entity[0] if code is None or code > 0x10FFFF else chr(code)


def _graph(graph: _Block, lines: Lines) -> SimpleGraph:
    def required(block: _Block, key: str) -> str:
        if key not in block.values:
            raise lines.error(block.number, f"this {block.key} has no {key}")
        return block.values[key]

    def end(block: _Block, key: str) -> int:
        if (identifier := required(block, key)) not in index:
            raise lines.error(block.number, f"no node has the id {excerpt(identifier)}")
        return index[identifier]

    if graph.values.get("directed", "0") != "0":
        raise lines.directed(graph.number, "write 'directed 0'")
    nodes = [block for block in graph.blocks if block.key == "node"]
    lines.check_size(graph.number, len(nodes))
    index: dict[str, int] = {}
    for v, node in enumerate(nodes):
        if index.setdefault(required(node, "id"), v) != v:
            raise lines.error(node.number, f"the id {excerpt(node.values['id'])} is used twice")
    pairs = [(end(b, "source"), end(b, "target")) for b in graph.blocks if b.key == "edge"]
    names = best_names(*([n.values.get(key) for n in nodes] for key in ("name", "label", "id")))
    return graph_on_names(names, pairs, lines.where())


def write(graph: SimpleGraph) -> Iterator[str]:
    yield "graph ["
    yield "  directed 0"
    for v, name in enumerate(name_texts(graph, "GML", unfit="^$")):
        escaped = name.replace("&", "&amp;").replace('"', "&quot;")
        label = re.sub("[^ -~]", lambda found: f"&#{ord(found[0])};", escaped)
        yield f'  node [ id {v} label "{label}" ]'
    for u, v in graph.edges:
        yield f"  edge [ source {u} target {v} ]"
    yield "]"
