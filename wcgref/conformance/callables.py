"""A subject that is a few Python functions."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from wcgref.conformance.protocol import Fault, Order, Request, graph_text
from wcgref.graphs.simple import Edge

Answer: TypeAlias = bool | tuple[bool, Iterable[int] | None]
"""Whether the graph is weakly chordal, alone or with the vertices of an obstruction."""

Recognizer: TypeAlias = Callable[[int, list[Edge]], Answer]
Changer: TypeAlias = Callable[[int, list[Edge], int, int], Answer]
Generator: TypeAlias = Callable[[int, int, int], Iterable[Sequence[int]]]


@dataclass(frozen=True)
class CallableSubject:
    recognize: Recognizer | None = None
    insert: Changer | None = None
    delete: Changer | None = None
    generate: Generator | None = None

    def ask(self, request: Request) -> str:
        if (function := getattr(self, request.operation)) is None:
            return "skip"
        try:
            if isinstance(request, Order):
                edges = [(u, v) for u, v in function(request.n, request.m, request.seed)]
                return graph_text(request.n, edges)
            answer = function(request.n, list(request.edges), *request.pair)
            verdict, vertices = answer if isinstance(answer, tuple) else (answer, None)
            if verdict not in (True, False):
                return repr(answer)
            if verdict:
                return "yes"
            return " ".join(["no", *map(str, () if vertices is None else vertices)])
        except Exception as error:
            raise Fault("crash", f"raised {error!r}"[:300]) from error

    def blame(self, fault: Fault) -> Fault:
        return fault
