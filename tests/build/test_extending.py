"""A country, a stage and a kind of document are added with new files only."""

import pytest

from support import copy_of_the_tool, read_json, sanidoc, text_of

pytestmark = pytest.mark.slow

NEW_FILES = {
    "src/sanidoc/norms/data/atlantida/pais.yaml": """
{nombre: Atlántida, base: chile, moneda: CLP, analisis_precios: chile}
""",
    "src/sanidoc/norms/data/atlantida/criterios/riego.yaml": """
etapas: [riego]
criterios:
  lamina_mm: {descripcion: Lámina diaria, valor: 6, unidad: mm}
""",
    "src/sanidoc/systems/riego/__init__.py": """
from sanidoc.core.system import System

SYSTEM = System(kinds=("riego",))
""",
    "src/sanidoc/systems/riego/steps.py": """
from dataclasses import dataclass
from typing import Literal

from sanidoc.calculation.results import Nothing, Result
from sanidoc.core.formula import Formula
from sanidoc.reading.model import Model, Positive
from sanidoc.reading.project import Subproject
from sanidoc.kinds import Kind
from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.step import Step

VOLUME = Formula("Riego diario", "V = A * h", "Geometría", 0, V=("volumen", "L"), A=("área", "m²"), h=("lámina", "mm"))


class Lawn(Model):
    area_m2: Positive


class Irrigation(Subproject):
    tipo: Literal["riego"]
    prado: Lawn


@dataclass
class Watering:
    volumen_l: float


@dataclass(kw_only=True)
class WateringResult(Result):
    valores: Watering


def run(lawn: Lawn, sheet: Sheet) -> WateringResult:
    volume = sheet.solve("volumen_l", VOLUME, A=lawn.area_m2, h=sheet.criterion("lamina_mm"))
    return WateringResult(valores=Watering(volume), tablas=Nothing())


KINDS = {"riego": Kind(Irrigation, lambda sub, _: [Step("riego", run, sub.prado)], priced=False, documents=("ficha",))}
""",
    "templates/ficha/documento.yaml": "{sigla: FIC, titulo: Ficha técnica, orden: 90}",
    "templates/ficha/riego.md.j2": """# Riego

{{ formula(riego.formulas.volumen_l) }}

Son {{ riego.valores.volumen_l }} L al día.
""",
}
PROJECT = """formato: 1
proyecto: {codigo: J, nombre: Jardín, pais: Atlántida}
subproyectos: [{codigo: R, nombre: Prado, tipo: riego, prado: {area_m2: 250}}]
"""


def test_a_country_a_stage_and_a_document_need_only_new_files(tmp_path):
    tool = copy_of_the_tool(tmp_path / "tool")
    for name, text in NEW_FILES.items():
        (tool / name).parent.mkdir(parents=True, exist_ok=True)
        with (tool / name).open("x", encoding="utf-8") as stream:
            stream.write(text)
    (tmp_path / "proyecto.yaml").write_text(PROJECT, encoding="utf-8")
    done = sanidoc("build", ".", cwd=tmp_path, env={"PYTHONPATH": str(tool / "src")})
    assert done.returncode == 0, done.stderr
    assert read_json(tmp_path / "outputs/J/R/calculo/riego.json")["valores"] == {"volumen_l": 250 * 6}
    for suffix in ("docx", "pdf"):
        text = text_of(tmp_path / f"outputs/J/R/J-R-FIC.{suffix}")
        assert "Son 1.500 L al día" in text
        assert "Atlántida" in text
