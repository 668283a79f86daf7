"""Where pickles from before 0.5.0 look for these classes."""

from wcgref.conformance.judging.report import ConformanceReport, Counts, Failure

__all__ = ["ConformanceReport", "Counts", "Failure"]
