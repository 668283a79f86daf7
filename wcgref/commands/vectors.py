"""``wcgref vectors``."""

from typing import Annotated

from typer import Option

from wcgref.commands import options
from wcgref.conformance.requests.vectors import SOLVER_FILE, USUAL_FILE, checked_edition
from wcgref.errors import ArgumentError
from wcgref.formats.writing import file_or_standard_output


def vectors(
    schema: Annotated[bool, Option("--schema", help="Write their JSON Schema instead.")] = False,
    rebuild: Annotated[
        bool, Option("--rebuild", help="Compute them afresh, with the oracle's answers.")
    ] = False,
    solvers: Annotated[bool, Option("--solvers", help="Write those for solvers instead.")] = False,
    edition: options.Edition = None,
    output: options.Output = None,
) -> None:
    """Write the conformance suite's fixed vectors as JSON.

    \b
    Examples:
      wcgref vectors -o vectors.json
      wcgref vectors --rebuild -o specs/vectors/vectors.json
    """
    file, edition = SOLVER_FILE if solvers else USUAL_FILE, checked_edition(edition)
    file.check_has(edition)
    if schema and rebuild:
        raise ArgumentError("the schema is not computed, so --rebuild has no meaning for it")
    with file_or_standard_output(output) as sink:
        make = file.rebuilt if rebuild else file.shipped
        sink.write(file.schema() if schema else make(edition))
