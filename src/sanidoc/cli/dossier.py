"""The commands that start, import, check and build a project."""

from pathlib import Path
from typing import Annotated

import typer

from sanidoc.cli.terminal import (
    AllowOutside,
    Cores,
    Junit,
    Only,
    Out,
    ProjectFolder,
    exit_status,
    finish,
    progress_bar,
)

commands = typer.Typer()


@commands.command()
def init(
    folder: ProjectFolder,
    example: Annotated[str | None, typer.Option(metavar="NAME", help="huechupin by default.")] = None,
    workbook: Annotated[
        bool, typer.Option("--workbook", help="Write the tables as one Excel workbook.")
    ] = False,
    ci: Annotated[
        list[str] | None, typer.Option(metavar="HOST", help="Add CI files: github or gitlab.")
    ] = None,
) -> None:
    """Copy an example to edit, with its precios.csv."""
    with exit_status():
        from sanidoc import api

        for path in api.init(folder, example=example, workbook=workbook, ci=ci or ()):
            typer.echo(path)
    typer.echo(f'Edite esos archivos y ejecute: sanidoc build "{folder}"')


@commands.command()
def check(folder: ProjectFolder, junit: Junit = None, allow_outside: AllowOutside = False) -> None:
    """Validate, calculate and print the findings. Writes nothing."""
    with exit_status():
        from sanidoc import api

        report = api.check(folder, allow_outside=allow_outside)
    finish(report, junit)


@commands.command()
def build(
    folder: ProjectFolder,
    snakemake_args: Annotated[
        list[str] | None, typer.Argument(metavar="[-- SNAKEMAKE ARGS]", help="Passed to Snakemake.")
    ] = None,
    out: Out = None,
    cores: Cores = None,
    only: Only = None,
    junit: Junit = None,
    allow_outside: AllowOutside = False,
) -> None:
    """Calculate and write the dossier, redoing only what changed."""
    with exit_status(), progress_bar() as progress:
        from sanidoc import api

        report = api.build(
            folder, out, cores=cores, only=only or (), allow_outside=allow_outside,
            snakemake_args=snakemake_args or (), progress=progress,
        )  # fmt: skip
    if report:
        finish(report, junit)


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
