"""What can go wrong, and where. Messages are Spanish because the engineer reads them."""

import errno
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple


class Place(NamedTuple):
    """A spot in an input file. Lines and columns count from 1; 0 means unknown."""

    file: str = ""
    line: int = 0
    column: int = 0
    name: str = ""

    def __str__(self) -> str:
        parts = [self.file] if self.file else []
        if self.line:
            parts.append(f"línea {self.line}")
        if self.column:
            parts.append(f"columna {self.column}")
        return ", ".join(parts) + (f" ({self.name})" if self.name else "")


@dataclass(frozen=True)
class Problem:
    place: Place
    message: str
    hint: str = ""

    def __str__(self) -> str:
        where = str(self.place).strip()
        text = f"{where}: {self.message}" if where else self.message
        return f"{text} {self.hint}".strip().replace("\n", " ")


class InputError(Exception):
    """The project cannot be built as it stands, or the request is refused: exit status 2."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class DesignError(Exception):
    """A stage cannot go on with these data. The message names the element and what to supply."""


class InternalError(Exception):
    """A defect in sanidoc or a dead worker: exit status 3."""


def refusal(message: str, hint: str = "", place: Place | None = None) -> InputError:
    return InputError([Problem(place or Place(), message, hint)])


def system_problem(error: OSError) -> Problem:
    """A full disk, a read-only folder or a locked file, in the engineer's terms."""
    name = error.filename2 or error.filename
    where = f" «{name}»" if name else ""
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return Problem(
            Place(), f"No queda espacio en el disco para escribir{where}.", "Libere espacio y repita."
        )
    if error.errno in (errno.EACCES, errno.EPERM, errno.EROFS):
        hint = "Ciérrelo si está abierto en Word u otro programa, y revise que la carpeta admita escritura."
        return Problem(Place(), f"No hay permiso para usar{where or ' un archivo'}.", hint)
    return Problem(Place(), f"El sistema no permite usar{where or ' un archivo'}: {error.strerror or error}.")
