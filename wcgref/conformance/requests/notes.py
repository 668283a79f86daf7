"""The tags of the vectors, each with the mistake that it exposes."""

from collections.abc import Set

from wcgref.conformance.protocol import ALL_SOLVERS

_FIRST_NOTES = {
    "all-small": "Every graph, or every pair of one, up to a size. A failure here is basic.",
    "empty": "No vertices, or no edges. Code that starts from vertex 0 or a first edge fails.",
    "tiny": "Fewer than 5 vertices, so always weakly chordal. A 4-cycle is not a hole.",
    "disconnected": "Every component must be searched, and a pair across two is always admissible.",
    "weakly-chordal": "The answer is yes. Failing means seeing an obstruction that is not there.",
    "hole": "The graph has a chordless cycle on 5 or more vertices, which was missed or misnamed.",
    "antihole": "The graph has no hole, but its complement has one. Search the complement too.",
    "odd": "The obstruction has odd length.",
    "even": "The obstruction has even length. A test for perfect graphs passes these by.",
    "long": "The obstruction has 9 or more vertices. A search of bounded depth misses it.",
    "bare": "The graph is the obstruction and nothing else, so there is nothing to peel.",
    "hidden": "One obstruction lies inside a larger graph that is otherwise weakly chordal.",
    "near-miss": "One edge away from a long obstruction. An overlooked chord makes a false one.",
    "case-1.1": "The common neighbours separate u from v: a two-pair, always admissible.",
    "case-1.2.1": "Common neighbours and one path of length 3. No two-pair, yet maybe admissible.",
    "case-1.2.2": "Common neighbours and several paths of length 3, which can hide a longer one.",
    "case-1.2-far": "Without the common neighbours only a long path is left. Search far enough.",
    "case-2-apart": "u and v lie in different components. No path is not the same as a long path.",
    "case-2.1": "No common neighbour and one path of length 3. A longer path may share a vertex.",
    "case-2.2": "No common neighbour and several paths of length 3, which can hide a longer one.",
    "case-2-far": "u and v are farther apart than 3, so the edge closes a hole.",
    "forbidden-configuration": "The edge makes no hole, but the complement of a 6-cycle.",
    "defeats-published": "Accepted under every removal set that the paper's text describes.",
    "defeats-prose": "Accepted when all the inner vertices are removed, or exactly one.",
    "defeats-algorithm-2": "Accepted when one path's inner vertices are removed, or one of them.",
    "defeats-keep-one-vertex": "Accepted when all the inner vertices but one are removed.",
    "defeats-keep-one-path": "Accepted when all the inner vertices but one path's are removed.",
    "defeats-all-readings": "Accepted under all those removal sets together.",
    "behind-short-paths": "A long chordless path among many short ones, which BFS finds first.",
    "search-radius": "The long path strays to distance 2 from a short one, and 3 from u and v.",
    "label-order": "Known to trip an implementation whose result depends on the vertex order.",
    "past-32": "More than 32 vertices. A set of vertices does not fit a 32-bit mask.",
    "past-64": "More than 64 vertices. A set of vertices does not fit a 64-bit mask.",
    "past-128": "More than 128 vertices. Two words, or a signed byte, are not enough.",
    "below-tree": "Fewer than n - 1 edges. A generator that starts from a tree must delete some.",
    "below-layout": "Fewer edges than the paper's layout has. It cannot be returned as it is.",
    "middling": "Enough insertions that a wrong rule is likely to make a wrong one.",
    "nearly-complete": "At most two non-edges. Drawing pairs at random can stall or overshoot.",
    "random": "From the seeded random mode, not from the fixed vectors.",
}

_SECOND_NOTES = _FIRST_NOTES | {
    "small-component": "Larger components stand beside the one that matters. Search them all.",
    "small-co-component": "The complement has larger components than the one that matters.",
    "universal-vertex": "A vertex that sees all others may be dropped, but it settles nothing.",
    "isolated-vertex": "A vertex that sees no other is universal in the complement.",
    "behind-twins": "Vertices that matter have twins. One of each class must stay.",
    "inside-a-module": "What matters is a module, so the quotient alone does not show it.",
    "through-modules": "What matters is the quotient. A module must leave one vertex in it.",
    "small-block": "Larger or denser blocks are glued to the one that matters.",
    "fringed": "Leaves, triangles or squares hang all round. Peeling must stop at the core.",
    "dominated": "Vertices that matter are dominated, which is no reason to drop them.",
    "entangled": "The host is grown at random round the core, so no decomposition frees it.",
    "bipartite-host": "Dense and bipartite, or one edge from it. Even holes hide there.",
    "co-bipartite-host": "Two cliques, or one pair from that. Even antiholes hide there.",
    "high-degree": "A degree of 128, 256 or more. It does not fit a byte, or a fixed list.",
    "many-components": "Over 64 components. Their numbers do not fit a mask, or a byte.",
    "many-co-components": "The complement has many components, so maximal cliques abound.",
    "long-diameter": "A distance or a hole past 128 or 255. A byte, or the stack, is too small.",
    "large-clique": "A clique of over 32, 64 or 128 vertices. It does not fit a fixed table.",
    "many-twins": "A class of 34 to 256 twins. It does not fit a mask, nor its size a byte.",
    "many-common-neighbours": "Two vertices share 128 or more. Their count does not fit a byte.",
    "many-short-paths": "Over 256 paths of length 3 join one pair. They overflow a fixed list.",
    "many-blocks": "Over 256 blocks, none of them a bridge. They overflow a fixed stack.",
    "many-edges": "The obstruction comes after 8,192 edges, on a line of over 48 KiB.",
    "deeply-nested": "Unions and joins alternate. A decomposition must go all the way down.",
    "equal-parts": "Components that are equal, or only alike in their degrees. Each one counts.",
    "regular": "Every vertex has the same degree, so degrees choose nothing and prove nothing.",
    "unstructured": "A random graph, as a rule with many obstructions. Just one is to be given.",
    "past-256": "More than 256 vertices. A vertex does not fit a byte.",
}

_THIRD_NOTES = _SECOND_NOTES | {
    "last-vertices": "What matters has the highest numbers of a large graph. Do not stop early.",
    "half-full": "Large, and neither sparse nor dense. A shortcut for either kind does not apply.",
}

_FOURTH_NOTES = _THIRD_NOTES | {
    "past-1024": "Two vertices that matter differ by 1,024. A vertex does not fit ten bits.",
}

NOTES_BY_EDITION = {1: _FIRST_NOTES, 2: _SECOND_NOTES, 3: _THIRD_NOTES, 4: _FOURTH_NOTES}

_SHARED = "all-small empty label-order last-vertices past-32 past-64 past-128 past-256 random"
_THIRD_SOLVER_NOTES = {tag: _THIRD_NOTES[tag] for tag in _SHARED.split()} | {
    "connected": "In one piece, so that splitting into components does nothing.",
    "disconnected": "Every component counts, and isolated vertices too.",
    "chordal": "No chordless cycle above 3. A solver for chordal graphs can answer.",
    "bipartite": "No odd cycle. A solver for bipartite graphs can answer.",
    "cograph": "No chordless path on 4 vertices. A solver for cographs can answer.",
    "against-greed": "DSATUR, or a greedy clique from every start, falls short here.",
    "decoys": "Denser parts with smaller optima surround the best one. Degrees mislead.",
    "large-answer": "The answer or its parts outgrow a mask, a byte or a fixed table.",
    "all-equal": "Every weight is the same, so everything ties. A strict comparison may lose all.",
    "nearly-equal": "The weights differ by little. Rounding, or a tolerance, hides the best.",
    "zero-weight": "A vertex weighs 0. Nothing can be divided by that, or marked with it.",
    "many-zeros": "Many vertices weigh 0, so many sets tie. The best need not be maximal.",
    "one-giant": "One vertex outweighs many. The largest set is not the heaviest.",
    "by-degree": "Weights follow degrees, so a greedy ratio of the two tells little.",
    "uniform": "Weights are drawn alike. Reductions for unweighted graphs no longer hold.",
    "wide-weights": "Weights or their sums pass 8, 16 or 24 bits, and reach 2^31 - 1.",
}

_FOURTH_SOLVER_NOTES = _THIRD_SOLVER_NOTES | {
    "irreducible": "Reductions leave it whole and a heuristic falls short. Suspect the search.",
    "foldable": "A fold, twins, a funnel or a desk come before the search. Suspect those rules.",
}

SOLVER_NOTES_BY_EDITION = {3: _THIRD_SOLVER_NOTES, 4: _FOURTH_SOLVER_NOTES}

_RANDOM_NOTES = {  # No file has these, since no fixed vector has their tags.
    "typical": "About half full, on 40 to 140 vertices. Suspect what only a deep search uses.",
}


def notes_for(operations: Set[str]) -> dict[str, str]:
    """A tag that both kinds of vector have is worded for solvers, if only they are meant."""
    are_solvers = operations <= set(ALL_SOLVERS)
    usual, for_solvers = _FOURTH_NOTES, _FOURTH_SOLVER_NOTES | _RANDOM_NOTES
    return usual | for_solvers if are_solvers else for_solvers | usual
