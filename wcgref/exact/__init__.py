"""The exact tests for insertion, deletion and recognition. specs/theorems.md proves them.

For a pair u, v the names are those of the proofs: ``common`` is I = N(u) ∩ N(v), ``only_u`` is
A = N(u) − N[v], ``only_v`` is B = N(v) − N[u], and the row of a in A is N(a) ∩ B.
"""
