/* A template for an adapter: replace is_weakly_chordal with a call to your own code.
 *
 *     cc -O2 -o minimal specs/adapters/minimal.c
 *     wcgref conform -- ./minimal
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int n;
static char *matrix;
#define ADJACENT(u, v) matrix[(size_t)(u) * n + (v)]

/* Adjacency in the graph (side 1) or in its complement (side 0). */
static int joined(int side, int u, int v) { return u != v && ADJACENT(u, v) == side; }

/* A hole on the edge b-c: a path from a neighbour a of b alone, through vertices that miss both,
 * to a neighbour of c alone that misses a. */
static int hole_from(int side, int a, int b, int c) {
    int queue[n], count = 0;
    char seen[n];
    memset(seen, 0, n);
    queue[count++] = a;
    for (int done = 0; done < count; done++)
        for (int x = 0; x < n; x++) {
            if (seen[x] || x == b || !joined(side, queue[done], x) || joined(side, b, x)) continue;
            seen[x] = 1;
            if (!joined(side, c, x)) queue[count++] = x;
            else if (!joined(side, a, x)) return 1;
        }
    return 0;
}

static int is_weakly_chordal(void) {
    for (int side = 1; side >= 0; side--)
        for (int b = 0; b < n; b++)
            for (int c = 0; c < b; c++)
                for (int a = 0; a < n && joined(side, b, c); a++)
                    if (a != c && joined(side, a, b) && !joined(side, a, c)
                        && hole_from(side, a, b, c))
                        return 0;
    return 1;
}

int main(void) {
    char operation[64];
    while (scanf("%63s", operation) == 1) {
        int changes = strcmp(operation, "insert") == 0 || strcmp(operation, "delete") == 0;
        if (!changes && strcmp(operation, "recognize") != 0) {
            if (scanf("%*[^\n]") == EOF) return 1;
            puts("skip");
        } else {
            int u = 0, v = 0, m;
            if (changes && scanf("%d %d", &u, &v) != 2) return 1;
            if (scanf("%d %d", &n, &m) != 2 || !(matrix = calloc((size_t)n * n + 1, 1))) return 1;
            for (int a, b; m > 0; m--) {
                if (scanf("%d %d", &a, &b) != 2) return 1;
                ADJACENT(a, b) = ADJACENT(b, a) = 1;
            }
            if (changes) ADJACENT(u, v) = ADJACENT(v, u) = strcmp(operation, "insert") == 0;
            puts(is_weakly_chordal() ? "yes" : "no");
            free(matrix);
        }
        fflush(stdout); /* Without this the reply stays in a buffer. */
    }
    return 0;
}
