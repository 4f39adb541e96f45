"""What the memoria, the specifications, the drawings and the PAS 138 say of each part of a treatment."""

import re

import pytest
import yaml
from PIL import Image

from sanidoc import api
from sanidoc.reading.folder import Folder
from sanidoc.render.control import Stamp
from sanidoc.render.outline import all_spans
from sanidoc.render.tree import Figure, Heading, Table
from sanidoc.revisions.working import Working

from buildings import on_site, write
from support import ROOT, text_of

MANUAL = [
    yaml.safe_load(block)
    for block in re.findall(r"```yaml\n(.*?)```", (ROOT / "docs/treatment.md").read_text("utf-8"), re.DOTALL)
]
GROUND = {"infiltracion": {"tasa_l_m2_dia": 80}, "drenes": {}}
STREAM = {"nombre": "Estero A&B", "largo_m": 80, "desnivel_m": 3}
PERMIT = next(example["pas138"] for example in MANUAL if "pas138" in example)


def printed(folder, kind, sub, **top):
    """The text of one document, composed in memory."""
    working = Working(Folder(write(folder / "in", sub, **top)), folder / "out")
    (name,) = [name for name in working.draft.documents if name.startswith(f"doc_{kind}/")]
    blocks = working.composed(name)[0].document(Stamp()).blocks()
    parts = []
    for block in blocks:
        parts.append("".join(span.text for span in all_spans([block])))
        if isinstance(block, Heading):
            parts.append(f"{block.number} {block.text}")
        if isinstance(block, Table | Figure):
            parts.append(block.caption)
        if isinstance(block, Table):
            parts += [" | ".join(row) for row in block.rows]
    return " ".join(" ".join(parts).split())


def lacking(text, *phrases):
    return [phrase for phrase in phrases if phrase not in text]


def test_bought_boxes_read_as_bought_with_their_own_cleaning(tmp_path):
    trap = {"volumen_l": 250, "marca": "M", "caudal_l_min": 20, "retencion_min": 10, "limpieza_dias": 2.5}
    tank = {"marca": "M", "volumen_l": 3000, "cantidad": 2, "limpieza_dias": 730}
    text = printed(tmp_path, "memoria", on_site(desgrasador=trap, fosa=tank, **GROUND))
    assert not lacking(
        text,
        "Fosa séptica prefabricada: 2 unidades de 3.000 L (M)",
        "que suman 6.000 L",
        "250 L (calculada: 200 L)",  # 20 L/min for 10 minutes
        "limpiarse al menos cada 2,5 días",
        "retirarse al menos cada dos años",
    )
    assert "interiores" not in text


def test_a_holding_tank_has_no_effluent(tmp_path):
    text = printed(tmp_path, "memoria", on_site(acumulacion={"retiro_dias": 5, "camion_l": 5000}))
    # 20 × 150 × 0.8 = 2,400 L a day: 12,000 L in five days, in 80 % of the tank.
    assert not lacking(text, "calculado: 15.000 L", "3 viajes", "Aguas servidas | 5 | 12.000 | 876,00")
    assert "efluente" not in text.lower()


def test_a_plant_prints_each_period_and_says_what_it_misses(tmp_path):
    periods = [{"periodo": "Invierno"}, {"periodo": "Verano", "habitantes": 50, "lodo_kg_dia": 1.5}]
    process = {"periodos": periods, "reactor_m3": 5, "sslm_mg_l": 3000}
    sub = on_site(planta={"lodos_activados": process}, calidad_efluente={"dbo5_mg_l": 50}, cauce=STREAM)
    assert not lacking(
        printed(tmp_path, "memoria", sub),
        "el período de mayor carga, Verano",
        "Caudal medio | m³/día | 2,40 | 6,00",
        "al menos 10,0 días en el reactor. No alcanza los 25 días",  # 5 m³ × 3 kg/m³ / 1.5 kg a day
        "El efluente los supera en: DBO5.",
        "se descarga en Estero A&B",
    )


@pytest.mark.parametrize(
    ("rest", "says"), [({}, "que no tienen destino"), (GROUND, "que se infiltran")], ids=["alone", "drains"]
)
def test_a_reuse_says_where_its_surplus_goes(tmp_path, rest, says):
    sub = on_site(planta={}, reuso={"area_m2": 280, "tasa_l_m2_dia": 5}, **rest)
    assert f"Sobran 365,0 m³ al año, {says}" in printed(tmp_path, "memoria", sub)  # 2,400 − 1,400 L a day


def test_bolivian_documents_cite_no_chilean_decree(tmp_path):
    sub = on_site(planta={"lodos_activados": {}}, cauce=STREAM)
    assert not re.search(r"\bDS\b", printed(tmp_path, "memoria", sub, country="bolivia"))


def test_a_public_sewer_with_no_network_claims_no_connection(tmp_path):
    fixtures = [{"artefacto": "Inodoro", "cantidad": 4}]
    sub = {"codigo": "AS", "nombre": "UEH", "tipo": "alcantarillado_domiciliario", "artefactos": fixtures}
    text = printed(tmp_path, "memoria", sub)
    assert not lacking(text, "Inodoro | 4 | 3 | 12", "queda por diseñar")
    assert "gravedad" not in text


def test_a_lift_is_among_the_works_and_qualifies_the_fall(tmp_path):
    project = yaml.safe_load((ROOT / "tests/keys/projects/sewage_lift.yaml").read_bytes())
    text = printed(tmp_path, "resumen", project["subproyectos"][0])
    assert text.count("Las aguas que llegan a PE se elevan a C1") == 2
    assert "Salvo esas aguas, que se bombean, alcanza el colector" in text


@pytest.mark.parametrize(
    ("parts", "says", "never"),
    [
        ({"fosa": {}, **GROUND}, "el 100 %, es decir, 3,00 m³/día", "aireación"),
        ({"planta": {}}, "Pendiente: disposición final del efluente", "Fosa colmada"),
        ({"acumulacion": {}}, "No hay efluente", "Saturación del terreno"),
    ],
    ids=["fosa", "planta", "acumulacion"],
)
def test_the_permit_has_every_letter_and_marks_what_is_pending(tmp_path, parts, says, never):
    text = printed(tmp_path, "pas138", on_site(pas138={"fase": "Cierre", "huso": 19}, **parts))
    assert re.findall(r"(?<!letra) ([a-z])\) [A-Z]", text) == list("abcdefghijkl")
    assert not lacking(text, says, "sistema: Cierre.", "Pendiente: coordenadas UTM", "Pendiente: plano")
    assert never not in text
    (asked,) = [note for note in api.check(tmp_path / "in").input_warnings if "PAS" in note]
    assert not lacking(asked, "«este_m»", "«aviso»", "plano de localización")
    assert "«fase»" not in asked


def test_there_is_no_permit_unless_it_is_asked_for(tmp_path):
    working = Working(Folder(write(tmp_path, on_site(fosa={}, **GROUND))), tmp_path / "out")
    assert not [name for name in working.draft.documents if "pas138" in name]


@pytest.mark.parametrize("example", MANUAL, ids=lambda example: next(iter(example)))
def test_each_example_of_the_manual_passes(tmp_path, example):
    top = {key: value for key, value in example.items() if key == "equipos"}
    parts = {key: value for key, value in example.items() if key not in top}
    if not parts.keys() & {"fosa", "planta", "acumulacion"}:
        parts["planta"] = {}
    assert api.check(write(tmp_path, on_site(**parts), **top)).passes


@pytest.mark.slow
def test_a_plant_is_built_with_its_permit_clauses_and_drawing(tmp_path):
    sub = on_site(
        people=200,
        planta={"construccion": "hormigon"},
        reuso={"area_m2": 2000},
        cauce=STREAM,
        pas138=PERMIT,
        imagenes=[{"archivo": "plano.png", "titulo": "Ubicación de la planta"}],
    )
    folder = write(tmp_path / "in", sub)
    Image.new("RGB", (60, 40), "navy").save(folder / "plano.png")
    api.build(folder, tmp_path / "out", cores=1)
    out = tmp_path / "out" / "AS"
    permit = text_of(out / "P-AS-PAS.pdf")
    assert not lacking(
        permit, "24,00 m³/día", "6.612.000 m norte", "Ubicación de la planta", "Jefe de campamento"
    )
    assert "endiente" not in permit
    assert not lacking(text_of(out / "P-AS-MEM.docx"), "Volumen del reactor", "Balance mensual", "DS 90")
    clauses = text_of(out / "P-AS-ETE.docx")
    assert not lacking(clauses, "Soplador de la planta", "Agua no potable", "Del foso de un equipo comprado")
    drawing = text_of(out / "P-AS-PLA-80.pdf")
    assert not lacking(drawing, "Sedimentador", "Estanque de efluente", "1,45 m")  # 0.65 m + 1 % of 80 m
