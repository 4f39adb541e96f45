"""index.html: one self-contained page that lists the dossier."""

from collections.abc import Mapping, Sequence
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from sanidoc.files import TEMPLATES
from sanidoc.spanish import number


def index_page(manifest: Mapping[str, Any], files: Sequence[str]) -> bytes:
    loader = FileSystemLoader(TEMPLATES / "indice", encoding="utf-8")
    environment = Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters["n"] = number
    calculations: dict[str, list[str]] = {}
    for name in sorted(files):
        if "/calculo/" in name or name.endswith(".inp"):
            calculations.setdefault(name.split("/")[0], []).append(name)
    return environment.get_template("index.html.j2").render(manifest, calculos=calculations).encode("utf-8")
