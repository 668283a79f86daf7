"""``exact.probes.hole_at`` on adjacency arrays, vertex for vertex."""

import numpy as np

from wcgref.compiled.arrays import DEGREE, LENGTH, adjacent, row, sort
from wcgref.compiled.jit import helper, kernel
from wcgref.compiled.words import LOW, Numbers, Vertices, signed
from wcgref.exact.probes import MOST_SEARCHES

_PART, _QUEUE, _PATH, _SEES, _LAYER, _WAITING, _SEARCH = range(7)
_UNSEEN, _NEAR = 0, -1


def hole_at(entries: Vertices, places: Vertices, u: int) -> list[int]:
    lists = np.zeros((7, len(places) + 1), np.int32)
    length = _hole_at(entries, places, u, lists, np.empty(places[u, DEGREE], np.int64))
    return list(lists[_PATH, :length].tolist())


@helper
def _sees_more(
    entries: Vertices, places: Vertices, a: int, b: int, size: int, lists: Vertices
) -> bool:
    """Whether a has a neighbour in the part that b lacks, by the shorter of two lists."""
    if places[a, LENGTH] > size:
        for i in range(size):
            w = signed(lists[_QUEUE, i])
            if adjacent(entries, places, a, w) and not adjacent(entries, places, b, w):
                return True
        return False
    for entry in row(entries, places, a):
        w = entry >> 1
        is_in_part = not entry & 1 and lists[_PART, w] == lists[_QUEUE, 0] + 1
        if is_in_part and not adjacent(entries, places, b, w):
            return True
    return False


@helper
def _path_between(
    entries: Vertices, places: Vertices, a: int, b: int, size: int, lists: Vertices
) -> int:
    """``exact.paths.shortest_path``, into ``lists[_PATH]`` from place 2 on. Gives its length."""
    part, layer, queue, count = lists[_QUEUE, 0] + 1, lists[_LAYER], lists[_SEARCH], 0
    for i in range(size):
        layer[lists[_QUEUE, i]] = 0
    for entry in row(entries, places, a):
        w = entry >> 1
        if not entry & 1 and lists[_PART, w] == part:
            layer[w] = -1 if adjacent(entries, places, b, w) else 1
            if layer[w] == 1:
                queue[count], count = w, count + 1
    done, end = 0, -1
    while done < count and (end < 0 or layer[queue[done]] < layer[end]):
        x = queue[done]
        done += 1
        for entry in row(entries, places, x):
            w = entry >> 1
            if not entry & 1 and lists[_PART, w] == part and not layer[w]:
                layer[w], queue[count], count = layer[x] + 1, w, count + 1
                if (end < 0 or w < end) and adjacent(entries, places, b, w):
                    end = w
    if end < 0:
        return 0
    lists[_PATH, layer[end] + 1] = end
    for depth in range(layer[end] - 1, 0, -1):
        for entry in row(entries, places, lists[_PATH, depth + 2]):
            w = entry >> 1
            if not entry & 1 and lists[_PART, w] == part and layer[w] == depth:
                lists[_PATH, depth + 1] = w
                break
    return int(layer[end])


@helper
def _take_part(
    entries: Vertices, places: Vertices, first: int, lists: Vertices, rim: Numbers
) -> tuple[int, int]:
    """The component into ``lists[_QUEUE]``, and its neighbours by how much of it they see."""
    lists[_QUEUE, 0], lists[_PART, first], size, done, count = first, first + 1, 1, 0, 0
    while done < size:
        for entry in row(entries, places, lists[_QUEUE, done]):
            w = entry >> 1
            if not entry & 1 and lists[_PART, w] == _UNSEEN:
                lists[_PART, w], lists[_QUEUE, size], size = first + 1, w, size + 1
            elif not entry & 1 and lists[_PART, w] == _NEAR:
                if not lists[_SEES, w]:
                    rim[count], count = w, count + 1
                lists[_SEES, w] += 1
        done += 1
    for i in range(count):
        w = rim[i]
        rim[i], lists[_SEES, w] = (signed(lists[_SEES, w]) << 32) | (LOW - w), 0
    sort(rim, count)
    return size, count


@kernel("i8(i4[::1], i4[:, ::1], i8, i4[:, ::1], i8[::1])")
def _hole_at(entries: Vertices, places: Vertices, u: int, lists: Vertices, rim: Numbers) -> int:
    lists[_PART, u], searches = _NEAR, MOST_SEARCHES
    for entry in row(entries, places, u):
        if not entry & 1:
            lists[_PART, entry >> 1] = _NEAR
    for first in range(len(places)):
        if lists[_PART, first] != _UNSEEN or not places[first, DEGREE]:
            continue
        size, count = _take_part(entries, places, first, lists, rim)
        waiting = 0
        for i in range(count if size > 1 else 0):
            b, apart, kept = LOW - (rim[i] & LOW), 0, 0
            for j in range(waiting):  # The front of the rim is free again, for those apart from b.
                a = signed(lists[_WAITING, j])
                if adjacent(entries, places, b, a):
                    lists[_WAITING, kept], kept = a, kept + 1
                else:
                    rim[apart], apart = a, apart + 1
            lists[_WAITING, kept], waiting = b, kept + 1
            sort(rim, apart)
            for j in range(apart):
                if _sees_more(entries, places, rim[j], b, size, lists):
                    length = _path_between(entries, places, rim[j], b, size, lists)
                    if length:
                        lists[_PATH, 0], lists[_PATH, 1], lists[_PATH, length + 2] = u, rim[j], b
                        return length + 3
                    searches -= 1
                    if not searches:
                        return 0
    return 0
