"""Keys whose change moves no result, each with its reason.

An entry is `Model.key`, which covers its subclasses, or `<project>: Model.key` for one project of the walk.
Each `exceptions_<area>.py` beside this file adds its own `EXCEPTIONS`.
"""

import importlib
from pathlib import Path

PRINTED = "the documents print it"
EXCEPTIONS = {
    "Project.decimal": "it only says how numbers are read",
    "Project.oficina": PRINTED,
    "Project.revisiones_previas": PRINTED,
    **{
        f"Identity.{key}": PRINTED
        for key in ("codigo", "nombre", "mandante", "consultor", "comuna", "region")
    },
    **{f"Identity.{key}": PRINTED for key in ("direccion", "fecha", "datos_ficticios", "altitud_m")},
    **{
        f"Subproject.{key}": PRINTED
        for key in ("codigo", "nombre", "descripcion", "textos", "imagenes", "anexos")
    },
    **{f"{model}.*": PRINTED for model in ("Office", "Signatories", "Image", "Annex", "EarlierRevision")},
    **{
        f"Subproject.{key}": "it groups the totals of several subprojects"
        for key in ("etapa", "financiamiento")
    },
    "Ground.suelo": PRINTED,
}
for path in sorted(Path(__file__).parent.glob("exceptions_*.py")):
    EXCEPTIONS |= importlib.import_module(f"keys.{path.stem}").EXCEPTIONS


def excused(project, model, key):
    names = (f"{base.__name__}.{field}" for base in model.__mro__ for field in (key, "*"))
    return any(name in EXCEPTIONS or f"{project}: {name}" in EXCEPTIONS for name in names)
