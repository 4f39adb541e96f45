"""The command that starts a project from another program's model."""

from pathlib import Path
from typing import Annotated

import typer

from sanidoc.cli.terminal import exit_status

commands = typer.Typer()


@commands.command("import")
def import_model(
    model: Annotated[Path, typer.Argument(metavar="FILE.inp", help="An EPANET or SWMM model.")],
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder for the new project.")],
) -> None:
    """Start a project from an EPANET or SWMM model, and list what could not be carried over."""
    with exit_status():
        from sanidoc import api

        report = api.import_model(model, folder)
    for path in report.files:
        typer.echo(path)
    for note in report.notes:
        typer.secho(f"AVISO {note}", fg="yellow")
    typer.echo(f'Revise esos archivos y ejecute: sanidoc build "{folder}"')
