"""The fault of a program that ended when it should have answered."""

from wcgref.conformance.protocol import Fault
from wcgref.runtime.complaints import complaint_in
from wcgref.runtime.programs import ending


def crash(status: int | None, stdout: str, stderr: str) -> Fault:
    """A status of None is for a program that still runs, with its output closed."""
    how = "closed its standard output" if status is None else ending(status)
    why = complaint_in(status or 0, stdout, stderr)
    fault = Fault("crash", how + (f": {why.line[:200]!r}" if why.line else ""), (how, *why.cause))
    fault.status, fault.complaint = status, why
    return fault
