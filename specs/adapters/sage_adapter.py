"""Sage's Graph.is_weakly_chordal, speaking the conformance protocol.

pip install passagemath-graphs
wcgref conform -- python specs/adapters/sage_adapter.py
"""

import sys

from sage.all__sagemath_graphs import Graph


def reply(operation: str, numbers: list[int]) -> str:
    if operation not in ("recognize", "insert", "delete"):
        return "skip"
    pair, (n, _, *ends) = ([], numbers) if operation == "recognize" else (numbers[:2], numbers[2:])
    graph = Graph(n)
    graph.add_edges(zip(ends[::2], ends[1::2], strict=True))
    if operation == "insert":
        graph.add_edge(*pair)
    elif operation == "delete":
        graph.delete_edge(*pair)
    weakly_chordal, obstruction = graph.is_weakly_chordal(certificate=True)
    return "yes" if weakly_chordal else " ".join(["no", *map(str, obstruction)])


if __name__ == "__main__":
    for line in sys.stdin:
        operation, *words = line.split()
        print(reply(operation, list(map(int, words))), flush=True)
