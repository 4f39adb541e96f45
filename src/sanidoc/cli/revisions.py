"""The commands that issue a dossier and follow it up."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from sanidoc.cli.terminal import (
    AllowOutside,
    Cores,
    Only,
    Out,
    ProjectFolder,
    exit_status,
    finish,
    progress_bar,
)

if TYPE_CHECKING:
    from sanidoc.register.tracking import Standing
    from sanidoc.revisions.following_up import Status

commands = typer.Typer()
Message = Annotated[str, typer.Option("--message", "-m", metavar="TEXT", help="Printed in the documents.")]
Day = Annotated[
    str | None, typer.Option("--date", metavar="DATE", help="Day first, or ISO; today by default.")
]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]


def _print_json(data: object) -> None:
    import json

    typer.echo(json.dumps(data, indent=1))  # ASCII, so that no console's code page can damage it


@commands.command()
def issue(
    folder: ProjectFolder,
    message: Message,
    final: Annotated[bool, typer.Option("--final", help="Issue for construction, as revision 0.")] = False,
    out: Out = None,
    only: Only = None,
    day: Day = None,
    due: Annotated[
        str | None, typer.Option(metavar="DATE", help="When the answer is due; in 14 days by default.")
    ] = None,
    to: Annotated[
        str | None, typer.Option(metavar="NAME", help="The recipient; the client by default.")
    ] = None,
    cores: Cores = None,
    allow_outside: AllowOutside = False,
) -> None:
    """Build, advance each document that changed, and freeze the issue."""
    with exit_status(), progress_bar() as progress:
        from sanidoc import api

        issued = api.issue(
            folder, message, out, final=final, only=only or (), day=day, due=due, recipient=to,
            cores=cores, allow_outside=allow_outside, progress=progress,
        )  # fmt: skip
    for code, revision in issued.revisions.items():
        typer.echo(f"{code}: revisión {revision}")
    if issued.package:
        typer.echo(f"Emisión {issued.number}, lista para enviar: {issued.package}")
    else:
        typer.echo("Sin cambios desde la última emisión: no se emitió nada.")
    finish(issued.report)


def _state(document: "Standing") -> str:
    if not document["revision"]:
        return "sin emitir"
    if document["retirado"]:
        return "retirado"
    return "modificado" if document["modificado"] else "al día"


def _status_lines(status: "Status") -> Iterator[str]:
    width = max((len(row["codigo"]) for row in status["documentos"]), default=0)
    yield f"{'Documento':{width}}  Rev.  Fecha       Estado"
    for row in status["documentos"]:
        notes = [
            _state(row),
            (row["respuesta"] or "").replace("_", " "),
            f"ATRASADO: la respuesta vencía el {row['plazo']}" if row["atrasado"] else "",
        ]
        state = "; ".join(filter(None, notes))
        yield f"{row['codigo']:{width}}  {row['revision'] or '-':4}  {row['fecha'] or '-':10}  {state}"
    for comment in status["comentarios"]:
        resolved = comment["resuelto_en"]
        state = f"resuelto en la revisión {resolved}" if resolved else comment["estado"].lower()
        subject = f"{comment['documento']} rev. {comment['revision']}"
        yield f"Comentario {comment['numero']} a {subject} ({state}): {comment['texto']}"


@commands.command()
def status(
    folder: ProjectFolder,
    as_json: AsJson = False,
    out: Out = None,
    day: Day = None,
    allow_outside: AllowOutside = False,
) -> None:
    """Show each document's revision, changes, answer and delay."""
    with exit_status():
        from sanidoc import api

        found = api.status(folder, out, day=day, allow_outside=allow_outside)
    _print_json(found) if as_json else typer.echo("\n".join(_status_lines(found)))


@commands.command()
def diff(
    folder: ProjectFolder,
    revisions: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[REV [REV]]",
            help="A revision (B, 0) or an issue (E2). By default, the last issue against the working inputs.",
        ),
    ] = None,
    base: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Compare against another copy of the project.")
    ] = None,
    markdown: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also write a Markdown summary.")
    ] = None,
    files: Annotated[bool, typer.Option(help="Write the change report and the tracked Word files.")] = True,
    as_json: AsJson = False,
    out: Out = None,
    allow_outside: AllowOutside = False,
) -> None:
    """Say what changed: inputs, results, checks, quantities, cost, documents."""
    with exit_status():
        from sanidoc import api
        from sanidoc.core.files import write_whole
        from sanidoc.revisions.change_text import lines

        changes = api.diff(
            folder, *(revisions or ()), out=out, base=base, write=files, allow_outside=allow_outside
        )
        if markdown:
            write_whole(markdown, changes.markdown.encode("utf-8"))
    _print_json(changes.data) if as_json else typer.echo("\n".join(lines(changes.data)))
    if changes.files:
        typer.echo(f"\nInforme y archivos con control de cambios: {changes.files[0].parent}", err=as_json)


@commands.command()
def verify(folder: ProjectFolder) -> None:
    """Find any issued file that is missing or altered; exits 1 if one is."""
    with exit_status():
        from sanidoc import api

        faults = api.verify(folder)
    for fault in faults:
        typer.secho(fault, fg="red")
    typer.echo("Lo emitido está dañado." if faults else "Todo lo emitido está íntegro.")
    raise typer.Exit(1 if faults else 0)


@commands.command()
def answer(
    folder: ProjectFolder,
    verdict: Annotated[str, typer.Argument(metavar="ANSWER", help="aprobado, con_comentarios or rechazado.")],
    documents: Annotated[
        list[str], typer.Argument(metavar="CODE...", help="Documents, or whole subprojects.")
    ],
    comment: Annotated[
        list[str] | None, typer.Option(metavar="TEXT", help="A comment; may be repeated.")
    ] = None,
    revision: Annotated[
        str | None, typer.Option(metavar="REV", help="The one answered; the last by default.")
    ] = None,
    day: Day = None,
) -> None:
    """Record the client's answer and comments."""
    with exit_status():
        from sanidoc import api

        comments = api.answer(folder, verdict, documents, comments=comment or (), revision=revision, day=day)
    typer.echo("Respuesta registrada.")
    for row in comments:
        typer.echo(f"Comentario {row['numero']} a {row['documento']}: {row['texto']}")


@commands.command()
def reply(
    folder: ProjectFolder,
    number: Annotated[int, typer.Argument(metavar="N", help="The comment's number.")],
    message: Message,
    out: Out = None,
    allow_outside: AllowOutside = False,
) -> None:
    """Close a comment, after making the change that it asks for."""
    with exit_status():
        from sanidoc import api

        paths = api.reply(folder, number, message, out, allow_outside=allow_outside)
    typer.echo(f"Comentario {number} respondido. Hoja de respuestas: {paths[0]}")
