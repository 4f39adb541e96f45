"""`python -m benchmarks.maitencillo [FOLDER]` rewrites the example from each part that exists.

A part is a module here with `write(folder) -> list[dict]`, which writes its tables and returns its subprojects.
"""

import importlib
import importlib.util
import sys
from pathlib import Path

from sanidoc.reading.writing import yaml_bytes

PARTS = ("water", "sewers", "third_parties")
EXAMPLE = Path(__file__).resolve().parents[2] / "config" / "maitencillo"
HEADING = (
    "Agua potable y alcantarillado de un balneario, en cuatro etapas.",
    "DATOS FICTICIOS: el terreno, las calles y todo el trazado son inventados. Las demandas y las obras",
    "principales siguen una memoria de título pública sobre Maitencillo (Universidad de Chile, 2021).",
)
IDENTITY = {
    "codigo": "MAI",
    "nombre": "Agua potable y alcantarillado de Maitencillo",
    "mandante": "Empresa sanitaria de ejemplo",
    "consultor": "Consultora de ejemplo",
    "pais": "chile",
    "comuna": "Puchuncaví",
    "region": "Región de Valparaíso",
    "datos_ficticios": (
        "El terreno, las calles y el trazado de las redes son inventados y no corresponden a la localidad real. "
        "Solo las demandas y el tamaño de las obras principales provienen de un estudio publicado."
    ),
}


def generate(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    names = [name for part in PARTS if importlib.util.find_spec(name := f"{__package__}.{part}")]
    subprojects = [sub for name in names for sub in importlib.import_module(name).write(folder)]
    project = {"formato": 1, "proyecto": IDENTITY, "subproyectos": subprojects}
    (folder / "proyecto.yaml").write_bytes(yaml_bytes(project, HEADING))


if __name__ == "__main__":
    generate(Path(sys.argv[1]) if len(sys.argv) > 1 else EXAMPLE)
