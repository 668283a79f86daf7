"""The paper as written: its tree, its layout and its case analysis."""
