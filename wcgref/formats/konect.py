"""KONECT: ``% KIND WEIGHTS``, perhaps ``% M N1 N2``, then ``U V`` with any weight and time.

The two sides of a bipartite network are each numbered from 1, and here become L1… and R1….
"""

import re
from collections.abc import Iterator

from wcgref.formats.text.gathering import Named
from wcgref.formats.text.lines import Head, Lines, excerpt, is_count
from wcgref.graphs.simple import SimpleGraph

_KIND = re.compile(r"%\s*+(sym|asym|bip)(?:\s++([a-z]++))?")
_SIZES = re.compile(r"%\s*+(\d{1,30})\s++(\d{1,30})\s++(\d{1,30})", re.A)


def announces(head: Head) -> bool:
    return any(map(_KIND.fullmatch, head.comments))


def read(lines: Lines) -> Iterator[SimpleGraph]:
    comments = lines.head().comments
    if not (kind := next(filter(None, map(_KIND.fullmatch, comments)), None)):
        raise lines.error(1, "expected KONECT's first line, such as '% sym unweighted'")
    if kind[2] == "dynamic":
        raise lines.error(
            1, "a dynamic network adds and removes edges; list those of one moment under '% sym'"
        )
    sides = ("L", "R") if kind[1] == "bip" else ("", "")
    edges = Named(lines)
    m = 0
    if sizes := next(filter(None, map(_SIZES.fullmatch, comments)), None):
        m, first, second = map(int, sizes.groups())
        lines.check_size(2, first + second if sides[0] else max(first, second))
        for side, count in zip(sides, (first, second), strict=True):
            for v in range(count):
                edges.vertex(2, f"{side}{v + 1}")
    for number, text in lines.without_comments():
        cells = text.split(None, 4)
        if not 2 <= len(cells) <= 4 or not all(map(is_count, cells[:2])):
            raise lines.error(number, f"expected two vertices' numbers, found {excerpt(text)}")
        edges.join(number, f"{sides[0]}{int(cells[0])}", f"{sides[1]}{int(cells[1])}")
    if edges.listed < m:
        cause = f"the header promises {m} edges, but {edges.listed} are listed"
        raise lines.error(2, f"{cause}; is the file truncated?")
    if kind[1] == "asym":
        lines.warn(1, "the edges are directed, and their direction is ignored")
    yield edges.graph()
