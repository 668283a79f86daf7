/* A branch-and-reduce solver for independent sets on up to 128 vertices, speaking the protocol.
 *
 * It has the reductions that Akiba and Iwata use, but for desks and packing, and bounds by cliques
 * and by the linear programme. mutants.py changes it between the two marks. On standard error it
 * says, for each request, how often it took a second branch.
 */
#include <stdio.h>
#include <string.h>
#include <unistd.h>

typedef unsigned __int128 Set;
typedef struct { Set left, row[128]; } Graph;

#define ONE(v) ((Set)1 << (v))
#define EACH(v, set) \
    for (struct { Set rest; } of_##v = {set}; of_##v.rest; of_##v.rest &= of_##v.rest - 1) \
        for (int v = first(of_##v.rest), once = 1; once; once = 0)

static int first(Set s) {
    return (unsigned long long)s ? __builtin_ctzll(s) : 64 + __builtin_ctzll(s >> 64);
}
static int size(Set s) { return __builtin_popcountll(s) + __builtin_popcountll(s >> 64); }
static Set near(const Graph *g, int v) { return g->row[v] & g->left; }
static Set closed(const Graph *g, int v) { return near(g, v) | ONE(v); }
static long second_branches;

/* A largest independent set, if it has more than `beat` vertices. Otherwise any. */
static Set solve(const Graph *g, int beat);

/* CHANGES BEGIN */
static Set around(const Graph *g, Set s) {
    Set found = 0;
    EACH(v, s) found |= near(g, v);
    return found & ~s;
}

static int is_clique(const Graph *g, Set s) {
    EACH(v, s) if (s & ~closed(g, v)) return 0;
    return 1;
}

static Set without(const Graph *g, Set gone, int beat) {
    Graph h = *g;
    h.left &= ~gone;
    return solve(&h, beat);
}

static Set taking(const Graph *g, Set s, int beat) {
    return s | without(g, s | around(g, s), beat - size(s));
}

/* Either `inner` or all of `outer`, which has one vertex more, is in some largest set. */
static Set folding(const Graph *g, Set inner, Set outer, int beat) {
    Graph h = *g;
    int v = first(inner);
    h.row[v] = around(g, outer) & ~inner;
    EACH(u, h.row[v]) h.row[u] |= ONE(v);
    h.left = (h.left & ~(inner | outer)) | ONE(v);
    Set s = solve(&h, beat - size(inner));
    return s & ONE(v) ? (s & ~ONE(v)) | outer : s | inner;
}

/* The neighbours of v but u are a clique, so u or v is in some largest set. */
static Set through_funnel(const Graph *g, int u, int v, int beat) {
    Graph h = *g;
    Set a = near(g, u) & ~closed(g, v), b = near(g, v) & ~closed(g, u);
    EACH(x, a) h.row[x] |= b;
    EACH(x, b) h.row[x] |= a;
    h.left &= ~(closed(g, u) & closed(g, v));
    Set s = solve(&h, beat - 1);
    return s | (s & b ? ONE(u) : ONE(v));
}

static int is_unconfined(const Graph *g, int v) {
    for (Set s = ONE(v);;) {
        Set border = around(g, s), next = 0;
        EACH(u, border) {
            if (size(near(g, u) & s) != 1) continue;
            Set outside = near(g, u) & ~(s | border);
            if (size(outside) == 0) return 1;
            if (size(outside) == 1) next = outside;
        }
        if (!next) return 0;
        s |= next;
    }
}

static int augments(const Graph *g, int v, int *mate, Set *seen) {
    EACH(u, near(g, v)) {
        if (*seen & ONE(u)) continue;
        *seen |= ONE(u);
        if (mate[u] < 0 || augments(g, mate[u], mate, seen)) {
            mate[u] = v;
            return 1;
        }
    }
    return 0;
}

/* The vertices that the linear programme takes whole, by a matching in the double cover. */
static Set taken_by_programme(const Graph *g) {
    int mate[128];
    Set reached = 0, seen;
    EACH(v, g->left) mate[v] = -1;
    EACH(v, g->left) if (seen = 0, !augments(g, v, mate, &seen)) reached |= ONE(v);
    seen = 0;
    EACH(v, reached) augments(g, v, mate, &seen);
    EACH(u, seen) reached |= ONE(mate[u]);
    return reached & ~seen;
}

static int cliques_to_cover(const Graph *g) {
    int count = 0;
    for (Set rest = g->left; rest; count += 1) {
        for (Set open = rest; open; open &= near(g, first(open))) rest &= ~ONE(first(open));
    }
    return count;
}

static Set branching(const Graph *g, int beat) {
    int bound = cliques_to_cover(g), v = first(g->left);
    if (bound > size(g->left) / 2) bound = size(g->left) / 2;
    if (bound <= beat) return 0;
    EACH(u, g->left) if (size(near(g, u)) > size(near(g, v))) v = u;
    Set mirrors = 0;
    EACH(u, around(g, closed(g, v))) if (is_clique(g, near(g, v) & ~near(g, u))) mirrors |= ONE(u);
    Set best = without(g, ONE(v) | mirrors, beat);
    if (size(best) > beat) beat = size(best);
    if (beat >= bound) return best;
    second_branches++;
    Set other = taking(g, ONE(v), beat);
    return size(other) > size(best) ? other : best;
}

static Set solve(const Graph *g, int beat) {
    if (!g->left) return 0;
    EACH(v, g->left) if (size(near(g, v)) <= 1) return taking(g, ONE(v), beat);
    EACH(v, g->left) EACH(u, near(g, v)) {
        if (!(closed(g, u) & ~closed(g, v))) return without(g, ONE(v), beat);
    }
    EACH(v, g->left) if (is_unconfined(g, v)) return without(g, ONE(v), beat);
    Set whole = taken_by_programme(g);
    if (whole) return taking(g, whole, beat);
    EACH(v, g->left) if (size(near(g, v)) == 2) return folding(g, ONE(v), near(g, v), beat);
    EACH(v, g->left) if (size(near(g, v)) == 3) EACH(u, g->left) {
        if (u == v || near(g, u) != near(g, v)) continue;
        Set twins = ONE(u) | ONE(v);
        EACH(x, near(g, v)) if (near(g, x) & near(g, v)) return taking(g, twins, beat);
        return folding(g, twins, near(g, v), beat);
    }
    EACH(v, g->left) EACH(u, near(g, v)) {
        if (is_clique(g, near(g, v) & ~ONE(u))) return through_funnel(g, u, v, beat);
    }
    Set part = ONE(first(g->left));
    while (around(g, part)) part |= around(g, part);
    if (part == g->left) return branching(g, beat);
    Set s = without(g, g->left & ~part, 0);
    return s | without(g, part, beat - size(s));
}
/* CHANGES END */

int main(void) {
    char operation[64];
    for (int n, m; scanf("%63s", operation) == 1; fflush(stdout)) {
        if (strcmp(operation, "independent-set") || scanf("%d %d", &n, &m) != 2 || n > 128) {
            if (scanf("%*[^\n]") == EOF) return 1;
            puts("skip");
            continue;
        }
        Graph g = {0};
        for (int v = 0; v < n; v++) g.left |= ONE(v);
        for (int u, v; m-- && scanf("%d %d", &u, &v) == 2;) g.row[u] |= ONE(v), g.row[v] |= ONE(u);
        second_branches = 0;
        alarm(2);
        Set s = solve(&g, 0);
        alarm(0);
        printf("set");
        EACH(v, s) printf(" %d", v);
        printf("\n");
        fprintf(stderr, "%ld\n", second_branches);
    }
    return 0;
}
