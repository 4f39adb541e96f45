from collections import Counter

import pytest

from sanidoc import api

from support import ROOT, edit, problems, text_of
from town_water import column, maitencillo_water, water_example

pytestmark = pytest.mark.slow

PARTS = [f"AP{stage}-{rank}" for stage in "1234" for rank in "PS"]


def test_it_passes_with_the_published_works():
    report = maitencillo_water()
    assert report.passes
    values = report.results["AP"]["network"]["valores"]
    assert values["largo_total_m"] == pytest.approx(24430, rel=0.01)
    assert (values["grifos"], values["valvulas_corta"], values["arranques"]) == (
        111,
        156,
        846 + 254 + 122 + 420,
    )
    assert [row["casos"] for row in report.results["AP"]["network"]["tablas"]["sistemas"]] == [
        89 * 88 // 2,
        22,
    ]


def test_the_parts_share_the_models_results_and_build_each_work_once():
    results = maitencillo_water().results
    whole, built = results["AP"]["network"], Counter()
    assert whole["obras"] == []
    for part in PARTS:
        network = results[part]["network"]
        assert (
            column(network, "presion_incendio_mca").items() <= column(whole, "presion_incendio_mca").items()
        )
        built.update(
            (work.get("partida"), work["elemento"]) for work in network["obras"] if "partida" in work
        )
    assert set(built.values()) == {1}
    totals = Counter(partida for partida, _ in built)
    assert [totals[key] for key in ("ap_tuberia", "ap_grifo", "ap_valvula", "ap_reductora")] == [
        len(whole["tablas"]["tramos"]), 111, 156, 2,
    ]  # fmt: skip


def test_a_change_in_the_separate_sector_reaches_only_its_parts(tmp_path):
    folder = water_example(tmp_path / "m")
    edit(folder / "agua" / "demanda.csv", "24,72", "26,72")
    before, after = maitencillo_water().results, api.check(folder).results
    assert [code for code in before if code in (*PARTS, "TK-700", "TK-1000") and before[code] != after[code]] == [
        "AP4-P", "AP4-S", "TK-700",
    ]  # fmt: skip


def test_a_reach_that_no_subproject_builds_is_refused(tmp_path):
    folder = water_example(tmp_path / "m")
    edit(folder / "agua" / "valvulas.csv", "AP2-P", "")
    assert "Ningún subproyecto construye «ERP-2»" in problems(folder)[0]


def test_the_committed_tables_are_the_generators(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(ROOT)
    from benchmarks.maitencillo import water

    water.write(tmp_path)
    committed = ROOT / "config" / "maitencillo" / "agua"
    assert {path.name: path.read_bytes() for path in (tmp_path / "agua").iterdir()} == {
        path.name: path.read_bytes() for path in committed.iterdir()
    }


def test_the_memorias_say_that_the_town_is_invented_and_give_their_results(built):
    out = built("maitencillo")
    primary, tank = (text_of(out / code / f"MAI-{code}-MEM.pdf") for code in ("AP1-P", "TK-1000"))
    assert "son inventados" in primary
    assert "Reductora ERP-1" in primary
    assert "ERP-2" not in primary
    assert "basta hasta 2022" in tank
