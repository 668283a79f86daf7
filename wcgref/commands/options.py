"""The arguments and options that several commands have."""

from pathlib import Path
from typing import Annotated, TypeAlias

from typer import Argument, Option

from wcgref.formats.catalogue import InputFormat
from wcgref.generators.recipe import Method, Proposals
from wcgref.runtime.parallel import core_count

N: TypeAlias = Annotated[int, Argument(metavar="N", help="The number of vertices.")]
M: TypeAlias = Annotated[int, Argument(metavar="M", help="The number of edges.")]
Json: TypeAlias = Annotated[bool, Option("--json", help="Print JSON.")]
Jobs: TypeAlias = Annotated[
    int | None, Option(metavar="J", help="How many processes to use.", show_default="all cores")
]
Draw: TypeAlias = Annotated[
    Path | None, Option(metavar="FILE", help="Draw a picture: .svg, .png or .pdf (plot extra).")
]
MethodOption: TypeAlias = Annotated[
    Method, Option(metavar="NAME", help="separator, two-pair, peripheral, chordal or uniform.")
]
ProposalsOption: TypeAlias = Annotated[
    Proposals | None,
    Option(
        metavar="NAME",
        help="How the separator method draws pairs: uniform, or local, which is for large sparse "
        "graphs and has a different law.",
        show_default="uniform",
    ),
]
ComplementOption: TypeAlias = Annotated[
    bool,
    Option("--complement", help="Let the method build the complement. The result has M edges."),
]
Format: TypeAlias = Annotated[
    InputFormat | None,
    Option(
        metavar="F",
        help="The input's format: graph6, sparse6, edgelist, csv, tsv, dimacs, graphml, gml, json "
        "or matrix.",
        show_default="from name and content",
    ),
]
Header: TypeAlias = Annotated[
    bool | None,
    Option("--header/--no-header", help="Whether an edge list's first row is a header or 'n m'."),
]
Encoding: TypeAlias = Annotated[
    str | None, Option(metavar="NAME", help="The input's encoding, if not UTF-8 or UTF-16.")
]


def job_count(jobs: int | None) -> int:
    return core_count() if jobs is None else jobs
