"""Recognition on either engine. A large sparse graph gets no n×n table on either."""

from collections.abc import Sequence

from wcgref.engines.choice import Engine, Kernel, compiles_recognition, until_compiling_repays
from wcgref.exact.recognition import PlainWorker, certificate, certificate_by
from wcgref.graphs.adjacency import adjacency_of, suits_bits
from wcgref.graphs.obstruction import Obstruction
from wcgref.graphs.simple import Edge, SimpleGraph

_FEWEST_EDGES_COMPILED = 12
_FEWEST_EDGES_PACKED = 100


def certificate_of(
    graph: SimpleGraph, engine: Engine, explains: bool = True
) -> Sequence[Edge] | Obstruction[int]:
    """The same on every engine. Unless it ``explains``, only its type means anything."""
    m = len(graph.edges)
    if m < _FEWEST_EDGES_COMPILED and engine != "compiled":
        return certificate(graph)
    kernel: Kernel = "exact.peeling" if suits_bits(graph.n, m) else "exact.peeling_sparse"
    if not compiles_recognition(engine, kernel, m):
        with until_compiling_repays(engine, kernel) as watch:
            return certificate_by(PlainWorker(adjacency_of(graph), m), watch)
    if kernel == "exact.peeling_sparse":
        from wcgref.compiled.exact.peeling_sparse import SparseWorker

        return certificate_by(SparseWorker(graph))
    from wcgref.compiled.exact.peeling import CompiledWorker

    return certificate_by(CompiledWorker(graph, explains))


def is_weakly_chordal(graph: SimpleGraph, engine: Engine) -> bool:
    return not isinstance(certificate_of(graph, engine, explains=False), Obstruction)


def unpacked(engine: Engine, n: int, body: str) -> Sequence[Edge] | None:
    """A line of sparse6 in an array, if it is long and the compiled engine is to recognise it."""
    m = 6 * len(body) // (n.bit_length() + 1)
    is_large = m >= _FEWEST_EDGES_PACKED and not suits_bits(n, m)
    if not is_large or not compiles_recognition(engine, "exact.peeling_sparse", m):
        return None
    from wcgref.compiled.formats.graph6 import from_sparse6

    return from_sparse6(n, body)
