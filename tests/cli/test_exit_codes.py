from xml.etree import ElementTree

import pytest

from sanidoc import api

from support import edit, published, sanidoc, text_of

pytestmark = pytest.mark.slow


def test_bad_input_exits_2_and_keeps_the_last_good_dossier(huechupin, out):
    before = published(out)
    edit(huechupin / "tramos.csv", "A;B;26", "A;B;veinte")
    done = sanidoc("build", huechupin, "--out", out)
    assert done.returncode == 2
    assert "tramos.csv, línea 2, columna 3" in done.stderr
    assert "Traceback" not in done.stderr
    assert published(out) == before
    assert sanidoc("build", huechupin, "--out", out.with_name("new")).returncode == 2
    assert not out.with_name("new").exists()


def test_a_stage_that_cannot_go_on_exits_2_and_keeps_the_dossier(huechupin, out):
    before = published(out)
    edit(huechupin / "proyecto.yaml", "    bomba:", "    artefactos: [{artefacto: Tina}]\n    bomba:")
    done = sanidoc("build", huechupin, "--out", out)
    assert (done.returncode, published(out)) == (2, before)
    assert "qi_l_min" in done.stderr


def test_a_failed_check_exits_1_with_the_documents_written(huechupin, out):
    edit(huechupin / "proyecto.yaml", "volumen_l: 24", "volumen_l: 12")
    done = sanidoc("build", huechupin, "--out", out)
    assert done.returncode == sanidoc("check", huechupin).returncode == 1
    assert "NO CUMPLE" in done.stdout
    assert "El diseño no cumple" in text_of(out / "AP/HUE-AP-MEM.pdf")


def test_init_overwrites_nothing(huechupin):
    before = (huechupin / "proyecto.yaml").read_bytes() + b"# editado\n"
    (huechupin / "proyecto.yaml").write_bytes(before)
    assert sanidoc("init", huechupin, "--example", "huechupin").returncode == 2
    assert (huechupin / "proyecto.yaml").read_bytes() == before


def test_junit_has_a_case_for_each_rule_and_a_failure_for_the_one_that_fails(huechupin, tmp_path):
    edit(huechupin / "proyecto.yaml", "volumen_l: 24", "volumen_l: 12")
    assert sanidoc("check", huechupin, "--junit", tmp_path / "junit.xml").returncode == 1
    (suite,) = ElementTree.parse(tmp_path / "junit.xml").getroot()
    (failure,) = suite.findall("testcase/failure")
    assert "Volumen del hidroneumático" in failure.get("message")
    results = api.check(huechupin).results["AP"].values()
    rules = {check["regla"] for result in results for check in result["verificaciones"]}
    assert rules <= {case.get("name") for case in suite}
    assert (suite.get("name"), suite.get("tests"), suite.get("failures")) == ("AP", str(len(suite)), "1")
