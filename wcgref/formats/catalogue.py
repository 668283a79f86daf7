"""The names of the formats, and the file endings that stand for them."""

from pathlib import Path
from typing import Literal, TypeAlias

from wcgref.runtime.output import StrPath

InputFormat: TypeAlias = Literal[
    "graph6", "sparse6", "edgelist", "csv", "tsv", "dimacs", "graphml", "gml", "json", "matrix"
]
OutputFormat: TypeAlias = Literal[
    "graph6", "sparse6", "edgelist", "csv", "tsv", "dimacs", "graphml", "gml", "json", "dot"
]

_ENDINGS: dict[InputFormat | OutputFormat, str] = {
    "graph6": ".g6 .graph6",
    "sparse6": ".s6 .sparse6 .is6",
    "edgelist": ".edges .edgelist .el .ncol",
    "csv": ".csv",
    "tsv": ".tsv",
    "dimacs": ".dimacs .col .clq",
    "graphml": ".graphml .graphmlz .xml",
    "gml": ".gml",
    "json": ".json .jsonl .ndjson",
    "matrix": ".matrix .mat .adj .adjacency",
    "dot": ".dot .gv",
}


def format_by_name(path: StrPath) -> InputFormat | OutputFormat | None:
    ending = Path(Path(path).name.lower().removesuffix(".gz")).suffix
    return next((name for name, endings in _ENDINGS.items() if ending in endings.split()), None)
