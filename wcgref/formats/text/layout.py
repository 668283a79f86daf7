"""What a file chose where its format leaves a choice. A program that reads it may rely on that."""

from dataclasses import dataclass
from typing import NamedTuple


class ListLayout(NamedTuple):
    """Of an edge list that does not start with our comment."""

    separator: str = " "
    header: tuple[str, ...] = ()
    """The names of the two columns."""
    size: str = ""
    """The line or lines above the edges, with ``{n}`` and ``{m}`` for the counts."""
    has_lone_names: bool = False


@dataclass
class Layout:
    """The reader fills it in."""

    problem: str | None = None
    """The word after ``p``, in DIMACS and PACE."""
    weight_mark: str = "n"
    edge_list: ListLayout | None = None
