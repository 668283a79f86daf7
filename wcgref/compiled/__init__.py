"""The compiled engine. Each kernel repeats a plain twin step for step, and a test holds it to that.

Only ``engines`` may be imported without Numba. Everything else is reached through it.
"""
