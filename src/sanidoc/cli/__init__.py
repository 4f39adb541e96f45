"""The command line. Imports stay inside the commands, so that `--help` answers at once."""

import io
import os
import sys

import typer

from sanidoc.cli import dossier, revisions
from sanidoc.core.memory import collect_seldom

app = typer.Typer(
    help="Calculate a sanitary-engineering project and write its dossier in Word and PDF.",
    epilog="Exit status: 0 done; 1 done, but a design check fails; 2 bad input or refused; 3 internal error.",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)
app.add_typer(dossier.commands)
app.add_typer(revisions.commands)


def _print_version(asked: bool) -> None:
    if asked:
        from sanidoc import __version__

        typer.echo(f"sanidoc {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: bool = typer.Option(
        False, "--version", callback=_print_version, is_eager=True, help="Print the version."
    ),
) -> None:
    pass


def main() -> None:
    if sys.getfilesystemencoding() != "utf-8":  # never on Windows; without this, «Ñuñoa» could name no file
        os.environ.update(
            PYTHONUTF8="1", PYTHONIOENCODING=os.environ.get("PYTHONIOENCODING") or sys.stdout.encoding
        )
        os.execv(sys.executable, [sys.executable, "-P", "-m", "sanidoc", *sys.argv[1:]])
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a legacy console lacks ≥ and ³
            stream.reconfigure(errors="replace")
    collect_seldom()
    app(prog_name="sanidoc")
