"""index.html: one self-contained page that lists the dossier, or the contents of an issue's ZIP."""

from collections.abc import Iterable, Sequence
from datetime import date

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from sanidoc.build.records import Manifest
from sanidoc.core.files import TEMPLATES
from sanidoc.core.spanish import number, short_date
from sanidoc.register.records import Issue
from sanidoc.register.register import Register
from sanidoc.register.tracking import ANSWERS, Standing, answer_to, replies, standing
from sanidoc.render.control import Revision
from sanidoc.render.request import ProjectFacts


class _SentIssue(Issue):
    papeles: list[str]  # paths of its papers and its ZIP


class _AnsweredRevision(Revision):
    respuesta: str | None


class _DocumentState(Standing):
    historial: list[_AnsweredRevision]


def _page(name: str, **context: object) -> bytes:
    loader = FileSystemLoader(TEMPLATES / "indice", encoding="utf-8")
    environment = Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters |= {
        "n": number,
        "dia": lambda day: short_date(date.fromisoformat(day)) if day else "–",
    }
    return environment.get_template(name).render(context).encode("utf-8")


def _answered_history(register: Register, code: str) -> list[_AnsweredRevision]:
    rows: list[_AnsweredRevision] = []
    for row in register.history(code):
        answer = answer_to(register, code, row["revision"])
        rows.append({**row, "respuesta": ANSWERS[answer["resultado"]] if answer else None})
    return rows


def index_page(
    manifest: Manifest, files: Sequence[str], register: Register, sent: Sequence[Iterable[str]]
) -> bytes:
    """`sent` has the paths of what went out with each issue."""
    issues: list[_SentIssue] = [
        {**issue, "papeles": list(papers)} for issue, papers in zip(register.issues, sent, strict=True)
    ]
    states: dict[str, _DocumentState] = {
        row["codigo"]: {**row, "historial": _answered_history(register, row["codigo"])}
        for row in standing(register, manifest["documentos"])
    }
    extras: dict[str, list[str]] = {}
    for name in sorted(files):
        if "/calculo/" in name or name.endswith(".inp"):
            extras.setdefault(name.split("/")[0], []).append(name)
    return _page(
        "index.html.j2",
        **manifest,
        emisiones=issues,
        estados=states,
        comentarios=replies(register),
        calculos=extras,
    )


def package_page(project: ProjectFacts, issue: Issue, papers: Sequence[str]) -> bytes:
    return _page("envio.html.j2", proyecto=project, emision=issue, papeles=papers)
