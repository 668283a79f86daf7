"""Studies of the paper: its case analysis, its risk in practice, and its open problem."""
