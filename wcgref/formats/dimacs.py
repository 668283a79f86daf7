"""DIMACS: ``p edge N M`` or ``p col N M``, then ``e U V`` for each edge, numbered from 1."""

from collections.abc import Iterator

from wcgref.formats.lines import Lines, excerpt, is_count
from wcgref.graphs.simple import Edge, SimpleGraph


def read(lines: Lines) -> Iterator[SimpleGraph]:
    n = None
    m = header = 0
    pairs: list[Edge] = []
    for number, text in lines.without_comments():
        match text.lower().split():
            case ["e", u, v, *weight] if is_count(u) and is_count(v) and len(weight) <= 1:
                if n is None:
                    raise lines.error(number, "an edge comes before the line 'p edge N M'")
                for end in (u, v):
                    if not 1 <= int(end) <= n:
                        raise lines.error(number, f"vertex {end} is outside 1 to {n}")
                pairs.append((int(u) - 1, int(v) - 1))
                lines.check_size(number, n, len(pairs) // 2)
            case ["p", "edge" | "edges" | "col", u, v] if is_count(u) and is_count(v):
                if n is not None:
                    yield _finished(lines, header, n, m, pairs)
                n, m, header, pairs = int(u), int(v), number, []
                lines.check_size(number, n, m)
            case [word, *_] if word.startswith("c") or word == "n":  # "n" weighs a vertex
                pass
            case _:
                expected = "'p edge N M'" if n is None else "'e U V'"
                raise lines.error(number, f"expected {expected}, found {excerpt(text)}")
    if n is None:
        raise lines.error(max(lines.last_number, 1), "the file ends without a line 'p edge N M'")
    yield _finished(lines, header, n, m, pairs)


def _finished(lines: Lines, header: int, n: int, m: int, pairs: list[Edge]) -> SimpleGraph:
    graph = SimpleGraph.merged(n, pairs, range(1, n + 1), lines.where())
    # Where each edge is listed twice, some headers count the lines and some count the edges.
    if m not in (len(pairs), len(graph.edges)):
        cause = f"the header promises {m} edges, but {len(pairs)} are listed"
        raise lines.error(header, cause + ("; is the file truncated?" if len(pairs) < m else ""))
    return graph


def write(graph: SimpleGraph) -> Iterator[str]:
    yield f"p edge {graph.n} {len(graph.edges)}"
    for u, v in graph.edges:
        yield f"e {u + 1} {v + 1}"
