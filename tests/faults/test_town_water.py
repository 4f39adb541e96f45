"""The faults of town water networks, their tanks, third parties and the EPANET import, with their right results."""

import math
import shutil
from pathlib import Path

import pytest
import yaml

from sanidoc import api
from sanidoc.reading.writing import yaml_bytes

from support import text_of
from town_water import column, failures, hazen_williams

CASES = Path(__file__).parent / "cases"


def checked(name, folder=None, change=None):
    """`change` edits the list of subprojects."""
    if change is None:
        return api.check(CASES / name)
    shutil.copytree(CASES / name, folder)
    data = yaml.safe_load((folder / "proyecto.yaml").read_bytes())
    change(data["subproyectos"])
    (folder / "proyecto.yaml").write_bytes(yaml_bytes(data))
    return api.check(folder)


def totals(report):
    results = report.results.items()
    return {code: own["presupuesto"]["valores"]["total"] for code, own in results if "presupuesto" in own}


def test_the_models_ground_reaches_its_parts(tmp_path):
    def on_each_part(subs):
        ground = subs[0].pop("terreno")
        for part in subs[1:]:
            part["terreno"] = ground

    inherited = totals(checked("ground-on-model"))
    assert inherited == totals(checked("ground-on-model", tmp_path / "p", on_each_part))
    assert sum(inherited.values()) > 2.5 * sum(totals(checked("stage-one-alone")).values())


def test_a_parts_own_ground_and_the_models_elements_both_hold(tmp_path):
    def change(subs):
        subs[0]["terreno"]["elementos"] = [{"elemento": "M2", "pavimento": "vereda"}, {"elemento": "Z"}]
        subs[1]["terreno"] = {"pavimento": "hormigon"}

    report = checked("ground-on-model", tmp_path / "p", change)
    trenches = [
        row for code in ("E1", "E2") for row in report.results[code]["cubicaciones"]["tablas"]["zanjas"]
    ]
    assert {row["elemento"]: row["pavimento"] for row in trenches} == {
        "A-B": "hormigon", "M1": "hormigon", "M2": "vereda",
    }  # fmt: skip
    assert any("«Z» no es una obra" in text for text in report.input_warnings)


def test_a_tanks_outlet_carries_what_the_model_draws(tmp_path):
    tanks = checked("tank-outlet").results["TK"]["tanks"]
    outlet = tanks["tablas"]["interconexiones"][1]
    assert outlet["caudal_l_s"] == pytest.approx(144.3, abs=0.05)
    assert outlet["dn_mm"] == 400  # 1.48 m/s; DN 355 would give 1.88
    lasts = failures(tanks)["ap_estanque_autonomia_h", "Estanque"]
    assert lasts["valor"] == pytest.approx(300 / 3.6 / 144.3, rel=0.001)

    report = checked("tank-outlet", tmp_path / "p", lambda subs: subs[1]["estanque"].update(dn_salida_mm=160))
    assert failures(report.results["TK"]["tanks"])["ap_estanque_v_m_s", "Salida"]["valor"] == pytest.approx(
        9.2, abs=0.05
    )


PEAK_DAY_2045 = 4000 * 250 / 86400 / 0.8 * 1.5


def test_stage_one_is_sized_to_work_alone():
    report = checked("stage-one-alone")
    network = report.results["AP"]["network"]
    bores = column(network, "d_interior_mm", "tramos")
    loss = hazen_williams(1000, PEAK_DAY_2045 + 16, bores["M1"])
    loss += hazen_williams(200, PEAK_DAY_2045 / 2 + 16, bores["A-B"])
    (stage,) = network["tablas"]["etapas"]
    assert stage["presion_incendio_mca"] == pytest.approx(50 - 22 - loss, abs=0.03)
    assert 50 - 22 - loss >= 5
    assert report.passes
    assert column(network, "parte") == {"A": "E1", "B": "E1"}


def test_stage_one_fails_with_the_sizes_of_the_finished_network(tmp_path):
    def sized(subs):
        for reach, dn in zip(subs[0]["red"]["tramos"], (140, 110, 160), strict=True):
            reach["dn_mm"] = dn

    report = checked("stage-one-alone", tmp_path / "p", sized)
    loss = hazen_williams(1000, PEAK_DAY_2045 + 16, 123.4) + hazen_williams(200, PEAK_DAY_2045 / 2 + 16, 96.8)
    for code in ("AP", "E1"):
        failed = failures(report.results[code]["network"])
        assert failed["ap_presion_incendio_min_mca", "B en etapa 1"]["valor"] == pytest.approx(
            28 - loss, abs=0.1
        )
    assert not failures(report.results["E2"]["network"])


def test_a_dated_stage_carries_the_demand_of_its_last_year(tmp_path):
    report = checked("stage-one-alone", tmp_path / "p", lambda subs: subs[2].update(anio_servicio=2034))
    (stage,) = report.results["AP"]["network"]["tablas"]["etapas"]
    people = 2500 + 1500 * (2033 - 2027) / 18
    assert stage["q_max_horario_l_s"] == pytest.approx(1.5 * PEAK_DAY_2045 * people / 4000, abs=0.001)


def test_a_permit_covers_the_reach_and_not_its_valve_pit(tmp_path):
    report = checked("permit-measures-valve-pit")
    values = report.results["DTM"]["terceros"]["valores"]
    assert (values["largo_m"], values["pavimento_m2"]) == (200, pytest.approx(232))
    parallel = checked(
        "permit-measures-valve-pit", tmp_path / "p", lambda subs: subs[1]["tramos"][0].pop("tipo")
    )
    assert totals(report) == totals(parallel)


def test_idle_keys_are_named_with_their_line(tmp_path):
    def change(subs):
        subs[0]["demanda"]["caudal_nudos"] = "medio"
        subs[1]["terreno"] = {"clase_suelo": "roca"}

    found = checked("permit-measures-valve-pit", tmp_path / "p", change).input_warnings
    assert [text.split("«")[1].split("»")[0] for text in found] == ["caudal_nudos", "clase_suelo"]
    assert all(text.startswith("proyecto.yaml, línea") and "no se usa" in text for text in found)


def imported(name, folder):
    notes = api.import_model(CASES / "models" / f"{name}.inp", folder).notes
    report = api.check(folder)
    assert notes == [finding["texto"] for finding in report.findings if finding["regla"] == "importacion"]
    return report.results["AP"], " ".join(notes)


@pytest.mark.parametrize(
    ("name", "pressure"),
    [
        ("peak-at-seven", 14.3),
        ("status-range", 35.0),
        ("demands-multiply", 15.3),
        ("dos-title", 35.0),
        # One point of 15 L/s at 35 m, which is the demand: the head is 73 m, 2 m under the other models' reservoir.
        ("old-pump-line", 33.0),
        # 4 kW lift 15 L/s by 27.2 m.
        ("kw-pump", 35.0 - 75 + 38 + 4 / 9.81 / 0.015),
    ],
)
def test_the_peak_hour_of_an_imported_model(name, pressure, tmp_path):
    results, _ = imported(name, tmp_path)
    assert column(results["network"], "presion_max_horario_mca")["C"] == pytest.approx(pressure, abs=0.06)


@pytest.mark.parametrize(
    ("name", "pressures"),
    [
        ("pump-with-check-valve", {"A": 34, "B": 39, "C": 44, "D": 44}),
        ("static-no-convergence", {"A": 40, "B": 45, "C": 50, "D": 45}),
    ],
)
def test_the_static_case_of_an_imported_model(name, pressures, tmp_path):
    results, _ = imported(name, tmp_path)
    assert column(results["network"], "presion_estatica_mca") == pytest.approx(pressures, abs=0.02)


@pytest.mark.slow
def test_true_coordinates_and_vertices_are_kept_and_drawn(tmp_path):
    results, _ = imported("utm-with-vertices", tmp_path / "p")
    network = results["network"]
    assert column(network, "y_m")["A"] == 6_384_300
    assert column(network, "vertices", "tramos") == {
        "1": [[271_400, 6_384_000]],
        "2": [[271_400, 6_384_480]],
        "3": [],
    }
    assert "[VERTICES]\n1 271400 6384000" in results["export"]["archivos"]["epanet/max_horario.inp"]
    assert "largo_y_coordenadas" not in {warning["regla"] for warning in network["avisos"]}
    bends = {row["dn_mm"]: row for row in network["tablas"]["machones"] if row["pieza"] == "Codo"}
    assert {dn: row["cantidad"] for dn, row in bends.items()} == {160: 1, 110: 2}
    thrust = 2 * 1000 * 1.3 * 101.97 * math.pi * 0.08**2 * math.sin(math.pi / 4)
    assert (bends[160]["empuje_kgf"], bends[160]["apoyo_m2"]) == pytest.approx((thrust, 1.5 * thrust / 1e4))
    api.build(tmp_path / "p", tmp_path / "out")
    memoria = text_of(next((tmp_path / "out" / "AP").glob("*-MEM.pdf")))
    assert "El modelo no trae materiales" in memoria
    assert "Machones, por pieza y diámetro" in memoria


def test_where_epanet_versions_differ_it_is_said(tmp_path):
    results, notes = imported("psi-in-metric", tmp_path / "psi")
    assert column(results["network"], "presion_max_horario_mca")["V"] == pytest.approx(25, abs=0.01)
    assert "EPANET 2.3" in notes
    results, notes = imported("kw-pump", tmp_path / "kw")
    assert "2.3.5" in notes
    assert all("2.3.5" in text for text in results["export"]["archivos"].values())


def test_a_bore_is_not_a_nominal_size(tmp_path):
    results, _ = imported("bore-as-nominal", tmp_path)
    assert column(results["network"], "dn_mm", "tramos") == {"1": 160, "2": 110, "3": 110}
    assert column(results["network"], "d_interior_mm", "tramos") == {"1": 144.6, "2": 99.4, "3": 99.4}
    assert not failures(results["network"])


def test_a_comment_that_denies_a_hydrant_makes_none(tmp_path):
    results, notes = imported("no-hydrant", tmp_path)
    assert not any(column(results["network"], "grifo").values())
    assert "No se puso grifo en A y B" in notes


def test_a_bend_that_only_the_coordinates_give_has_its_block(tmp_path):
    def stated(subs):
        subs[0]["impulsion"]["perfil"][1]["desvio_grados"] = 90

    reports = checked("bend-without-block"), checked("bend-without-block", tmp_path / "p", stated)
    drawn, typed = (report.results["PE"]["pumps"]["tablas"]["machones"] for report in reports)
    assert drawn == typed
    assert [row["desvio_grados"] for row in drawn] == [90]
