"""The weakly chordal graphs of a stream of graph6."""

import re
from collections.abc import Iterator

from wcgref.engines.choice import Engine, compiles_filtering, is_loaded
from wcgref.engines.recognition import is_weakly_chordal
from wcgref.formats.graph6 import Decoder, to_graph6
from wcgref.formats.text.lines import COMMENT_MARKS, Line, Lines

_LONGEST_SIFTED = 318
"""A line of graph6 on 62 vertices."""
_NOT_ASCII = re.compile("[^\0-\x7f]")


def filter_graph6(lines: Lines, engine: Engine) -> Iterator[tuple[bytes, int]]:
    """The weakly chordal graphs in graph6, and how many graphs each piece stands for.

    A piece is never held back for lines that have not yet come.
    """
    decoder = Decoder(lines)

    def judged(line: Line) -> Iterator[tuple[bytes, int]]:
        if not line.text.startswith(COMMENT_MARKS) and (graph := decoder.graph_on(line)):
            lines.deliver_remarks()
            # A stream of small graphs has a kernel of its own, so this one is not loaded for them.
            passes = is_weakly_chordal(graph, engine if graph.n > 62 else for_small)
            yield f"{to_graph6(graph)}\n".encode() if passes else b"", 1

    lines_met = 0
    for block in lines.blocks(decoder.longest):
        for_small: Engine = (
            "auto" if engine != "python" and is_loaded("exact.peeling") else "python"
        )
        lines_met += block.text.count("\n")
        is_short = 0 < len(block.text) <= _LONGEST_SIFTED * block.text.count("\n")
        if not is_short or not compiles_filtering(engine, lines_met):
            for line in lines.split(block):
                yield from judged(line)
            continue
        from wcgref.compiled.engines.filtering import Sieve

        text, number, position = block.text, block.number, 0
        sieve = Sieve((text if text.isascii() else _NOT_ASCII.sub("!", text)).encode())
        while position < len(text):
            kept, count, end = sieve.run(position)
            if count:
                yield kept, count
                # Incremental sparse6 on the next line would start from the last of these.
                decoder.remember(text[text.rfind("\n", 0, end - 1) + 1 : end - 1])
            number, position = number + count, text.find("\n", end) + 1 or len(text)
            for line in lines.split(Line(number, text[end:position])):
                yield from judged(line)
            number += 1
