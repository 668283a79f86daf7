"""The first runs of a shrink: how the command fails, and whether that is a sign of anything."""

from dataclasses import replace

from wcgref.errors import ArgumentError, warn
from wcgref.graphs.simple import SimpleGraph
from wcgref.shrinking.files import Form, Original
from wcgref.shrinking.likeness import Ending, Heed, Target, are_alike
from wcgref.shrinking.trials import Command

_WRITTEN_SINCE_0_5 = ("pace", "metis", "mtx")
"""For these a command got graph6 from earlier releases, or JSON if there were weights."""


def target_of(command: Command, original: Original, form: Form) -> Target:
    """Raises ArgumentError where shrinking would keep some other failure than the user's."""
    graph, ours = original.graph, (form.name, form.content(original.graph))
    theirs = ours if form.is_asked_for else (original.name, original.content)
    first, again = command.on_file(*theirs), command.on_file(*theirs)
    on_nothing = command.on(form, _first_edges(graph, 0))
    heed = _heed_for(command, form, graph, first, again, on_nothing)
    if not are_alike(first, again, heed):
        warn("the command did not end in the same way twice, so the result may not fail")
    elif ours != theirs and not are_alike(first, on_ours := command.on_file(*ours), heed):
        _weigh_the_difference(original, form, first, on_ours, on_nothing)
        first = on_ours
    if command.match and not first.complaint.cause:
        cause = f"the output on the original does not match --match {command.match.pattern!r}"
        raise ArgumentError(f"{cause}; the command {first.story}")
    if graph.n and are_alike(first, on_nothing, heed):
        _weigh_an_earlier_format(command, original, form)
        warn("it ends in that way on the empty graph too; is that the failure that you mean?")
    return Target(first, heed)


def forms_for(command: Command, original: Original, form: Form) -> list[Form]:
    """A list that is numbered 1 to n keeps its numbers if it can, and closes their gaps after."""
    kept = form.with_its_numbers_kept()
    return [kept, form] if kept and not _minds_gaps(command, kept, original.graph.n) else [form]


def _minds_gaps(command: Command, form: Form, n: int) -> bool:
    """Whether one edge always ends otherwise if its ends are not called 1 and 2.

    A command that looks for certain vertices ends otherwise only on some.
    """
    n = max(n, 3)
    plain, *others = (
        command.on(form, SimpleGraph(2, [(0, 1)], names))
        for names in ((1, 2), (1, n), (2, n), (n - 1, n))
    )
    return not any(are_alike(plain, other) for other in others)


def _heed_for(
    command: Command, form: Form, graph: SimpleGraph, first: Ending, again: Ending, nothing: Ending
) -> Heed:
    """A script that exits 0 has judged for itself.

    But a program may report an error and still exit 0, as under a sanitizer. It is known by
    exiting 0 on the empty graph too, or on one edge with no report.
    """
    if first.status == 0 and not command.match:
        if not first.complaint.places:
            return Heed.NOTHING
        if nothing.status == 0:
            return Heed.PLACES_AND_NAMES
        status, complaint, _ = command.on(form, _first_edges(graph, 1))
        return Heed.PLACES_AND_NAMES if status == 0 and not complaint.places else Heed.NOTHING
    has_steady_words = first.complaint.words == again.complaint.words
    return Heed.EVERYTHING if has_steady_words else Heed.PLACES_AND_NAMES


def _first_edges(graph: SimpleGraph, count: int) -> SimpleGraph:
    kept = sorted({v for edge in graph.edges[:count] for v in edge})
    weights = graph.weights and [graph.weights[v] for v in kept]
    return replace(graph.induced(kept), names=graph.names and graph.named(kept), weights=weights)


def _weigh_the_difference(
    original: Original, form: Form, theirs: Ending, ours: Ending, nothing: Ending
) -> None:
    """The command ends otherwise on the same graph as we write it."""
    facts = (
        f"on your file the command {theirs.story}, "
        f"but on the same graph as we write it in {form.format.name} it {ours.story}"
    )
    # A plain complaint about a file may well quote a part of it, so here words do not count.
    is_as_on_nothing = are_alike(ours, nothing, Heed.PLACES_AND_NAMES)
    if form.is_the_originals:
        if is_as_on_nothing or not are_alike(theirs, ours, Heed.PLACES_AND_NAMES):
            cause = "it depends on something else in the file, or needs another --format"
            raise ArgumentError(f"{facts}; {cause}")
    elif is_as_on_nothing:
        raise ArgumentError(
            f"{facts}, as on the empty graph; so it cannot read what we write. We do not write "
            f"{original.format.name}; if it reads another format, name that with --format"
        )
    warn(f"{facts}; that is what is shrunk")


def _weigh_an_earlier_format(command: Command, original: Original, form: Form) -> None:
    """The command cannot tell the graph from nothing. Can it in the format that it used to get?"""
    if form.was_named or form.format.name not in _WRITTEN_SINCE_0_5:
        return
    graph, earlier = original.graph, Form(original, original.plain_format.name)
    on_it, on_nothing = (command.on(earlier, each) for each in (graph, _first_edges(graph, 0)))
    if not are_alike(on_it, on_nothing, Heed.PLACES_AND_NAMES):
        name = earlier.format.name
        raise ArgumentError(
            f"in {form.format.name} the command ends on your graph as on the empty one, but in "
            f"{name} it does not; if it reads {name}, pass --format {name}"
        )
