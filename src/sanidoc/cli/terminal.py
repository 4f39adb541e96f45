"""What every command shares: its arguments, its progress bar, its findings and its exit status."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from sanidoc.api import Report

ProjectFolder = Annotated[Path, typer.Argument(metavar="DIR", help="The folder that holds proyecto.yaml.")]
Out = Annotated[Path | None, typer.Option(help="Where the dossier goes; outputs/<codigo> by default.")]
Cores = Annotated[int | None, typer.Option("--cores", "-c", min=1, help="Cores to use; all by default.")]
Only = Annotated[
    list[str] | None, typer.Option(metavar="SUB", help="This subproject alone; may be repeated.")
]
AllowOutside = Annotated[
    bool, typer.Option("--allow-outside", help="Let the project read files outside its folder.")
]
Junit = Annotated[Path | None, typer.Option(metavar="FILE", help="Also write the findings as JUnit XML.")]
_COLOURS = {"no_cumple": "red", "justificado": "yellow", "aviso": "yellow", "cumple": "green"}


@contextmanager
def exit_status() -> Iterator[None]:
    """Turns each kind of failure into its message and its status."""
    from sanidoc.core.errors import InputError, InternalError, system_problem

    try:
        yield
    except (InputError, OSError) as error:
        problems = error.problems if isinstance(error, InputError) else [system_problem(error)]
        for problem in problems:
            typer.secho(f"ERROR {problem}", fg="red", err=True)
        typer.echo(
            f"{len(problems)} {'error' if len(problems) == 1 else 'errores'}; no se cambió nada.", err=True
        )
        raise typer.Exit(2) from None
    except KeyboardInterrupt:
        typer.echo("Interrumpido. La próxima ejecución continúa desde aquí.", err=True)
        raise typer.Exit(130) from None
    except Exception as error:
        import traceback

        detail = str(error) if isinstance(error, InternalError) else traceback.format_exc()
        typer.echo(f"Error interno de sanidoc; no se debe a sus datos.\n{detail}", err=True)
        raise typer.Exit(3) from None


@contextmanager
def progress_bar() -> Iterator[Callable[[str, int], None]]:
    """A bar on a terminal; a line per job in a log."""
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeElapsedColumn

    console = Console(stderr=True)
    columns = (
        BarColumn(),
        MofNCompleteColumn(),
        TimeElapsedColumn(),
        TextColumn("{task.description}", markup=False),
    )
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task("Leyendo el proyecto", total=None)

        def advance(job: str, expected: int) -> None:
            done = int(bar.tasks[0].completed) + 1
            name = "publicación" if job.startswith("dossier/") else " ".join(job.split("/")[1::-1])
            bar.update(task, completed=done, total=max(done, expected), description=name)
            if job.startswith("dossier/"):  # an issue builds twice
                bar.reset(task, total=None, description="")
            if not console.is_terminal:
                typer.echo(f"[{done}/{max(done, expected)}] {name}", err=True)

        yield advance


def finish(report: "Report", junit: Path | None = None) -> None:
    if junit:
        with exit_status():
            from sanidoc.cli.junit import junit_xml
            from sanidoc.core.files import write_whole

            write_whole(junit, junit_xml(report.subprojects))
    for tone, line in report.lines():
        typer.secho(line, fg=_COLOURS.get(tone))
    raise typer.Exit(0 if report.passes else 1)
