"""DOT, for Graphviz. Names go in labels, escaped so that they are drawn as they are spelt."""

from collections.abc import Iterator

from wcgref.formats.text.names import name_texts
from wcgref.graphs.simple import SimpleGraph

# Graphviz gives a meaning in labels to \N and its kin, and to HTML entities.
_ESCAPES = str.maketrans(
    {chr(code): "\\\\" + f"x{code:02x}" for code in (*range(32), *range(127, 160))}
    | {"\\": "\\\\", '"': '\\"', "&": "&amp;", "\n": "\\n"}
)


def write(graph: SimpleGraph) -> Iterator[str]:
    yield "graph {"
    for v, name in enumerate(name_texts(graph, "DOT")):
        yield f"  {v};" if graph.names is None else f'  {v} [label="{name.translate(_ESCAPES)}"];'
    for u, v in graph.edges:
        yield f"  {u} -- {v};"
    yield "}"
