"""Every weakly chordal graph on a few vertices, up to isomorphism."""
