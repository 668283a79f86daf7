"""``wcgref risk``, ``wcgref count`` and ``wcgref bias``."""

import re
from dataclasses import asdict
from typing import Annotated

from typer import Option

from wcgref.census.classes import classes_on
from wcgref.commands import options
from wcgref.commands.terminal import print_json, print_table, progress_bar
from wcgref.errors import ArgumentError, integer
from wcgref.generators.recipe import recipe_from_options
from wcgref.pictures.request import check_picture
from wcgref.studies import bias as bias_study
from wcgref.studies.counting import count_by_edges
from wcgref.studies.risk import SIZES, measure_risk

_CLASSES_SHOWN = 3


def risk(
    size: Annotated[
        list[str] | None,
        Option(
            metavar="N,M", help="A size to try; may be repeated.", show_default="8,12 to 50,150"
        ),
    ] = None,
    runs: Annotated[int, Option(metavar="K", help="How many runs of each size.")] = 200,
    seed: Annotated[int, Option(metavar="S", help="The seed of the runs.")] = 1,
    json: options.Json = False,
    jobs: options.Jobs = None,
    draw: options.Draw = None,
) -> None:
    """Measure how often a run under the published rule makes a wrong insertion.

    \b
    Examples:
      wcgref risk --runs 1000 --draw risk.svg
      wcgref risk --size 10,20 --size 15,40
    """
    if draw:
        check_picture(draw)
    sizes = [_size(text) for text in size] if size else SIZES
    with progress_bar("runs") as progress:
        risks = measure_risk(sizes, runs, seed, options.job_count(jobs), progress)
    if json:
        print_json({"seed": seed, "rows": list(map(asdict, risks))})
    else:
        rows = [
            [r.n, r.m, r.runs, r.wrong, f"{r.wrong / r.runs:.2%}", f"{r.low:.2%} to {r.high:.2%}"]
            for r in risks
        ]
        print_table(["n", "m", "runs", "wrong", "share", "95% interval"], rows, left=0)
    if draw:
        from wcgref.pictures.charts import draw_risk

        draw_risk(risks, draw)


def _size(text: str) -> tuple[int, int]:
    if found := re.fullmatch(r"([0-9]{1,9}),\s*([0-9]{1,18})", text):
        return int(found[1]), int(found[2])
    raise ArgumentError(f"--size takes N,M, such as 10,20; got {text!r}")


def count(
    n: options.N,
    labelled: Annotated[bool, Option("--labelled", help="Count labelled graphs.")] = False,
    connected: Annotated[bool, Option("--connected", help="Count connected graphs.")] = False,
    by_edges: Annotated[
        bool, Option("--by-edges", help="Print a line 'M COUNT' for each number of edges.")
    ] = False,
    json: options.Json = False,
    jobs: options.Jobs = None,
) -> None:
    """Count the weakly chordal graphs on N vertices, for N up to 9.

    \b
    Examples:
      wcgref count 8 --connected
      wcgref count 6 --labelled --by-edges
    """
    with progress_bar("listing the classes") as progress:
        classes_on(n, options.job_count(jobs), progress)
    counts = count_by_edges(n, labelled=labelled, connected=connected)
    if json:
        record = {"n": n, "labelled": labelled, "connected": connected, "count": sum(counts)}
        print_json(record | {"by_edges": counts} if by_edges else record)
    elif by_edges:
        print("\n".join(f"{m} {number}" for m, number in enumerate(counts)))
    else:
        print(sum(counts))


def bias(
    n: options.N,
    m: options.M,
    method: options.MethodOption = "separator",
    proposals: options.ProposalsOption = None,
    complement: options.ComplementOption = False,
    json: options.Json = False,
    draw: options.Draw = None,
) -> None:
    """Compute exactly how far a method is from uniform, for N up to 8.

    \b
    Examples:
      wcgref bias 8 12 --draw bias.svg
      wcgref bias 7 10 --method two-pair --json
    """
    integer("n", n, 0, bias_study.MAX_N)
    recipe = recipe_from_options(n, m, method, None, proposals, "auto", complement)
    if draw:
        check_picture(draw)
    with progress_bar("following every choice"):
        result = bias_study.bias(
            n, m, method=method, proposals=recipe.proposals, complement=complement
        )
    if json:
        print_json(asdict(result))
    else:
        _print_bias(result)
    if draw:
        from wcgref.pictures.charts import draw_bias

        draw_bias(result, draw)


def _print_bias(result: bias_study.Bias) -> None:
    reached = [c for c in result.classes if c.probability]
    never = result.classes[len(reached) :]
    print(f"The {result.method} method at n = {result.n}, m = {result.m}, computed exactly.")
    print(
        f"Relative entropy to uniform on labelled graphs: {result.relative_entropy_bits:.4f} bits"
    )
    print(
        f"Never produced: {result.unreachable_share:.2%} of the labelled graphs, "
        f"in {len(never)} of {len(result.classes)} classes "
        f"({sum(c.connected for c in never)} connected)"
    )
    print()
    groups = {
        "most favoured": reached[:_CLASSES_SHOWN],
        "most neglected": reached[_CLASSES_SHOWN:][::-1][:_CLASSES_SHOWN],
        "never produced": never[:_CLASSES_SHOWN],
    }
    rows = [
        [title, c.graph6, f"{c.probability:.3g}", f"{c.uniform:.3g}", f"{c.ratio:.3g}"]
        for title, classes in groups.items()
        for c in classes
    ]
    print_table(["", "graph6", "probability", "uniform", "ratio"], rows, left=2)
