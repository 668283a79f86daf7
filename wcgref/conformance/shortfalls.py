"""Where pickles of 0.4.0 look for this class."""

from wcgref.conformance.judging.shortfalls import Shortfall

__all__ = ["Shortfall"]
