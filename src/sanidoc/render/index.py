"""index.html: one self-contained page that lists the dossier, or the contents of an issue's ZIP."""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from sanidoc.core.files import TEMPLATES
from sanidoc.core.spanish import number, short_date

Row = Mapping[str, Any]


def _page(name: str, **context: Any) -> bytes:
    loader = FileSystemLoader(TEMPLATES / "indice", encoding="utf-8")
    environment = Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters |= {
        "n": number,
        "dia": lambda day: short_date(date.fromisoformat(day)) if day else "–",
    }
    return environment.get_template(name).render(context).encode("utf-8")


def index_page(manifest: Row, files: Sequence[str], control: Row) -> bytes:
    """`control` has the issues, the comments, and each document's standing and history by code."""
    extras: dict[str, list[str]] = {}
    for name in sorted(files):
        if "/calculo/" in name or name.endswith(".inp"):
            extras.setdefault(name.split("/")[0], []).append(name)
    return _page("index.html.j2", **manifest, **control, calculos=extras)


def package_page(project: Row, issue: Row, papers: Sequence[str]) -> bytes:
    return _page("envio.html.j2", proyecto=project, emision=issue, papeles=papers)
