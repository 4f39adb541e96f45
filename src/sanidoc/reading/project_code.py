"""Codes, which become folder and file names."""

import re

from sanidoc.core.errors import InputError
from sanidoc.reading import limits
from sanidoc.reading.folder import PROJECT_FILE, Folder
from sanidoc.reading.nodes import Cell, child
from sanidoc.reading.yaml_file import read_yaml

WHOLE_PROJECT = "PROYECTO"  # stands as the subproject of what concerns them all
_RESERVED = re.compile(
    r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?|index\.html|manifiesto\.json|respaldos|envios|cambios", re.I
)


def safe_code(code: str) -> str:
    if not re.fullmatch(r"[^\W_]([\w.-]{0,30}[^\W_])?", code) or ".." in code:
        raise ValueError("Un código lleva hasta 32 letras, cifras, puntos o guiones, sin espacios: PEAS-5.1.")
    if _RESERVED.fullmatch(code):
        raise ValueError("Windows o sanidoc reservan ese nombre de carpeta; elija otro.")
    return code


def project_code(folder: Folder) -> str | None:
    """Without validating the rest. None where it cannot be read: a full reading then says why."""
    try:
        root = read_yaml(folder.read(PROJECT_FILE, limit=limits.YAML_BYTES), PROJECT_FILE)
        code = child(child(root, "proyecto"), "codigo")
        return safe_code(code.text) if isinstance(code, Cell) else None
    except (InputError, ValueError):
        return None
