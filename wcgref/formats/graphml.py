"""GraphML, on the standard library's XML parser.

igraph 1.0's reader leaves out nested graphs, takes a directed edge for an undirected one, and
turns an ampersand in an id into ``&#38;``; its writer puts no names in the ids.
"""

import re
from collections.abc import Iterator
from functools import cache
from xml.parsers import expat

from wcgref.formats.text.lines import LONGEST_TOKEN, Head, Line, Lines, excerpt
from wcgref.formats.text.names import best_names, graph_on_names, name_texts
from wcgref.formats.text.weights import weights_in
from wcgref.graphs.simple import SimpleGraph

_ESCAPES = {ord(character): f"&#{ord(character)};" for character in "&<>\"'\t\n\r"}
_DEEPEST = 1000


def announces(head: Head) -> bool:
    return head.first.startswith("<") and bool(re.search(r"<(\w+:)?graphml[\s>]", head.text))


def resembles(head: Head) -> bool:
    return bool(re.match(r"<[?!]|<[\w:]++(\s++[\w:]++=|/?>(<|$))", head.first))


def read(lines: Lines) -> Iterator[SimpleGraph]:
    reader = _Reader(lines)
    pending: list[str] = []
    fed = unparsed = length = 0
    try:
        for piece in lines.pieces():
            lines.check_is_text(piece)
            if not fed:
                reader.lines_above = piece.number - 1
            pending.append(piece.text if fed else piece.text.lstrip("\ufeff \t\n"))
            length += len(pending[-1])
            # The parser scans an unfinished tag or comment again whenever it is given more.
            if length >= unparsed:
                data = "".join(pending).replace("\x1a", "").encode()
                pending, length = [], 0
                reader.parser.Parse(data)
                fed += len(data)
                unparsed = fed - max(reader.parser.CurrentByteIndex, 0)
                if unparsed > LONGEST_TOKEN:
                    raise reader.too_long()
                yield from reader.take_finished()
        reader.parser.Parse("".join(pending).encode(), True)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        if cause in (expat.errors.XML_ERROR_NO_ELEMENTS, expat.errors.XML_ERROR_UNCLOSED_TOKEN):
            cause = "it is truncated"
        raise lines.error(reader.number, f"malformed XML: {cause}") from None
    yield from reader.take_finished()


class _Reader:
    def __init__(self, lines: Lines) -> None:
        self.lines_above = 0
        self.parser = expat.ParserCreate("utf-8")
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.CharacterDataHandler = self._text
        self.parser.EntityDeclHandler = self._refuse_entity
        self._lines = lines
        self._finished: list[SimpleGraph] = []
        self._open: list[tuple[str, dict[str, str]]] = []
        self._name_keys: set[str | None] = set()
        self._weight_keys: set[str | None] = set()
        self._weights: dict[str | None, tuple[int, list[str]]] = {}
        """By the node's id, with its line. The key's default stands under None."""
        self._names: dict[str, list[str]] = {}
        self._labels: dict[str, list[str]] = {}
        self._edges: dict[tuple[str, str], int] = {}
        self._kept_text: list[str] | None = None
        self._kept_length = 0
        self._directed_at: int | None = None

    @property
    def number(self) -> int:
        return self.lines_above + self.parser.CurrentLineNumber

    def take_finished(self) -> list[SimpleGraph]:
        finished, self._finished = self._finished, []
        return finished

    def too_long(self) -> Exception:
        cause = f"a tag, name or comment is above the limit of {LONGEST_TOKEN} characters"
        return self._lines.error(self.number, cause)

    def _start(self, qualified: str, attributes: dict[str, str]) -> None:
        tag = qualified.rpartition(":")[2]
        lines, number = self._lines, self.number
        if not self._open and tag != "graphml":
            raise lines.error(number, f"expected <graphml>, found {excerpt(tag)}")
        parent, inherited = self._open[-1] if self._open else ("", {})
        self._open.append((tag, attributes))
        self._kept_text, self._kept_length = None, 0
        if len(self._open) > _DEEPEST:
            raise lines.error(number, f"elements are nested above the limit of {_DEEPEST}")
        if tag == "key" and attributes.get("attr.name") == "name":
            self._name_keys.add(attributes.get("id"))
        elif tag == "key" and attributes.get("attr.name", "").lower() == "weight":
            if lines.wants_weights and attributes.get("for", "all") in ("node", "all"):
                self._weight_keys.add(attributes.get("id"))
        elif tag == "default" and parent == "key" and inherited.get("id") in self._weight_keys:
            self._keep_weight(None)
        elif parent == "node" and tag == "data" and attributes.get("key") in self._weight_keys:
            self._keep_weight(inherited.get("id", ""))
        elif parent == "graph" and tag == "hyperedge":
            raise lines.error(number, "hyperedges are not supported")
        elif parent == "graph" and tag == "node":
            if (identifier := self._required(attributes, tag, "id")) in self._names:
                raise lines.error(number, f"node {excerpt(identifier)} is declared twice")
            self._names[identifier] = []
        elif parent == "graph" and tag == "edge":
            default = "true" if inherited.get("edgedefault") == "directed" else "false"
            if attributes.get("directed", default) in ("true", "1"):
                self._directed_at = number
        elif parent == "node" and tag == "data" and attributes.get("key") in self._name_keys:
            self._kept_text = self._names.get(inherited.get("id", ""))
        elif tag == "NodeLabel":  # yEd's; a node's first is its name
            owner = next((a.get("id", "") for t, a in reversed(self._open) if t == "node"), "")
            if not "".join(self._labels.get(owner, ())).strip():
                self._kept_text = self._labels[owner] = []
        elif tag == "Arrows" and attributes.get("source") == attributes.get("target") == "none":
            self._directed_at = None  # yEd calls every graph directed, and draws the truth
        lines.check_size(number, len(self._names), len(self._edges))

    def _keep_weight(self, node: str | None) -> None:
        """The text that comes next is this node's weight, or the default."""
        self._kept_text = []
        self._weights[node] = self.number, self._kept_text

    def _text(self, text: str) -> None:
        if self._kept_text is not None:
            self._kept_text.append(text)
            self._kept_length += len(text)
            if self._kept_length > LONGEST_TOKEN:
                raise self.too_long()

    def _end(self, qualified: str) -> None:
        tag, attributes = self._open.pop()
        self._kept_text = None
        if tag == "edge" and self._open[-1][0] == "graph":
            if self._directed_at is not None:
                remedy = 'set edgedefault="undirected" and remove any directed="true"'
                raise self._lines.directed(self._directed_at, remedy)
            source, target = (self._required(attributes, tag, end) for end in ("source", "target"))
            self._edges.setdefault((source, target), self.number)
        elif tag == "graph" and len(self._open) == 1:
            self._finished.append(self._graph())
            self._names, self._labels, self._edges = {}, {}, {}
            self._weights = {key: text for key, text in self._weights.items() if key is None}

    def _graph(self) -> SimpleGraph:
        index = {identifier: v for v, identifier in enumerate(self._names)}
        for ends, number in self._edges.items():
            for end in ends:
                if end not in index:
                    raise self._lines.error(number, f"node {excerpt(end)} is not declared")
        names = list(map("".join, self._names.values()))
        # Spaces round a name are layout, unless its id vouches for them.
        if list(map(_token, names)) != list(index):
            labels = ["".join(self._labels.get(identifier, ())).strip() for identifier in index]
            names = best_names(list(map(str.strip, names)), labels, list(index))
        pairs = ((index[source], index[target]) for source, target in self._edges)
        found = (self._weights.get(identifier, self._weights.get(None)) for identifier in index)
        texts = [text and Line(text[0], "".join(text[1])) for text in found]
        weights = weights_in(self._lines, texts, names)
        return graph_on_names(names, pairs, self._lines.warner(), weights)

    def _required(self, attributes: dict[str, str], tag: str, key: str) -> str:
        if key not in attributes:
            raise self._lines.error(self.number, f"<{tag}> has no {key}")
        return attributes[key]

    def _refuse_entity(self, *declaration: object) -> None:
        raise self._lines.error(self.number, "entity declarations are not allowed")


def write(graph: SimpleGraph) -> Iterator[str]:
    names = name_texts(graph, "GraphML", unfit="[\x01-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
    ids = list(map(_token, names))
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
    named = graph.names is not None
    if named:
        yield '  <key id="name" for="node" attr.name="name" attr.type="string"/>'
    if graph.weights is not None:
        # A long has 64 bits, and beyond that a double would round the weight.
        kind = "long" if max(graph.weights, default=0) < 2**63 else "string"
        yield f'  <key id="weight" for="node" attr.name="weight" attr.type="{kind}"/>'
    yield '  <graph edgedefault="undirected">'
    for v, (identifier, name) in enumerate(zip(ids, names, strict=True)):
        data = f'<data key="name">{name.translate(_ESCAPES)}</data>' if named else ""
        data += f'<data key="weight">{graph.weights[v]}</data>' if graph.weights else ""
        yield f'    <node id="{identifier}">{data}</node>'
    for u, v in graph.edges:
        yield f'    <edge source="{ids[u]}" target="{ids[v]}"/>'
    yield "  </graph>"
    yield "</graphml>"


def _token(name: str) -> str:
    """The name as an NMTOKEN, which the schema wants of an id: a space becomes ``_x0020_``."""

    def spelt(found: re.Match[str]) -> str:
        is_fit = found[0] > "~" and _is_name_character(found[0])
        return found[0] if is_fit else f"_x{ord(found[0]):04X}_"

    return re.sub(r"[^A-Za-z0-9._:-]|_(?=x[0-9A-F]{4})", spelt, name) or "_x0000_"


@cache
def _is_name_character(character: str) -> bool:
    try:
        expat.ParserCreate().Parse(f"<a{character}b/>", True)
    except expat.ExpatError:
        return False
    return True
