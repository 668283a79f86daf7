"""The heuristics for tables, which say nothing of their own format.

Each weighs evidence in the same way. A reading that is certain is taken. Where two fit, the
error names both and the option that chooses.
"""
