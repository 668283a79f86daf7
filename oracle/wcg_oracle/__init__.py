"""An independent oracle for weak chordality: the definition, and checkers for certificates.

A graph is ``n`` and a list of edges on the vertices 0 to n − 1. This package imports only the
standard library and shares no code with ``wcgref``. It is written to be checked by eye.

The checkers and the searches by paths are also proved in Coq, from this very source. So they
keep to the plain subset of Python that specs/translation.md describes.

>>> find_obstruction(5, [(0, 1), (1, 2), (2, 3), (3, 4), (4, 0)])
Obstruction(kind='hole', vertices=(0, 1, 2, 3, 4))
>>> find_obstruction(12, two_pair_graph(12, 30, seed=1)) is None
True
"""

from wcg_oracle.certificates import check_edge_order, check_obstruction, obstruction_on
from wcg_oracle.insertions import first_wrong_insertion
from wcg_oracle.optima import (
    check_clique_cover,
    check_coloring,
    check_weighted_clique,
    check_weighted_clique_locally,
    check_weighted_independent_set,
)
from wcg_oracle.search import (
    Obstruction,
    find_obstruction,
    find_obstruction_by_subsets,
    find_obstruction_through,
)
from wcg_oracle.two_pairs import two_pair_graph, two_pairs

__all__ = [
    "Obstruction",
    "check_clique_cover",
    "check_coloring",
    "check_edge_order",
    "check_obstruction",
    "check_weighted_clique",
    "check_weighted_clique_locally",
    "check_weighted_independent_set",
    "find_obstruction",
    "find_obstruction_by_subsets",
    "find_obstruction_through",
    "first_wrong_insertion",
    "obstruction_on",
    "two_pair_graph",
    "two_pairs",
]
