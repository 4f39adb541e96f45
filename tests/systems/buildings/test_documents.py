"""The building examples' dossiers print the published results, and nothing of a part that they lack."""

import re

import pytest

from sanidoc import api

from support import ROOT, read_json, text_of

pytestmark = pytest.mark.slow

PRINTED = {
    ("restaurante", "AP/RES-AP"): ["281 L/min", "84,67 L/min", "38 mm, que pierde 0,65 mca", "6,37 mca", "un calefón"],
    ("restaurante", "AS/RES-AS"): ["62 UEH", "clase 3", "1,36", "1,05", "Perfil longitudinal"],
    ("casa_rural", "AP/RUR-AP"): ["camión aljibe", "3 días de autonomía", "Estanque hidroneumático"],
    ("casa_rural", "AS/RUR-AS"): ["4,32 m³", "1,47 × 2,94 m", "2.832 L",
        "1,0 × 2,0 × 1,4 m", "2,83 m", "48 m de drenes"],
    ("tarija", "AP/TJA-AP"): [
        "6.100 L", "2,499 horas", "0,678 L/s", "0,679 L/s", "19 mm", "2,161", "3,31", "0,41 CV",
        "Esquema de montantes",
        "Curvas de la bomba y del sistema", "La solución más económica que cumple es el proyecto base",
    ],
    ("tarija", "AS/TJA-AS"): ["222 2,4", "263 2,7", "1,00 5,2", "1,00 15,2", "Ramales sanitarios y de ventilación"],
    ("tarija", "ALL/TJA-ALL"): ["Gumbel", "Curvas de intensidad, duración y frecuencia", "Tanque elevado"],
}  # fmt: skip
ABSENT = {
    "AP/RES-AP": ["Almacenamiento", "bomba", "Alternativas", "Hunter"],
    "AS/RES-AS": ["Fosa", "grasas", "Infiltración", "Alternativas"],
    "AP/RUR-AP": ["medidor", "Desinfección"],
    "AS/RUR-AS": ["colector público"],
    "AP/TJA-AP": ["hidroneumático", "Fair-Whipple", "NCh"],
    "AS/TJA-AS": ["UEH", "RIDAA"],
}


@pytest.mark.parametrize(("name", "stem"), PRINTED)
def test_a_memoria_prints_its_results_and_only_its_parts(built, name, stem):
    text = text_of(built(name) / f"{stem}-MEM.docx")
    assert [phrase for phrase in (*PRINTED[name, stem], "datos ficticios") if phrase not in text] == []
    assert [phrase for phrase in ABSENT.get(stem, ()) if phrase in text] == []
    assert "Medición y pago" in text_of(built(name) / f"{stem}-ETE.docx")
    assert read_json(built(name) / stem.split("/")[0] / "calculo" / "presupuesto.json")["valores"]["completo"]


@pytest.mark.parametrize("name", ["restaurante", "casa_rural", "tarija"])
def test_the_examples_pass(name):
    assert api.check(ROOT / "config" / name).passes


def test_a_bolivian_dossier_has_no_chilean_word_or_norm(built):
    text = " ".join(text_of(path) for path in built("tarija").glob("*/*.docx"))
    text += " ".join(text_of(path) for path in built("tarija").glob("*/*-PLA-*.pdf"))
    assert re.findall(r"(?i)\b(?:estanques?|moldajes?|emplantillado|aguas lluvias|RIDAA|NCh)\b", text) == []
    assert "Encofrado" in text
    budget = next(built("tarija").glob("AS/*.bc3")).read_bytes()
    assert b"Encofrado" in budget
