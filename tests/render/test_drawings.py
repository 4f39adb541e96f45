import math
import os
import random
import re
import subprocess
import sys
from datetime import date
from itertools import combinations

import ezdxf
import pypdfium2
import pytest
from PIL import Image

from sanidoc import api, kinds
from sanidoc.core.system import drawings_module
from sanidoc.render.control import Stamp
from sanidoc.render.drawings.canvas import Panel
from sanidoc.render.drawings.lettering import text_width
from sanidoc.render.drawings.paper import Series, laid_out

import sewage_support as sewage
import town_water as water
from drawing_support import checksum_of_files, drawings, dxf_of, flaws, printed, texts
from support import ROOT, append, edit, example, read_json, text_of

pytestmark = pytest.mark.slow

EXAMPLES = sorted(path.parent.name for path in ROOT.glob("config/*/proyecto.yaml"))
ISO_216 = {(420, 297), (594, 420), (841, 594)}
TYPED = r"Lote #3 {{ 7*7 }} $x$ *a* <b> & %%c \P ^J \U+0041"


def sheets_in(out):
    return [row for row in read_json(out / "manifiesto.json")["documentos"] if row["tipo"] == "plano"]


def sewer(folder, count=3, step=80, place=None, **fields):
    """A straight line that falls 1 %, on UTM coordinates."""
    ground = {f"C{i}": 900 - 0.01 * step * i for i in range(count)}
    reaches = [sewage.reach(f"C{i}", f"C{i + 1}", step, viviendas=2) for i in range(count - 1)]
    sub = sewage.network(ground, reaches, **fields)
    for i, row in enumerate(sub["camaras"]):
        row |= (
            place(i) if place else {"x_m": 271_500.25 + 0.6 * step * i, "y_m": 6_385_000.5 + 0.8 * step * i}
        )
    return sewage.write(folder, sub)


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_subproject_has_sheets_that_pass_the_audit_on_iso_paper(built, name):
    out = built(name)
    manifest, sheets = read_json(out / "manifiesto.json"), sheets_in(out)
    assert {row["subproyecto"] for row in sheets} == {sub["codigo"] for sub in manifest["subproyectos"]} - {
        "PROYECTO"
    }
    for row in sheets:
        dxf, pdf = (out / file for file in row["archivos"])
        document = ezdxf.readfile(dxf)
        audit = document.audit()
        assert not audit.errors and not audit.fixes, row["codigo"]
        assert {row["codigo"], "Borrador", Stamp().estado} <= set(texts(document))
        with pypdfium2.PdfDocument(pdf) as pages:
            (page,) = pages
            assert tuple(round(side * 25.4 / 72) for side in page.get_size()) in ISO_216
            text = page.get_textpage().get_text_bounded()
        assert row["codigo"] in text
        assert all(
            re.fullmatch("[125]0*", scale.replace(".", "")) for scale in re.findall(r"[aHV] 1:([\d.]+)", text)
        )


@pytest.mark.parametrize("name", EXAMPLES)
def test_no_label_of_an_example_overlaps_or_is_left_out(name):
    found = {code: flaws(drawing) for code, drawing in drawings(ROOT / "config" / name).items()}
    assert found and {code: own for code, own in found.items() if own} == {}


def test_every_kind_of_subproject_has_drawings():
    assert set(kinds.names()) <= {name for name in kinds.names() if drawings_module(name)}


def test_text_is_as_wide_in_the_pdf_as_it_was_measured(built):
    with pypdfium2.PdfDocument(built("huechupin") / "AP/HUE-AP-PLA-10.pdf") as pages:
        page = pages[0].get_textpage()
        first, count = page.search("Extracción y procesamiento de áridos").get_next()
        left, bottom, _, top = page.get_charbox(first)
        right = page.get_charbox(first + count - 1)[2]
    assert (top - bottom) * 25.4 / 72 == pytest.approx(2.5, abs=0.05)
    assert (right - left) * 25.4 / 72 == pytest.approx(
        text_width("Extracción y procesamiento de áridos", 2.5), abs=0.6
    )


def test_a_plan_lies_on_its_true_coordinates_and_prints_at_its_scale(tmp_path):
    document = dxf_of(drawings(sewer(tmp_path))["T-AS-PLA-10"])
    chambers = [
        tuple(block.dxf.insert.vec2) for block in document.modelspace().query("INSERT[name=='CAMARA']")
    ]
    assert chambers[:2] == [(271_500.25, 6_385_000.5), (271_548.25, 6_385_064.5)]
    (scale,) = [int(text[2:].replace(".", "")) for text in texts(document) if text.startswith("1:")]
    window = document.paperspace("Lámina").viewports()[-1]
    assert 1000 * window.dxf.view_height / window.dxf.height == pytest.approx(scale)


def test_dimensions_measure_true_metres_whatever_the_scale_of_their_view(built):
    out = built("casa_rural")
    document = ezdxf.readfile(out / "AS/RUR-AS-PLA-80.dxf")
    measured = set()
    for dimension in document.modelspace().query("DIMENSION"):
        length = math.dist(dimension.dxf.defpoint2, dimension.dxf.defpoint3)
        length *= document.dimstyles.get(dimension.dxf.dimstyle).dxf.dimlfac
        (shown,) = dimension.get_geometry_block().query("TEXT")
        assert float(shown.dxf.text.replace(",", ".")) == pytest.approx(length, abs=0.0051)
        measured.add(round(length, 2))
    (tank,) = read_json(out / "AS/calculo/septic.json")["tablas"]["fosa"]
    (drain,) = read_json(out / "AS/calculo/drains.json")["tablas"]["drenes"]
    wanted = [tank["largo_m"], tank["ancho_m"], tank["altura_util_m"], tank["largo_m"] + 2 * 0.2]
    assert {round(value, 2) for value in (*wanted, drain["largo_linea_m"], drain["ripio_m"])} <= measured
    assert any(not hatch.dxf.solid_fill for hatch in document.modelspace().query("HATCH"))


def test_a_long_line_is_split_and_loses_no_chamber(tmp_path):
    folder = sewer(tmp_path, 40, 60)
    sheets = drawings(folder)
    plans, profiles = (
        [printed(sheet) for sheet in sheets.values() if sheet.about["titulo"].startswith(title)]
        for title in ("Planta de la red", "Perfiles")
    )
    assert len(plans) >= 4 and "T-AS-PLA-01" in sheets  # 1,872 m northwards, and 506 m on a sheet
    on_plans, on_profiles = ({text for own in group for text in own} for group in (plans, profiles))
    for row in api.check(folder).results["AS"]["sewer"]["tablas"]["camaras"]:
        level = f"{row['radier_m']:.2f}".replace(".", ",")
        assert {row["camara"], f"CR {level}"} <= on_plans and {row["camara"], level} <= on_profiles
    assert not any(map(flaws, sheets.values()))


@pytest.mark.parametrize(
    ("place", "note"),
    [
        (lambda i: {}, None),
        (lambda i: {"x_m": 0, "y_m": 0}, None),
        (lambda i: {"x_m": i, "y_m": 0}, "la planta es un esquema"),
        (lambda i: {"x_m": 80 * i, "y_m": 0} if i else {}, "Sin coordenadas, no se dibujan C0"),
        (lambda i: {"x_m": 80 * i, "y_m": 6e6 if i else 0}, "Coordenadas de los datos"),
    ],
)
def test_poor_coordinates_give_an_honest_plan_or_none(tmp_path, place, note):
    sheets = drawings(sewer(tmp_path, 5, place=place))
    plans = [sheet for sheet in sheets.values() if sheet.about["titulo"].startswith("Planta de")]
    assert "T-AS-PLA-40" in sheets and len(plans) < 10
    assert note in " ".join(printed(plans[0])) if note else not plans


def test_panels_never_overlap_however_they_continue_each_other():
    draw = random.Random(1)
    for _ in range(30):
        sizes = [(draw.uniform(40, 620), draw.uniform(40, 350)) for _ in range(25)]
        panels = [Panel([], (0, 0, *size), continues=draw.random() < 0.5) for size in sizes]
        sheets = list(laid_out(Series.PROFILES, "Perfiles", panels))
        assert sum(len(sheet.panels) for sheet in sheets) == len(panels)
        for sheet in sheets:
            for (at, one), (other_at, other) in combinations(zip(sheet.places, sheet.panels, strict=True), 2):
                assert any(
                    at[i] + one.extent[i] < other_at[i] or other_at[i] + other.extent[i] < at[i]
                    for i in (0, 1)
                )


def test_a_water_network_is_in_its_profiles_reach_by_reach(tmp_path):
    sheets = drawings(water.project(tmp_path, water.grid(4)))
    assert printed(sheets["T-AP-PLA-40"]).count("HDPE PN10 DN 110") == 2 * 4 * 3
    assert not any(map(flaws, sheets.values()))


def test_a_force_main_with_coordinates_is_on_its_own_plan_and_on_a_third_party_s(tmp_path):
    points = sewage.profile((0, 8.5), (1, 8.52), (2, 8.54), (1500, 14), (3000, 20))
    points = [row | {"x_m": 1000 + row["distancia_m"], "y_m": 500} for row in points]
    uses = [
        {"subproyecto": "PE", "elemento": "I3", "tipo": "atravieso", "lugar": "Ruta 5", "largo_m": 12},
        {"subproyecto": "PE", "elemento": "Pozo de aspiración", "tipo": "ocupacion", "lugar": "Plaza"},
    ]
    folder = {"codigo": "V", "nombre": "Vialidad", "tipo": "tercero", "organismo": "vialidad", "tramos": uses}
    sheets = drawings(sewage.write(tmp_path, sewage.station(flow=20, main={"perfil": points}), folder))
    assert "(3 de 4)" in " ".join(printed(sheets["T-PE-PLA-40"])) and "T-PE-PLA-10" in sheets
    assert "por su proximidad a otros: 2 puntos" in " ".join(printed(sheets["T-PE-PLA-40"]))
    plan = dxf_of(sheets["T-V-PLA-10"])
    crossing = plan.modelspace().query("LINE[layer=='ATRAVIESO']")[0]
    assert (crossing.dxf.start.x, crossing.dxf.end.x, crossing.dxf.end.y) == (1002, 2500, 500)
    assert {"Ruta 5; L = 12,0", "PE Pozo de aspiración"} <= set(texts(plan))
    assert any(text.startswith("Camisa de acero") for text in printed(sheets["T-V-PLA-90"]))
    assert not any(map(flaws, sheets.values()))


def test_a_large_building_network_is_drawn_in_parts_with_every_node(huechupin):
    names = [f"X{i}" for i in range(60)]
    header = (huechupin / "tramos.csv").read_text(encoding="utf-8-sig").splitlines()[0]
    mark = ";" if ";" in header else ","
    for i, name in enumerate(names):
        row = {"desde": names[i - 1] if 0 < i < 25 else "B", "hasta": name, "largo_m": "1", "cota_m": "0"}
        row |= {"material": "PVC", "dn_mm": "32", "artefacto": "Lavatorio"}
        append(huechupin / "tramos.csv", mark.join(row.get(key, "") for key in header.split(mark)) + "\n")
    sheets = drawings(huechupin).values()
    assert {*names, "Sigue en la parte 2"} <= {text for sheet in sheets for text in printed(sheet)}
    assert not any(map(flaws, sheets))


def test_an_absorption_pit_is_drawn_from_its_figure(tmp_path):
    folder = example("casa_rural", tmp_path / "casa")
    edit(folder / "proyecto.yaml", "    drenes: {ancho_m: 0.5, lineas: 4}", "    pozo: {diametro_m: 2.4}")
    edit(folder / "proyecto.yaml", "        quitar: [drenes]\n", "")
    sheet = drawings(folder)["RUR-AS-PLA-80"]
    assert {"Pozo absorbente: corte", "Ø 2,40"} <= set(printed(sheet)) and not flaws(sheet)


def test_what_is_typed_prints_as_typed(tmp_path):
    sheet = drawings(sewer(tmp_path, nombre=TYPED))["T-AS-PLA-10"]
    (tmp_path / "sheet.pdf").write_bytes(sheet.files(Stamp())[".pdf"])
    assert TYPED in texts(dxf_of(sheet)) and TYPED in text_of(tmp_path / "sheet.pdf")


def test_long_names_and_a_long_history_stay_in_their_boxes(tmp_path):
    long = "Construcción y mejoramiento del sistema " * 8
    rows = [
        {
            "revision": letter,
            "fecha": "2026-01-05",
            "motivo": long,
            "preparo": long[:60],
            "reviso": "",
            "aprobo": "",
        }
        for letter in "ABCDEFGHI"
    ]
    stamp = Stamp("I", "2026-01-05", "Emitido para revisión", rows)
    for sheet in drawings(sewer(tmp_path, nombre=long)).values():
        assert not flaws(sheet, stamp)
    assert b"Revisiones anteriores: A a D" in sheet.files(stamp)[".dxf"]


def test_the_same_inputs_give_the_same_bytes_in_any_process(tmp_path):
    folder = sewer(tmp_path)
    script = "import sys, drawing_support as d; print(d.checksum_of_files(sys.argv[1]))"
    for seed in ("1", "2"):
        other = subprocess.run(
            [sys.executable, "-c", script, folder], cwd=ROOT / "tests", env=os.environ | {"PYTHONHASHSEED": seed},
            capture_output=True, text=True, check=True,
        )  # fmt: skip
        assert other.stdout.strip() == checksum_of_files(folder)


def test_an_issue_stamps_each_sheet_and_only_a_changed_one_advances(huechupin, tmp_path):
    Image.new("RGB", (60, 20), "navy").save(huechupin / "logo.png")
    office = "oficina: {logo: logo.png, firmas: {preparo: Primera firma}, codigos_mandante: 'M-{subproyecto}-{sigla}'}"
    append(huechupin / "proyecto.yaml", f"\n{office}\n")
    out = tmp_path / "out"
    api.issue(huechupin, "Primera entrega", out, day=date(2026, 3, 2), cores=1)
    wanted = {"A", "02-03-2026", "Primera entrega", "Primera firma", "M-AP-PLA-90"}
    assert wanted <= set(texts(ezdxf.readfile(out / "AP/HUE-AP-PLA-90.dxf")))
    assert "BORRADOR" not in text_of(out / "AP/HUE-AP-PLA-90.pdf")
    assert b"/Image" in (out / "AP/HUE-AP-PLA-90.pdf").read_bytes()
    edit(huechupin / "proyecto.yaml", "Primera firma", "Otra firma")
    append(huechupin / "proyecto.yaml", "criterios: {zanja_cama_m: 0.15}\n")
    api.build(huechupin, out, cores=1)
    revisions = {row["codigo"]: row["revision"] for row in sheets_in(out)}
    assert revisions == {"HUE-AP-PLA-10": "A", "HUE-AP-PLA-80": "A", "HUE-AP-PLA-90": "borrador"}
