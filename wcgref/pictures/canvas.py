"""The common look of the pictures, and a graph drawn in it."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TypeAlias

import matplotlib
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from wcgref.formats.text.names import printable
from wcgref.graphs.simple import Edge, SimpleGraph, edge
from wcgref.runtime.output import replacing

Point: TypeAlias = complex

# Okabe and Ito's colours, which readers with a colour deficiency can tell apart.
RED, BLUE, GREEN, YELLOW = "#d55e00", "#0072b2", "#009e73", "#f0e442"
INK, GREY = "#222222", "#a0a0a0"
PALE = {RED: "#f8d9c0", BLUE: "#cfe5f3", GREEN: "#bfe7dc", YELLOW: "#f9f3a8"}
_STRONG = [f"{colour}ff" for colour in (YELLOW, BLUE, RED, GREEN)]  # so as not to be made PALE
CLASSES = ["#56b4e9", "#e69f00", "#ffffff", *_STRONG, "#cc79a7"]
"""The same palette, and white, as fills at full strength."""

_MOST_LABELLED = 70
_LONGEST_LABEL = 24
_UNDATED = {".svg": {"Date": None}, ".pdf": {"CreationDate": None}}


@dataclass(frozen=True)
class Stroke:
    """Some pairs to draw as lines, and what the legend calls them."""

    pairs: Sequence[Edge]
    colour: str
    label: str = ""
    width: float = 2.2
    dashed: bool = False


@contextmanager
def figure_for(path: Path, width: float, height: float) -> Iterator[Figure]:
    """Text stays text, and is never read as TeX. The same picture gives the same bytes."""
    with matplotlib.rc_context():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(
            {
                "text.parse_math": False,
                "svg.fonttype": "none",
                "svg.hashsalt": "wcgref",
                "pdf.fonttype": 42,
                "axes.titlesize": 11,
                "axes.titlepad": 12,
                "axes.spines.top": False,
                "axes.spines.right": False,
                "legend.frameon": False,
                "legend.fontsize": 9,
            }
        )
        figure = Figure((width, height), layout="constrained")
        yield figure
        ending = path.suffix.lower()
        with replacing(path) as stream:
            figure.savefig(
                stream,
                format=ending[1:],
                dpi=200,
                metadata=_UNDATED.get(ending),
                bbox_inches="tight",
            )


def label_of(name: object) -> str:
    text = printable(str(name))
    return text if len(text) <= _LONGEST_LABEL else text[: _LONGEST_LABEL - 1] + "…"


def _is_dark(colour: str) -> bool:
    """Whether white stands out from it more than black does, by WCAG's relative luminance."""
    red, green, blue = (((part + 0.055) / 1.055) ** 2.4 for part in to_rgb(colour))
    return bool(0.2126 * red + 0.7152 * green + 0.0722 * blue < 0.179)


def draw_graph(
    axes: Axes,
    graph: SimpleGraph,
    points: Sequence[Point],
    strokes: Sequence[Stroke] = (),
    fills: Mapping[int, str] | None = None,
    labelled: bool = True,
    plain_colour: str = GREY,
    ringed: Collection[int] = (),
) -> None:
    """Edges in no stroke are thin, and vertices with no fill white. Strokes may use more points."""
    fills = fills or {}
    stroked = {edge(*pair) for stroke in strokes for pair in stroke.pairs}
    thin = 1.0 if len(graph.edges) < 200 else 0.4
    plain = Stroke([e for e in graph.edges if e not in stroked], plain_colour, width=thin)
    for stroke in (plain, *strokes):
        axes.add_collection(
            LineCollection(
                [[(points[v].real, points[v].imag) for v in pair] for pair in stroke.pairs],
                colors=stroke.colour,
                linewidths=stroke.width,
                linestyles=[(0, (3, 2))] if stroke.dashed else "solid",
                zorder=1,
            )
        )
    size = 10 if graph.n <= 20 else 8 if graph.n <= 40 else 6
    unlabelled = []
    for v, point in enumerate(points[: graph.n]):
        few = graph.n <= _MOST_LABELLED or (v in fills and len(fills) <= _MOST_LABELLED)
        if not (labelled and few):
            unlabelled.append(v)
            continue
        text = label_of(graph.name(v))
        shape = f"circle,pad={0.36 - 0.1 * len(text)}" if len(text) <= 2 else "round,pad=0.25"
        fill = fills.get(v, "white")
        fill = PALE.get(fill, fill)
        box = {"boxstyle": shape, "fc": fill, "ec": INK, "lw": 2.4 if v in ringed else 0.8}
        label = axes.text(
            point.real, point.imag, text, ha="center", va="center", size=size, bbox=box
        )
        label.set_color("white" if _is_dark(fill) else "black")
    axes.scatter(
        [points[v].real for v in unlabelled],
        [points[v].imag for v in unlabelled],
        s=min(60, max(4, 1200 / max(graph.n, 1))),
        c=[fills.get(v, "white") for v in unlabelled],
        edgecolors=INK,
        linewidths=[1.6 if v in ringed else 0.7 for v in unlabelled],
        zorder=2,
    )
    axes.update_datalim([(point.real, point.imag) for point in points])
    axes.margins(0.08)
    axes.set_aspect("equal", adjustable="datalim")
    axes.autoscale_view()
    axes.set_axis_off()


def add_legend(figure: Figure, strokes: Iterable[Stroke], fills: Mapping[str, str]) -> None:
    handles = [
        Line2D(
            [], [], color=s.colour, lw=s.width, ls=(0, (3, 2)) if s.dashed else "-", label=s.label
        )
        for s in strokes
        if s.label and s.pairs
    ]
    handles += [
        Line2D(
            [],
            [],
            ls="",
            marker="o",
            ms=10,
            mfc=PALE.get(colour, colour),
            mec=INK,
            mew=0.8,
            label=label,
        )
        for label, colour in fills.items()
    ]
    if handles:
        figure.legend(handles=handles, loc="outside lower center", ncols=2 + len(handles) // 5)
