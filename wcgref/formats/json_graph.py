"""Our JSON: an object for each graph, written one to a line."""

import json
from collections.abc import Iterable, Iterator
from itertools import chain

from wcgref.errors import FormatError
from wcgref.formats.lines import Line, Lines, excerpt
from wcgref.formats.names import json_name
from wcgref.graphs.convert import unless_indices
from wcgref.graphs.simple import SimpleGraph

FORMAT = "wcgref-graph"
VERSION = 1


def _int_if_whole(text: str) -> int | float:
    number = float(text)
    return int(number) if number.is_integer() and abs(number) < 2**53 else number


_DECODER = json.JSONDecoder(parse_float=_int_if_whole)


def read(lines: Lines) -> Iterator[SimpleGraph]:
    for number, value in _values(lines):
        for item in value if isinstance(value, list) else [value]:
            yield _graph(item, number, lines)


def _values(lines: Lines) -> Iterator[tuple[int, object]]:
    """Stream while each line is a whole value; from the first that is not, read to the end."""
    source = lines.without_comments()
    for line in source:
        try:
            value = _DECODER.decode(line.text)
        except (ValueError, RecursionError):
            yield from _values_across_lines(list(chain([line], source)), lines)
        else:
            yield line.number, value


def _values_across_lines(rest: list[Line], lines: Lines) -> Iterator[tuple[int, object]]:
    text = "\n".join(line.text.strip() for line in rest)
    position = row = 0
    while position < len(text):
        try:
            value, end = _DECODER.raw_decode(text, position)
        except json.JSONDecodeError as error:
            cause = "it is truncated" if error.pos >= len(text) else error.msg
            raise lines.error(rest[error.lineno - 1].number, f"malformed JSON: {cause}") from None
        except (ValueError, RecursionError):
            cause = "malformed JSON: a number is too long, or the nesting too deep"
            raise lines.error(rest[row].number, cause) from None
        yield rest[row].number, value
        while end < len(text) and text[end].isspace():
            end += 1
        row += text.count("\n", position, end)
        position = end


def _graph(value: object, number: int, lines: Lines) -> SimpleGraph:
    def bad(key: str, expected: str, found: object) -> FormatError:
        return lines.error(
            number, f'"{key}" must be {expected}, found {excerpt(json.dumps(found))}'
        )

    if not isinstance(value, dict) or not {"n", "edges"} <= value.keys():
        raise lines.error(number, 'expected a JSON object with the keys "n" and "edges"')
    for key, expected in (("format", FORMAT), ("version", VERSION)):
        if value.get(key, expected) != expected:
            raise bad(key, f"{json.dumps(expected)} for this release", value[key])
    if value.get("directed"):
        raise lines.directed(number, 'remove the key "directed"')
    n, edges, names = value["n"], value["edges"], value.get("names")
    if type(n) is not int or n < 0:
        raise bad("n", "a whole number, at least 0", n)
    if not isinstance(edges, list):
        raise bad("edges", "a list", edges)
    lines.check_size(number, n, len(edges))
    for pair in edges:
        is_pair = isinstance(pair, list) and len(pair) == 2
        if not is_pair or not all(type(end) is int and 0 <= end < n for end in pair):
            raise bad("edges", f"pairs of numbers from 0 to {n - 1}", pair)
    if names is not None:
        plain = isinstance(names, list) and all(type(name) in (int, str) for name in names)
        if not plain or not len(names) == len(set(names)) == n:
            raise bad("names", f"{n} different strings or integers", names)
        names = unless_indices(names)
    return SimpleGraph.merged(n, edges, names, lines.where(number))


def write(graph: SimpleGraph) -> Iterable[str]:
    record = {"format": FORMAT, "version": VERSION, "n": graph.n, "edges": graph.edges}
    if graph.names is not None:
        record["names"] = names = list(map(json_name, graph.names))
        if len(set(names)) < graph.n:
            raise FormatError("two vertex names read the same as text, so JSON would mix them")
    return [json.dumps(record)]
