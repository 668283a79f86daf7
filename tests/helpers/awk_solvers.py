"""Right solvers for tiny graphs, by brute force in awk, which print as the test tells them to."""

# Each reader leaves n, the weights w and the pairs e, with the vertices numbered from 1.
READERS = {
    "dimacs": "/^p/ { n = $3 } /^n/ { w[$2] = $3 } /^e/ { e[$2, $3] }",
    "pace": "/^p td / { n = $3; next } { e[$1, $2] }",
    "metis": "NR == 1 { n = $1; k = $3 == 10; next }"
    "{ if (k) w[NR - 1] = $1; for (i = 1 + k; i <= NF; i++) e[NR - 1, $i] }",
    "mtx": "NR == 2 { n = $1 } NR > 2 { e[$1, $2] }",
    "pairs": "!/^[0-9]+ [0-9]+$/ { exit 3 } { e[$1 + 1, $2 + 1]; if ($2 >= n) n = $2 + 1 }",
}
READERS["ncol"] = READERS["pairs"]

_SHARED = """
function has(s, v) { return int(s / 2 ^ (v - 1)) %% 2 }
function clash(u, v) { return (((u, v) in e) || ((v, u) in e)) != %d }
END {
    for (p in e) { m++; split(p, x, SUBSEP); touched[x[1]]; touched[x[2]] }
    for (v = 1; v <= n; v++) if (!(v in touched)) lonely = 1
}
"""
# It leaves the optimum `best`, the set as bits in `found`, in c[1..size], and in the text `list`.
_SET = """
END {
    best = -1
    for (s = 0; s < 2 ^ n; s++) {
        ok = 1; sum = 0
        for (v = 1; v <= n; v++) if (has(s, v)) {
            sum += v in w ? w[v] : 1
            for (u = 1; u < v; u++) if (has(s, u) && clash(u, v)) ok = 0
        }
        if (ok && sum > best) { best = sum; found = s }
    }
    if (%d) {
        found = 2 ^ n - 1 - found; best = -best
        for (v = 1; v <= n; v++) best += v in w ? w[v] : 1
    }
    for (v = 1; v <= n; v++) if (has(found, v)) { c[++size] = v; list = list " " v }
"""
# It leaves the number of parts `best`, and each vertex's in part[1..n] and in the text `list`.
_PARTS = """
function fill(v,  k, u, ok) {
    if (v > n) return 1
    for (k = 1; k <= best; k++) {
        ok = 1
        for (u = 1; u < v; u++) if (part[u] == k && clash(u, v)) ok = 0
        part[v] = k
        if (ok && fill(v + 1)) return 1
    }
    return 0
}
END {
    for (best = 0; !fill(1); best++);
    for (v = 1; v <= n; v++) list = list " " part[v]
"""


def solver(format, operation, printing):
    is_parts = operation in ("coloring", "clique-cover")
    search = _PARTS if is_parts else _SET % ("vertex-cover" in operation)
    return ["awk", READERS[format] + _SHARED % ("clique" in operation) + search + printing + "\n}"]
