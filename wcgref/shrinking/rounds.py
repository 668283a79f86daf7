"""The shrinker, run on a user's file for as many rounds as its numbering and messages need."""

import time
from collections.abc import Sequence
from dataclasses import replace

from wcgref.exact.recognition import is_weakly_chordal
from wcgref.graphs.simple import SimpleGraph, Vertex
from wcgref.runtime.parallel import Progress
from wcgref.runtime.programs import OutOfTimeError
from wcgref.shrinking.files import Form
from wcgref.shrinking.search import Candidate, Shrinker, whole
from wcgref.shrinking.trials import Trials


class Best:
    """The smallest graph that has failed so far, and the form in which it did."""

    def __init__(self, original: SimpleGraph, form: Form) -> None:
        self._original, self.form = original, form
        self._candidate = whole(original.n, original.edges, original.weights)
        self._edges = self._candidate.edges

    @property
    def graph(self) -> SimpleGraph:
        """With the original's names."""
        return self._named(self._candidate)

    def origins(self) -> tuple[Vertex, ...]:
        """What the original called each vertex that the file holds."""
        held = self.form.vertices_held(self.graph)
        return self._original.named(self._candidate.vertices[v] for v in held)

    def is_a_subgraph(self) -> bool:
        vertices, edges, origins, _ = self._candidate
        return all(
            {vertices[u], vertices[v]} == set(self._edges[origin])
            for (u, v), origin in zip(edges, origins, strict=True)
        )

    def shrink(
        self,
        trials: Trials,
        forms: Sequence[Form],
        any_graph: bool,
        deadline: float,
        progress: Progress,
    ) -> None:
        """In each form in turn. A round in which a word is found to vary has to be made again."""
        total = self._original.n + len(self._original.edges)

        def fails(candidate: Candidate) -> bool:
            best = self._candidate
            progress(total - len(best.vertices) - len(best.edges), total)
            if does_fail := trials.fails(form, self._named(candidate)):
                self._candidate, self.form = candidate, form
            return does_fail

        # Whether the class is kept depends on the original, which a round may have shrunk into it.
        any_graph = any_graph or not is_weakly_chordal(self._original)
        for form in forms:
            for _ in range(2):
                word = trials.target.varying_word
                shrinker = Shrinker(
                    self._candidate, fails, any_graph=any_graph, have_identity=form.keeps_names
                )
                if not shrinker.run(deadline - time.monotonic()):
                    raise OutOfTimeError
                if word == trials.target.varying_word:
                    break

    def _named(self, candidate: Candidate) -> SimpleGraph:
        original = self._original
        return replace(
            candidate.graph(), names=original.names and original.named(candidate.vertices)
        )
