"""A generator's run in panels: the tree, the layout and the result."""

from collections.abc import Sequence
from pathlib import Path

from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection

from wcgref.generators.steps import Complement, Proposal, Relabelling, Start, Step, build
from wcgref.graphs.simple import SimpleGraph, edge
from wcgref.paper.layout import Layout, sides
from wcgref.pictures import canvas
from wcgref.pictures.canvas import BLUE, GREY, INK, PALE, Stroke
from wcgref.pictures.placement import on_a_grid, placed


def draw_run(n: int, steps: Sequence[Step], path: Path) -> None:
    """Every panel shows the vertices under their final labels."""
    last = {type(step): step for step in steps}
    start, layout, relabelling = last[Start], last.get(Layout), last.get(Relabelling)
    assert isinstance(start, Start)
    labels = relabelling.labels if isinstance(relabelling, Relabelling) else range(n)
    result = build(n, steps)
    inserted = [(labels[s.u], labels[s.v]) for s in steps if isinstance(s, Proposal)]
    strokes = [] if Complement in last else [Stroke(inserted, BLUE, "inserted edges", width=0.9)]
    panels = 3 if layout else 2 if start.edges and (inserted or Complement in last) else 1
    side = 3.8 if n <= 20 else 5.5

    with canvas.figure_for(path, side * panels, side + 0.5) as figure:
        axes = [figure.add_subplot(1, panels, i + 1) for i in range(panels)]
        if isinstance(layout, Layout):
            strokes.append(_draw_phases(axes[0], axes[1], layout, start, labels))
        elif panels == 2:
            first = SimpleGraph(n, start.edges, labels)
            axes[0].set_title(f"Start: {len(first.edges)} edges")
            canvas.draw_graph(axes[0], first, placed(first), plain_colour=INK)
        complemented = ", complemented" * (Complement in last)
        axes[-1].set_title(f"Result{complemented}: {n} vertices, {len(result.edges)} edges")
        own = [] if Complement in last else strokes[:1]
        canvas.draw_graph(axes[-1], result, placed(result), own, plain_colour=INK)
        canvas.add_legend(figure, strokes, {})


def _draw_phases(
    left: Axes, right: Axes, layout: Layout, start: Start, labels: Sequence[int]
) -> Stroke:
    """Draw the tree with each node at the centre of its square. Return the trimmed edges."""
    points, fits = on_a_grid(layout)
    owner = {side: i for i, square in enumerate(layout.squares) for side in sides(square)}
    glued = [(owner[a, b], i) for i, (b, a, _, _) in enumerate(layout.squares) if i]
    centres = [sum(points[v] for v in square) / 4 for square in layout.squares]
    left.set_title(f"Tree: {len(centres)} node{'s' * (len(centres) != 1)}")
    left.update_datalim([(point.real, point.imag) for point in points])
    tree = SimpleGraph(len(centres), glued)
    canvas.draw_graph(
        left,
        tree,
        centres,
        fills=dict.fromkeys(range(tree.n), INK),
        labelled=False,
        plain_colour=INK,
    )

    kept = list(start.kept or ())
    order = kept + sorted(set(range(layout.n)) - set(kept))
    whole = SimpleGraph(layout.n, layout.edges).induced(order)
    trimmed = Stroke(sorted(set(whole.edges) - set(start.edges)), GREY, "trimmed", 0.9, dashed=True)
    edges = {edge(kept[u], kept[v]) for u, v in start.edges}
    intact = [s for s in layout.squares if edges.issuperset(edge(*side) for side in sides(s))]
    cells = [[(points[v].real, points[v].imag) for v in square] for square in intact]
    right.add_collection(PolyCollection(cells, facecolors=PALE[BLUE], alpha=0.45, zorder=0))
    bent = "" if fits else " (bent, as its squares collide on a grid)"
    right.set_title(f"Layout: {len(start.edges)} edges{bent}")
    graph = SimpleGraph(len(kept), start.edges, labels)
    canvas.draw_graph(right, graph, [points[v] for v in order], [trimmed], plain_colour=INK)
    return trimmed
