"""The whole town: its 230 documents, its index in a browser, and a revision of one station."""

import json
import os
import re
import shutil
import subprocess
from collections import Counter
from urllib.parse import unquote

import pytest

from sanidoc import api

from support import example, read_json

pytestmark = pytest.mark.slow

BROWSER = shutil.which("chromium") or shutil.which("google-chrome")
SIX = ("resumen", "memoria", "ete", "etg", "presupuesto", "anexos")


def test_every_document_of_the_published_list_is_there(built):
    out = built("maitencillo")
    manifest = read_json(out / "manifiesto.json")
    kind_of = {sub["codigo"]: sub["tipo"] for sub in manifest["subproyectos"]}
    texts = [entry for entry in manifest["documentos"] if entry["tipo"] != "plano"]
    found = Counter((kind_of[entry["subproyecto"]], entry["tipo"]) for entry in texts)
    published = {
        "parte_agua_potable": 8,
        "red_alcantarillado": 7,
        "planta_elevadora": 10,
        "estanque_agua_potable": 3,
    }
    assert all(found[kind, document] == count for kind, count in published.items() for document in SIX)
    assert all(
        found["tercero", document] >= 9 + 1 + 7 + 3 + 1 for document in ("memoria", "ete", "presupuesto")
    )
    assert len({entry["contenido"] for entry in texts}) == len(texts) >= 230
    for entry in texts:
        assert all(
            (out / entry["subproyecto"] / f"{entry['codigo']}.{suffix}").stat().st_size
            for suffix in ("docx", "pdf")
        )
    assert not any(
        found["estado"] == "no_cumple" for sub in manifest["subproyectos"] for found in sub["hallazgos"]
    )


def test_the_project_total_is_the_sum_of_its_parts_every_way(built):
    out = built("maitencillo")
    totals = read_json(out / "PROYECTO/calculo/totales.json")
    parts = sum(read_json(path)["valores"]["total"] for path in out.glob("*/calculo/presupuesto.json"))
    tables = totals["tablas"]
    for rows in (
        tables["subproyectos"],
        tables["etapas"],
        tables["financiamientos"],
        tables["capitulos"] + tables["recargos"],
    ):
        assert sum(row["total"] for row in rows) == totals["valores"]["total"] == parts


DRIVER = """<script>
const shown = fields => {
  form.reset();
  for (const [name, value] of Object.entries(fields)) form.elements[name].value = value;
  form.elements.texto.dispatchEvent(new Event("input", {bubbles: true}));
  const rows = [...document.querySelectorAll("tr[data-tipo]")];
  return rows.filter(row => row.offsetHeight).map(row => row.cells[0].textContent);
};
const tries = [{}, {texto: "IMPULSION peas-7 memoria"}, {sub: "DGA", tipo: "ete"}, {estado: "emitido"}];
document.title = JSON.stringify(tries.map(shown));
</script></body>"""


@pytest.mark.skipif(not BROWSER, reason="Chromium is not installed")
def test_the_index_searches_and_filters_in_a_browser_and_its_links_are_local(built, tmp_path):
    out = built("maitencillo")
    page = (out / "index.html").read_text(encoding="utf-8")
    assert all((out / unquote(link)).is_file() for link in re.findall(r'(?:href|src)="([^"]+)"', page))
    (tmp_path / "index.html").write_text(page.replace("</body>", DRIVER), encoding="utf-8")
    flags = [
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
    ]
    flags += [
        "--disable-component-update",
        "--disable-sync",
        f"--user-data-dir={tmp_path / 'profile'}",
        "--dump-dom",
    ]
    flags += ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
    done = subprocess.run(
        [BROWSER, *flags, (tmp_path / "index.html").as_uri()],
        capture_output=True,
        encoding="utf-8",
        timeout=120,
    )
    everything, searched, filtered, issued = json.loads(re.search("<title>(.*?)</title>", done.stdout)[1])
    assert len(everything) == len(read_json(out / "manifiesto.json")["documentos"])
    assert (searched, filtered, issued) == (["MAI-PEAS-7-MEM"], ["MAI-DGA-ETE"], [])


def test_a_new_force_main_advances_its_station_and_the_summary_alone(built, tmp_path):
    folder, out = (
        example("maitencillo", tmp_path / "obra"),
        shutil.copytree(built("maitencillo"), tmp_path / "out"),
    )
    first = api.issue(folder, "Primera", out, cores=2)
    assert set(first.revisions.values()) == {"A"}
    assert len(first.revisions) == len(first.report.documents)
    before, station = (folder / "proyecto.yaml").read_text(encoding="utf-8").split("- codigo: PEAS-7\n")
    station = station.replace("material: HDPE PN10", "material: HDPE PN16", 1)
    (folder / "proyecto.yaml").write_text(f"{before}- codigo: PEAS-7\n{station}", encoding="utf-8")

    second = api.issue(folder, "Cambia la impulsión", out)
    owners = {
        entry["subproyecto"] for entry in second.report.documents if entry["codigo"] in second.revisions
    }
    assert owners == {"PEAS-7", "PROYECTO"}
    assert {
        "MAI-PEAS-7-MEM",
        "MAI-PEAS-7-ETE",
        "MAI-PEAS-7-PRE",
        "MAI-PROYECTO-RES",
    } <= second.revisions.keys()
    changes = api.diff(folder, "A", "B", out=out, write=False).data
    assert [(row["subproyecto"], row["campo"], row["despues"]) for row in changes["entradas"]] == [
        ("PEAS-7", "impulsion.material", "HDPE PN16")
    ]
    (head,) = [row for row in changes["resultados"] if row["campo"] == "altura_total_m"]
    assert head["antes"] == "20,88"  # the published head; a thicker wall loses more
    assert float(head["despues"].replace(",", ".")) > 20.88
    assert {row["subproyecto"] for row in changes["costos"]} == owners
