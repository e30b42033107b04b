"""`bushwright wear`."""

from functools import partial
from typing import Annotated

import typer

from bushwright.cli.job_flags import JobCommand, given, refuse_fields, with_field_flags
from bushwright.cli.output import DESIGN_FAILS, console
from bushwright.job.errors import JobError
from bushwright.job.wear_fields import WEAR


class WearCommand(JobCommand):
    fields = WEAR


@partial(with_field_flags, fields=WEAR)
def wear(
    as_json: Annotated[bool, typer.Option("--json", help="Print the API's reply instead of the report.")] = False,
    **fields: str | None,
) -> None:
    """Say whether a worn bearing can stay, and for how long.

    Example:

    bushwright wear --application pin_joint --shaft 50 --worn-clearance 0.6 --new-clearance 0.2 --hours-run 4000

    Exits with 0 if it can stay, 1 if it must be renewed, and 2 for bad input.
    """
    from bushwright.quantities.display import Display
    from bushwright.render.content.wear import STATUS_OF, wear_rows
    from bushwright.render.terminal import readable_finding
    from bushwright.service.wear import assess_wear

    try:
        report = assess_wear(given(fields))
    except JobError as bad:
        refuse_fields(bad, as_json)
    if as_json:
        typer.echo(report.to_json())
    else:
        rows = wear_rows(report.values, Display(report.units))
        console().print(readable_finding(STATUS_OF[report.verdict], report.headline, report.reason, rows, report.notes))
    if report.verdict == "renew":
        raise typer.Exit(DESIGN_FAILS)
