# igraph has no types of its own. These say what the methods that wcgref uses give back, and
# nothing that could reject a valid program: every argument is Any, and the classes derive from
# Any, so that the rest of them stays open. stubtest holds the signatures to igraph's.
# The other classes are igraph's own, to be whatever a checker makes of them without stubs.
from typing import Any, Self

from igraph._igraph import ARPACKOptions as ARPACKOptions
from igraph._igraph import BFSIter as BFSIter
from igraph._igraph import DFSIter as DFSIter
from igraph._igraph import Edge as Edge
from igraph._igraph import GraphBase as GraphBase
from igraph._igraph import Vertex as Vertex
from igraph.clustering import Clustering as Clustering
from igraph.clustering import CohesiveBlocks as CohesiveBlocks
from igraph.clustering import Cover as Cover
from igraph.clustering import Dendrogram as Dendrogram
from igraph.clustering import VertexClustering as VertexClustering
from igraph.clustering import VertexCover as VertexCover
from igraph.clustering import VertexDendrogram as VertexDendrogram
from igraph.configuration import Configuration as Configuration
from igraph.cut import Cut as Cut
from igraph.cut import Flow as Flow
from igraph.datatypes import DyadCensus as DyadCensus
from igraph.datatypes import Matrix as Matrix
from igraph.datatypes import TriadCensus as TriadCensus
from igraph.datatypes import UniqueIdGenerator as UniqueIdGenerator
from igraph.drawing import DefaultGraphDrawer as DefaultGraphDrawer
from igraph.drawing import Plot as Plot
from igraph.drawing.cairo.graph import CairoGraphDrawer as CairoGraphDrawer
from igraph.drawing.colors import AdvancedGradientPalette as AdvancedGradientPalette
from igraph.drawing.colors import ClusterColoringPalette as ClusterColoringPalette
from igraph.drawing.colors import GradientPalette as GradientPalette
from igraph.drawing.colors import Palette as Palette
from igraph.drawing.colors import PrecalculatedPalette as PrecalculatedPalette
from igraph.drawing.colors import RainbowPalette as RainbowPalette
from igraph.drawing.matplotlib.graph import MatplotlibGraphDrawer as MatplotlibGraphDrawer
from igraph.drawing.utils import BoundingBox as BoundingBox
from igraph.drawing.utils import Point as Point
from igraph.drawing.utils import Rectangle as Rectangle
from igraph.layout import Layout as Layout
from igraph.matching import Matching as Matching
from igraph.seq import EdgeSeq as EdgeSeq
from igraph.statistics import FittedPowerLaw as FittedPowerLaw
from igraph.statistics import Histogram as Histogram
from igraph.statistics import RunningMean as RunningMean
from igraph.summary import GraphSummary as GraphSummary

_Open: Any

class InternalError(Exception): ...

class VertexSeq(_Open):  # type: ignore[misc]
    def attributes(self) -> list[str]: ...

class Graph(_Open):  # type: ignore[misc]
    def __init__(self, *args: Any, **kwds: Any) -> None: ...
    @property
    def vs(self) -> VertexSeq: ...
    def vcount(self) -> int: ...
    def ecount(self) -> int: ...
    def get_edgelist(self) -> list[tuple[int, int]]: ...
    def clique_number(self) -> int: ...
    def is_directed(self) -> bool: ...
    def is_simple(self) -> bool: ...
    def is_connected(self, mode: Any = ...) -> bool: ...
    def are_adjacent(self, v1: Any, v2: Any) -> bool: ...
    def neighbors(
        self, vertex: Any, mode: Any = ..., loops: Any = ..., multiple: Any = ...
    ) -> list[int]: ...
    def induced_subgraph(self, vertices: Any, implementation: Any = ...) -> Self: ...
    def subcomponent(self, v: Any, mode: Any = ...) -> list[int]: ...
    def get_shortest_path(
        self,
        v: Any,
        to: Any,
        weights: Any = ...,
        mode: Any = ...,
        output: Any = ...,
        algorithm: Any = ...,
    ) -> list[int]: ...
    def canonical_permutation(self, sh: Any = ..., color: Any = ...) -> list[int]: ...
    def permute_vertices(self, permutation: Any) -> Self: ...
    def count_automorphisms(self, sh: Any = ..., color: Any = ...) -> int: ...
    # Left open, these would be taken for the operators of the number on the right.
    def __add__(self, other: Any, /) -> Any: ...
    def __iadd__(self, other: Any, /) -> Any: ...
    def __sub__(self, other: Any, /) -> Any: ...
    def __isub__(self, other: Any, /) -> Any: ...
    def __mul__(self, other: Any, /) -> Any: ...
    def __and__(self, other: Any, /) -> Any: ...
    def __or__(self, other: Any, /) -> Any: ...

def __getattr__(name: str) -> Any: ...

# `from igraph import *` sees only the names that are written out.
ADJ_DIRECTED: Any
ADJ_LOWER: Any
ADJ_MAX: Any
ADJ_MIN: Any
ADJ_PLUS: Any
ADJ_UNDIRECTED: Any
ADJ_UPPER: Any
ALL: Any
BLISS_F: Any
BLISS_FL: Any
BLISS_FLM: Any
BLISS_FM: Any
BLISS_FS: Any
BLISS_FSM: Any
GET_ADJACENCY_BOTH: Any
GET_ADJACENCY_LOWER: Any
GET_ADJACENCY_UPPER: Any
IN: Any
OUT: Any
STAR_IN: Any
STAR_MUTUAL: Any
STAR_OUT: Any
STAR_UNDIRECTED: Any
STRONG: Any
TRANSITIVITY_NAN: Any
TRANSITIVITY_ZERO: Any
TREE_IN: Any
TREE_OUT: Any
TREE_UNDIRECTED: Any
WEAK: Any
__igraph_version__: Any
__version__: Any
__version_info__: Any
autocurve: Any
color_name_to_rgb: Any
color_name_to_rgba: Any
community_to_membership: Any
compare_communities: Any
config: Any
convex_hull: Any
default_arpack_options: Any
disjoint_union: Any
get_include: Any
hsl_to_rgb: Any
hsla_to_rgba: Any
hsv_to_rgb: Any
hsva_to_rgba: Any
intersection: Any
is_bigraphical: Any
is_degree_sequence: Any
is_graphical: Any
is_graphical_degree_sequence: Any
known_colors: Any
load: Any
mean: Any
median: Any
palettes: Any
percentile: Any
plot: Any
power_law_fit: Any
quantile: Any
read: Any
rescale: Any
rgb_to_hsl: Any
rgb_to_hsv: Any
rgba_to_hsla: Any
rgba_to_hsva: Any
save: Any
set_progress_handler: Any
set_random_number_generator: Any
set_status_handler: Any
split_join_distance: Any
summary: Any
umap_compute_weights: Any
union: Any
write: Any
