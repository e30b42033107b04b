"""The `bushwright` command. Each command imports its own machinery when it runs, so that all start quickly."""

from typing import Annotated

import typer

from bushwright import __version__
from bushwright.cli.calc import calc
from bushwright.cli.database import backup, designs, restore
from bushwright.cli.job_flags import JobCommand
from bushwright.cli.propose import ProposeCommand, propose
from bushwright.cli.schedule import schedule
from bushwright.cli.serve import serve
from bushwright.cli.shafts import ShaftsCommand, shafts
from bushwright.cli.wear import WearCommand, wear

# A traceback with local variables could print a database password.
app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)


def _print_version(asked: bool) -> None:
    if asked:
        typer.echo(f"Bushwright {__version__}")
        raise typer.Exit


@app.callback()
def main(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Design plain bearings by their vendors' methods."""


app.command()(serve)
app.command(cls=JobCommand)(calc)
app.command(cls=JobCommand)(schedule)
app.command(cls=ProposeCommand)(propose)
app.command(cls=ShaftsCommand)(shafts)
app.command(cls=WearCommand)(wear)
app.command()(backup)
app.command()(restore)
app.add_typer(designs, name="designs")
