"""GitHub Actions and GitLab CI files for the user's own repository."""

import json
from pathlib import Path

from sanidoc.core.errors import refusal
from sanidoc.core.files import TEMPLATES
from sanidoc.core.spanish import suggestion

_PATHS = {"github": ".github/workflows/sanidoc.yml", "gitlab": ".gitlab-ci.yml"}


def ci_file(host: str, project: Path) -> tuple[Path, bytes]:
    """It goes at the top of the repository that holds the project, or in the project if none does."""
    if host not in _PATHS:
        raise refusal(f"Servicio de CI desconocido «{host}».", suggestion(host, _PATHS))
    folder = project.resolve()
    top = next((parent for parent in (folder, *folder.parents) if (parent / ".git").exists()), folder)
    relative = folder.relative_to(top).as_posix()
    if "$" in relative:  # both services expand it in a variable's value
        raise refusal(
            f"La carpeta «{relative}» no puede llevar «$» para usarse en CI.", "Cámbiele el nombre."
        )
    text = (TEMPLATES / "ci" / f"{host}.yml").read_text(encoding="utf-8")
    value = json.dumps(relative if relative == "." else f"./{relative}", ensure_ascii=False)
    return top / _PATHS[host], text.replace("PROYECTO: .", f"PROYECTO: {value}").encode("utf-8")
