"""``wcgref count``."""

from math import floor, log10
from typing import Annotated

from typer import Option

from wcgref.commands import options
from wcgref.commands.terminal import print_json, progress_bar
from wcgref.errors import ArgumentError
from wcgref.studies.counting import exact_counts
from wcgref.studies.estimated_counts import CountEstimate, Estimate, run_estimate


def count(
    n: options.N,
    labelled: Annotated[bool, Option("--labelled", help="Count labelled graphs.")] = False,
    connected: Annotated[bool, Option("--connected", help="Count connected graphs.")] = False,
    by_edges: Annotated[
        bool, Option("--by-edges", help="Print a line 'M COUNT' for each number of edges.")
    ] = False,
    estimate: Annotated[
        bool, Option("--estimate", help="Estimate the labelled graphs by the walk, up to N = 64.")
    ] = False,
    seed: options.EstimateSeed = None,
    effort: Annotated[
        float | None,
        Option(metavar="X", help="Four times as much halves the error.", show_default="1"),
    ] = None,
    json: options.Json = False,
    jobs: options.Jobs = None,
) -> None:
    """Count the weakly chordal graphs on N vertices: exactly up to 9, or 10 if labelled.

    \b
    Examples:
      wcgref count 8 --connected
      wcgref count 6 --labelled --by-edges
      wcgref count 30 --labelled --estimate
    """
    options.check_need_estimate(estimate, seed=seed, effort=effort)
    record: dict[str, object] = {"n": n, "labelled": labelled, "connected": connected}
    if estimate:
        if connected or not labelled:
            raise ArgumentError(
                "--estimate counts all labelled graphs: give --labelled alone with it"
            )
        seed, effort = 1 if seed is None else seed, 1 if effort is None else effort
        with progress_bar("runs") as progress:
            found = run_estimate(n, seed, effort, "auto", options.job_count(jobs), progress)
        _print_estimate(
            found, by_edges, record | {"seed": seed, "effort": effort} if json else None
        )
        return
    with progress_bar("counting") as progress:
        counts = exact_counts(n, labelled, connected, options.job_count(jobs), progress)
    if json:
        record["count"] = sum(counts)
        print_json(record | {"by_edges": counts} if by_edges else record)
    elif by_edges:
        print("\n".join(f"{m} {number}" for m, number in enumerate(counts)))
    else:
        print(sum(counts))


def _print_estimate(found: CountEstimate, by_edges: bool, record: dict[str, object] | None) -> None:
    def fields(estimate: Estimate) -> dict[str, float]:
        return dict(zip(("log10", "standard_error"), map(float, _digits(estimate)), strict=True))

    def sentence(estimate: Estimate) -> str:
        return "10^({} ± {})".format(*_digits(estimate))

    if record is not None:
        record |= fields(found) | {"runs_agree": found.runs_agree}
        print_json(record | {"by_edges": list(map(fields, found.by_edges))} if by_edges else record)
    elif by_edges:
        print("\n".join(f"{m} {sentence(level)}" for m, level in enumerate(found.by_edges)))
    else:
        print(sentence(found))


def _digits(estimate: Estimate) -> tuple[str, str]:
    """The error's first digit is the last one shown, unless it is a 1 and so says too little."""
    error = estimate.standard_error
    if error < 1e-12:
        return f"{estimate.log10:.6f}", "0"
    places = max(-floor(log10(error / 1.95)), 0)
    return f"{estimate.log10:.{places}f}", f"{error:.{places}f}"
