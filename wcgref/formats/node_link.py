"""Node-link JSON, as NetworkX and D3 have it: ``nodes``, and ``edges`` or ``links``."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import replace

from wcgref.formats.text.json_values import json_values
from wcgref.formats.text.lines import Line, Lines, excerpt
from wcgref.formats.text.weights import weights_in
from wcgref.graphs.convert import unless_indices
from wcgref.graphs.simple import SimpleGraph

EXPECTED = (
    'expected a JSON object with the keys "n" and "edges", or "nodes" and "edges" (or "links"); '
    "NetworkX writes the second with node_link_data"
)


def read(lines: Lines) -> Iterator[SimpleGraph]:
    return (graph_of(value, number, lines) for number, value in json_values(lines))


def graph_of(value: object, number: int, lines: Lines) -> SimpleGraph:
    def shown(found: object) -> str:
        return excerpt(json.dumps(found))

    if not isinstance(value, dict) or ("edges" in value) == ("links" in value):
        raise lines.error(number, EXPECTED)
    nodes, links = value.get("nodes"), value.get("edges", value.get("links"))
    if not isinstance(nodes, list) or not isinstance(links, list):
        raise lines.error(number, "the nodes and the edges must be lists")
    if value.get("directed"):
        raise lines.directed(number, 'write "directed": false')
    lines.check_size(number, len(nodes), len(links))
    ids = _ids(nodes)
    index: dict[int | str, int] = {}
    for v, name in enumerate(ids):
        if name is None:
            raise lines.error(number, f"the node {shown(nodes[v])} has no id")
        if index.setdefault(name, v) != v:
            raise lines.error(number, f"the id {shown(name)} is used twice")
    ends: list[int | str | None] = []
    for link in links:
        if not isinstance(link, dict) or not {"source", "target"} <= link.keys():
            raise lines.error(number, f'the edge {shown(link)} needs a "source" and a "target"')
        ends += _name(link["source"]), _name(link["target"])
    # In D3's older form an end is a position in the list of nodes.
    by_position = all(isinstance(name, str) for name in ids) and all(type(e) is int for e in ends)
    if by_position and any(str(end) in index for end in ends):
        cause = "the edges' ends could be the nodes' ids or their positions"
        raise lines.error(number, f"{cause}; write them as the ids are written, in quotes")
    known: dict[int | str, int] = {v: v for v in range(len(ids))} if by_position else index
    vertices = []
    for end in ends:
        if end is None or end not in known:
            raise lines.error(number, f"no node has the id {shown(end)}")
        vertices.append(known[end])
    pairs = zip(vertices[::2], vertices[1::2], strict=True)
    graph = SimpleGraph.merged(len(ids), pairs, unless_indices(list(index)), lines.warner(number))
    weights = (node.get("weight") if isinstance(node, dict) else None for node in nodes)
    return weighted(graph, weights, number, lines) if lines.wants_weights else graph


def weighted(
    graph: SimpleGraph, values: Iterable[object], number: int, lines: Lines
) -> SimpleGraph:
    texts = [None if value is None else Line(number, json.dumps(value)) for value in values]
    return replace(graph, weights=weights_in(lines, texts, graph.named(range(graph.n))))


def _ids(nodes: list[object]) -> list[int | str | None]:
    """Each node's ``id``; failing that its ``name``, and failing that its position."""
    records = [node if isinstance(node, dict) else {"id": node} for node in nodes]
    if any("id" in record for record in records):
        return [_name(record.get("id")) for record in records]
    names = [_name(record.get("name")) for record in records]
    are_names = all(isinstance(name, str) for name in names) and len(set(names)) == len(names)
    return names if are_names else list(range(len(nodes)))


def _name(value: object) -> int | str | None:
    """A list was a tuple, and is named as Python prints one."""
    if type(value) is int or isinstance(value, str):
        return value
    if isinstance(value, list):
        text = json.dumps(value, ensure_ascii=False)
        return text.replace("[", "(").replace("]", ")").replace('"', "'")
    return str(value) if isinstance(value, float) else None
