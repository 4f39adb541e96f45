import io
import json
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import docx
import openpyxl
import pytest
from docx.oxml.ns import qn

from sanidoc import api
from sanidoc.reading.folder import Folder
from sanidoc.register.register import read_register
from sanidoc.render.word.redline import tracked

from support import append, edit, published, read_json, sanidoc, text_of

pytestmark = pytest.mark.slow

ROAD = """formato: 1
proyecto: {codigo: P, nombre: Accesos de ejemplo, pais: chile, mandante: Mandante, consultor: Consultora}
subproyectos:
  - codigo: N
    nombre: Acceso norte
    tipo: tercero
    organismo: acceso
    accesos: [{nombre: Portón norte, lugar: Camino vecinal, largo_m: 30, ancho_m: 4}]
"""
TEXTS = ("P-N-MEM", "P-N-ETE", "P-N-PRE")


@pytest.fixture
def road(tmp_path):
    """The smallest project that has documents."""
    (tmp_path / "obra").mkdir()
    (tmp_path / "obra/proyecto.yaml").write_text(ROAD, encoding="utf-8")
    return tmp_path / "obra"


def issue(folder, reason="Para revisión", **options):
    issued = api.issue(folder, reason, folder.with_name("out"), day="2027-01-04", **options)
    assert api.verify(folder) == []
    return {code: revision for code, revision in issued.revisions.items() if "PLA" not in code}


def test_a_project_walks_from_a_to_revision_1(road):
    out, project = road.with_name("out"), road / "proyecto.yaml"
    assert issue(road) == dict.fromkeys(TEXTS, "A")
    first = published(out)
    assert "Rev. A" in text_of(out / "N/P-N-MEM.pdf")

    shutil.rmtree(out)
    append(project, "oficina: {firmas: {reviso: R.R.}}\n")
    edit(project, "pais: chile", "pais: chile, fecha: 2027-02-01")
    assert issue(road) == {}
    assert {name: data for name, data in published(out).items() if "/" in name} == {
        name: data for name, data in first.items() if "/" in name
    }

    (road / "precios.csv").write_text("codigo;precio\njornal;40000\n", encoding="utf-8")
    assert issue(road, "Precios nuevos") == {"P-N-MEM": "B", "P-N-PRE": "B"}
    assert published(out)["N/P-N-ETE.docx"] == first["N/P-N-ETE.docx"]

    (comment,) = api.answer(road, "rechazado", ["P-N-MEM"], comments=["Ensanchar el acceso"])
    with pytest.raises(api.InputError, match="sigue abierto"):
        issue(road, final=True)
    edit(project, "ancho_m: 4", "ancho_m: 5")
    api.reply(road, comment["numero"], "Se ensancha a 5 m", out)
    assert "BORRADOR" in text_of(api.build(road, out).out / "N/P-N-MEM.docx")
    assert issue(road, "Ensanche") == {"P-N-MEM": "C", "P-N-ETE": "B", "P-N-PRE": "C"}
    assert re.search(
        "Ensanchar el acceso Se ensancha a 5 m C Resuelto", text_of(out / "envios/003/P-E003-RSP.docx")
    )

    shutil.rmtree(out)
    assert issue(road, "Para construir", final=True) == dict.fromkeys(TEXTS, "0")
    for suffix in ("docx", "pdf"):
        text = text_of(out / f"N/P-N-MEM.{suffix}")
        assert "APTO PARA CONSTRUCCIÓN" in text
        assert "B 04-01-2027 Precios nuevos R.R. C 04-01-2027 Ensanche R.R. 0 04-01-2027" in text
    assert published(out)["envios/001/P-E001.zip"] == first["envios/001/P-E001.zip"]

    edit(project, "largo_m: 30", "largo_m: 35")
    assert issue(road) == dict.fromkeys(TEXTS, "1")
    assert {entry["revision"] for entry in read_json(out / "manifiesto.json")["documentos"]} == {"1"}
    with zipfile.ZipFile(out / "envios/005/P-E005.zip") as package:
        assert package.read("N/P-N-MEM.pdf") == (out / "N/P-N-MEM.pdf").read_bytes()
        links = re.findall(r'href="([^"]+)"', package.read("index.html").decode())
        assert set(links) == set(package.namelist()) - {"index.html"}
    transmittal = text_of(out / "envios/005/P-E005-TRA.pdf")
    assert all(
        part in transmittal for part in ("De Consultora", "Para Mandante", "18 de enero de 2027", "P-N-ETE")
    )
    register = openpyxl.load_workbook(out / "envios/005/P-E005-REG.xlsx")
    assert [row[1] for row in register["Historial"].values if row[0] == "P-N-ETE"] == ["A", "B", "0", "1"]


def test_one_subproject_is_issued_alone_from_the_letters_that_the_office_had(road):
    append(road / "proyecto.yaml", ROAD.split("subproyectos:\n")[1].replace("codigo: N", "codigo: S"))
    append(
        road / "proyecto.yaml", "revisiones_previas: [{documento: P-S-MEM, revision: Z, motivo: A mano}]\n"
    )
    assert issue(road, only=["S"]) == {"P-S-MEM": "AA", "P-S-ETE": "A", "P-S-PRE": "A"}
    assert "Z – A mano" in text_of(road.with_name("out") / "S/P-S-MEM.docx")
    rows = {row["codigo"]: row for row in api.status(road, day="2027-01-19")["documentos"]}
    assert (rows["P-N-MEM"]["revision"], rows["P-N-MEM"]["modificado"]) == (None, True)
    assert (rows["P-S-MEM"]["modificado"], rows["P-S-MEM"]["atrasado"]) == (False, True)
    api.answer(road, "aprobado", ["S"])
    assert not any(row["atrasado"] for row in api.status(road, day="2027-01-19")["documentos"])


def test_final_is_refused_for_a_failed_check_and_a_missing_price(huechupin, built):
    out = shutil.copytree(built("huechupin"), huechupin.with_name("out"))
    edit(huechupin / "proyecto.yaml", "volumen_l: 24", "volumen_l: 12")
    (huechupin / "precios.csv").write_text("codigo;precio\nclorador;\n", encoding="utf-8")
    done = sanidoc("issue", huechupin, "--final", "-m", "Para construir", "--out", out)
    assert done.returncode == 2
    assert "Volumen del hidroneumático" in done.stderr
    assert "no tiene precio" in done.stderr
    assert not (huechupin / "emisiones").exists()


def test_the_sample_of_format_1_opens_whole(sample):
    assert sanidoc("verify", sample).returncode == 0
    status = json.loads(sanidoc("status", sample, "--json").stdout)
    memoria = next(row for row in status["documentos"] if row["codigo"] == "P-N-MEM")
    assert (memoria["revision"], memoria["fecha"], memoria["respuesta"]) == ("B", "2026-12-18", "aprobado")
    assert [(row["texto"], row["resuelto_en"]) for row in status["comentarios"]] == [
        ("Ensanchar el acceso", "B")
    ]
    changes = api.diff(sample, "A", "B", out=sample.with_name("out"))
    assert [(row["campo"], row["antes"], row["despues"]) for row in changes.data["entradas"]] == [
        ("accesos.ancho_m", "4", "5")
    ]
    base = next(row for row in changes.data["cantidades"] if row["descripcion"] == "Base granular")
    assert base["diferencia"] == "+6,0"  # 30 m by 1 m more, 0.2 m thick
    assert "accesos.ancho_m" in text_of(changes.files[1])
    assert any(path.name == "P-N-MEM-cambios.docx" for path in changes.files)


def test_a_kill_at_any_step_leaves_the_last_issue_and_the_next_run_succeeds(sample, tmp_path, monkeypatch):
    """A kill leaves the folder as it is just before one of the renames, so each such state is copied and tried."""
    edit(sample / "proyecto.yaml", "largo_m: 30", "largo_m: 31")
    states, rename = [], Path.replace

    def copy_then_rename(path, target):
        if "emisiones" in path.parts:
            states.append(
                shutil.copytree(
                    sample, tmp_path / f"kill{len(states)}", ignore=shutil.ignore_patterns(".lock")
                )
            )
        return rename(path, target)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", copy_then_rename)
        expected = issue(sample)
    assert len(states) > 15
    for state in states:
        assert api.verify(state) == []
        assert len(read_register(Folder(state)).issues) == 2
    assert issue(states[-1]) == expected != {}
    assert not list(states[-1].rglob("*.sanidoc-tmp"))


def test_two_issues_at_once_give_one(road, tmp_path):
    command = [sys.executable, "-m", "sanidoc", "issue", road, "-m", "A la vez", "-c", "1", "--out"]
    both = [
        subprocess.Popen([*command, tmp_path / name], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        for name in "ab"
    ]
    assert sorted(process.wait() for process in both) in ([0, 0], [0, 2])
    assert api.verify(road) == []
    assert len(read_register(Folder(road)).issues) == 1


def words(data, without=None):
    """A Word file's text with its insertions or its deletions dropped, leaving out the table of contents."""
    body = docx.Document(io.BytesIO(data)).element.body
    for change in body.xpath(f".//w:{without}") if without else ():
        change.getparent().remove(change)
    for entry in body.xpath("w:p[w:hyperlink/w:r/w:instrText]"):
        body.remove(entry)
    return "".join(node.text or "" for node in body.iter(qn("w:t"), qn("w:delText"), qn("m:t")))


@pytest.mark.parametrize("pair", [("MEM", "PRE"), ("PRE", "MEM"), ("RES", "MEM")])
def test_tracked_changes_reject_to_the_old_text_and_accept_to_the_new(built, pair):
    old, new = ((built("huechupin") / f"AP/HUE-AP-{code}.docx").read_bytes() for code in pair)
    marked = tracked(old, new, "Consultora")
    assert words(marked, without="ins") == words(old)
    assert words(marked, without="del") == words(new)
    assert words(tracked(old, old, "Consultora")) == words(old)
