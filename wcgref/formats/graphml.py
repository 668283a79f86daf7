"""GraphML, on the standard library's XML parser.

igraph 1.0's reader leaves out nested graphs, takes a directed edge for an undirected one, and
turns an ampersand in an id into ``&#38;``; its writer puts no names in the ids.
"""

from collections.abc import Iterator
from xml.parsers import expat

from wcgref.formats.lines import Lines, excerpt
from wcgref.formats.names import best_names, graph_on_names, name_texts
from wcgref.graphs.simple import SimpleGraph

_ESCAPES = {ord(character): f"&#{ord(character)};" for character in "&<>\"'\t\n\r"}


def read(lines: Lines) -> Iterator[SimpleGraph]:
    reader = _Reader(lines)
    try:
        for reader.number, text in lines:
            if reader.started or not text.startswith("#"):
                reader.parser.Parse(text + "\n" if reader.started else text.lstrip() + "\n")
                reader.started = True
            yield from reader.take_finished()
        reader.parser.Parse("", True)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        if cause in (expat.errors.XML_ERROR_NO_ELEMENTS, expat.errors.XML_ERROR_UNCLOSED_TOKEN):
            cause = "it is truncated"
        raise lines.error(reader.number, f"malformed XML: {cause}") from None
    yield from reader.take_finished()


class _Reader:
    def __init__(self, lines: Lines) -> None:
        self.number = 1
        self.started = False
        self.parser = expat.ParserCreate("utf-8")
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.CharacterDataHandler = self._text
        self.parser.EntityDeclHandler = self._refuse_entity
        self._lines = lines
        self._finished: list[SimpleGraph] = []
        self._open: list[tuple[str, dict[str, str]]] = []
        self._name_keys: set[str | None] = set()
        self._names: dict[str, str] = {}
        self._edges: list[tuple[int, str, str]] = []

    def take_finished(self) -> list[SimpleGraph]:
        finished, self._finished = self._finished, []
        return finished

    def _start(self, qualified: str, attributes: dict[str, str]) -> None:
        tag = qualified.rpartition(":")[2]
        lines, number = self._lines, self.number
        if not self._open and tag != "graphml":
            raise lines.error(number, f"expected <graphml>, found {excerpt(tag)}")
        parent, inherited = self._open[-1] if self._open else ("", {})
        self._open.append((tag, attributes))
        if tag == "key" and attributes.get("attr.name") == "name":
            self._name_keys.add(attributes.get("id"))
        elif parent == "graph" and tag == "hyperedge":
            raise lines.error(number, "hyperedges are not supported")
        elif parent == "graph" and tag == "node":
            if (identifier := self._required(attributes, tag, "id")) in self._names:
                raise lines.error(number, f"node {excerpt(identifier)} is declared twice")
            self._names[identifier] = ""
        elif parent == "graph" and tag == "edge":
            default = "true" if inherited.get("edgedefault") == "directed" else "false"
            if attributes.get("directed", default) in ("true", "1"):
                remedy = 'set edgedefault="undirected" and remove any directed="true"'
                raise lines.directed(number, remedy)
            source, target = (self._required(attributes, tag, end) for end in ("source", "target"))
            self._edges.append((number, source, target))
        lines.check_size(number, len(self._names), len(self._edges))

    def _text(self, text: str) -> None:
        match self._open[-3:]:
            case [("graph", _), ("node", node), ("data", data)]:
                if data.get("key") in self._name_keys:
                    self._names[node["id"]] += text

    def _end(self, qualified: str) -> None:
        tag, _ = self._open.pop()
        if tag != "graph" or len(self._open) > 1:
            return
        index = {identifier: v for v, identifier in enumerate(self._names)}
        for number, *ends in self._edges:
            for end in ends:
                if end not in index:
                    raise self._lines.error(number, f"node {excerpt(str(end))} is not declared")
        pairs = [(index[source], index[target]) for _, source, target in self._edges]
        names = best_names([name.strip() for name in self._names.values()], list(index))
        self._finished.append(graph_on_names(names, pairs, self._lines.where()))
        self._names, self._edges = {}, []

    def _required(self, attributes: dict[str, str], tag: str, key: str) -> str:
        if key not in attributes:
            raise self._lines.error(self.number, f"<{tag}> has no {key}")
        return attributes[key]

    def _refuse_entity(self, *declaration: object) -> None:
        raise self._lines.error(self.number, "entity declarations are not allowed")


def write(graph: SimpleGraph) -> Iterator[str]:
    texts = name_texts(graph, "GraphML", unfit="[\x01-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
    names = [text.translate(_ESCAPES) for text in texts]
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
    named = graph.names is not None
    if named:
        yield '  <key id="name" for="node" attr.name="name" attr.type="string"/>'
    yield '  <graph edgedefault="undirected">'
    for name in names:
        data = f'<data key="name">{name}</data>' if named and name == name.strip() else ""
        yield f'    <node id="{name}">{data}</node>'
    for u, v in graph.edges:
        yield f'    <edge source="{names[u]}" target="{names[v]}"/>'
    yield "  </graph>"
    yield "</graphml>"
