"""The compiled engine. ``compiled.X`` repeats the plain ``X`` step for step, as a test shows.

A module that ends in ``_sparse`` or ``_local`` is the twin for that kind of input. Those at the top
are shared. Nothing here may be imported until ``engines.choice`` has said that Numba works.
"""
