"""This implementation's reply to a request of the conformance protocol."""

from wcgref.conformance.problems import solution_of
from wcgref.conformance.protocol import Order, Problem, Request, graph_text
from wcgref.exact.deletion import deletion_obstruction
from wcgref.generators.recipe import Recipe, Rule
from wcgref.graphs.adjacency import adjacency_of
from wcgref.graphs.obstruction import Obstruction
from wcgref.graphs.simple import Vertex
from wcgref.library.explanation import decide
from wcgref.library.recognition import recognize_simple, require_weakly_chordal
from wcgref.library.streams import Stream


def reply_to(request: Request, rule: Rule) -> str:
    """``rule`` decides insertions, and nothing else."""
    if isinstance(request, Order):
        graph = next(Stream(Recipe(request.n, request.m), request.seed, 1, False).graphs(1))
        return graph_text(graph.n, graph.edges)
    graph = request.graph()
    if isinstance(request, Problem):
        require_weakly_chordal(graph)
        return solution_of(request).reply
    found: Obstruction[Vertex] | None
    if request.operation == "recognize":
        found = recognize_simple(graph).obstruction
    else:
        require_weakly_chordal(graph)
        u, v = request.pair
        if request.operation == "insert":
            found = decide(graph, u, v, rule).obstruction
        else:
            found = deletion_obstruction(adjacency_of(graph), u, v)
    return "yes" if found is None else " ".join(["no", *map(str, found.vertices)])
