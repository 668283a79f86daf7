"""The paper's name for a pair's case, found without the paper's searches."""

from wcgref.exact.paths import shortest_path
from wcgref.graphs.adjacency import Adjacency, S
from wcgref.paper.cases import Case, case_name


def case_of(graph: Adjacency[S], u: int, v: int) -> Case:
    """The case of the non-edge uv of a weakly chordal graph. O(n + m)."""
    common = graph.rows[u] & graph.rows[v]
    only_u, only_v = graph.only(u, v), graph.only(v, u)
    short_paths = sum(graph.size(graph.rows[a] & only_v) for a in graph.members(only_u))
    joined = short_paths > 0 or shortest_path(graph, only_u, only_v, common) is not None
    return case_name(bool(common), short_paths, joined)
