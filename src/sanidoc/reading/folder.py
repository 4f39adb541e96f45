"""The one door to a project's files: it keeps reads inside the folder and records them."""

import unicodedata
from pathlib import Path, PurePosixPath, PureWindowsPath

from sanidoc.core.errors import Place, refusal
from sanidoc.core.files import checksum, file_checksum
from sanidoc.core.spanish import suggestion
from sanidoc.reading import limits

PROJECT_FILE = "proyecto.yaml"


def _same_name(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()


class Folder:
    def __init__(self, root: Path, allow_outside: bool = False) -> None:
        self.root = root.resolve()
        self.allow_outside = allow_outside
        # Checksums of what was read, None for what was looked for in vain, and listings under "name/".
        self.seen: dict[str, str | None] = {}

    def locate(self, name: str, place: Place | None = None) -> Path:
        """Names are matched as Windows matches them, so a project builds on any system."""
        typed = PurePosixPath(name.replace("\\", "/"))
        path = self.root
        try:
            for part in typed.parts:
                path = self._child(path, part)
            inside = path.resolve().is_relative_to(self.root) and not PureWindowsPath(name).drive
        except (OSError, ValueError, RuntimeError):
            raise refusal(f"«{name}» no es un nombre de archivo válido.", place=place) from None
        if not inside and not self.allow_outside:
            hint = "Copie el archivo dentro de ella, o autorice la lectura con --allow-outside."
            raise refusal(f"«{name}» queda fuera de la carpeta del proyecto.", hint, place)
        return path

    def _child(self, parent: Path, part: str) -> Path:
        if (parent / part).exists() or not parent.is_dir():
            return parent / part
        matches = (path for path in sorted(parent.iterdir()) if _same_name(path.name) == _same_name(part))
        return next(matches, parent / part)

    def exists(self, name: str) -> bool:
        self.seen[name] = self.state(name)
        return self.seen[name] is not None

    def read(self, name: str, place: Place | None = None, limit: int = limits.FILE_BYTES) -> bytes:
        path = self.locate(name, place)
        if not path.is_file():
            nearby = sorted(p.name for p in path.parent.iterdir()) if path.parent.is_dir() else []
            raise refusal(f"No existe el archivo «{name}».", suggestion(path.name, nearby), place)
        if path.stat().st_size > limit:
            hint = "Divídalo o quite lo que no forma parte del proyecto."
            raise refusal(f"«{name}» supera el límite de {limit // 1_000_000} MB.", hint, place)
        try:
            data = path.read_bytes()
        except OSError:
            hint = "Ciérrelo si está abierto en otro programa y revise sus permisos."
            raise refusal(f"No se puede leer «{name}».", hint, place) from None
        self.seen[name] = checksum(data)
        return data

    def read_known(self, sha256: str) -> bytes:
        """A file that was read before, by its checksum."""
        name = next((name for name, state in self.seen.items() if state == sha256), None)
        if name is None:
            raise ValueError("el archivo no está entre los adjuntos del documento")
        return self.read(name, limit=limits.ATTACHMENT_BYTES)

    def require_project(self) -> None:
        if not self.exists(PROJECT_FILE):
            hint = "Indique la carpeta del proyecto, o cree una con «sanidoc init»."
            raise refusal(f"No hay un {PROJECT_FILE} en «{self.root}».", hint)

    def names_under(self, name: str) -> list[str]:
        self.seen[f"{name}/"] = self.state(f"{name}/")
        return self._listing(name)

    def _listing(self, name: str) -> list[str]:
        base = self.locate(name)
        return sorted(path.relative_to(base).as_posix() for path in base.rglob("*") if path.is_file())

    def state(self, name: str) -> str | None:
        """What `seen` would record for this name now."""
        if name.endswith("/"):
            return checksum("\n".join(self._listing(name)).encode("utf-8", "replace"))
        path = self.locate(name)
        return file_checksum(path) if path.is_file() else None
