"""The exported model in SWMM itself, and SWMM models imported."""

import pytest

from sanidoc import api
from sanidoc.starting.importing import import_model

from sewage_support import calculated, network, reach
from support import SHARED_DATA, needs_shared_data
from swmm_support import assert_swmm_agrees

MODEL = """\
[OPTIONS]
FLOW_UNITS CFS
[JUNCTIONS]
Uno 100 10
Dos 98 10
[OUTFALLS]
Mar 95 FREE
Aliviadero 99 FREE
[CONDUITS]
T1 uno Dos 200 0.013 0 0.5
T2 Dos Mar 300 0.013 0 0
T3 Dos Aliviadero 50 0.013 2 0
Canal Mar Aliviadero 50 0.013 0 0
[PUMPS]
B1 Mar Uno curva
[XSECTIONS]
T1 CIRCULAR 1
T2 CIRCULAR 1
T3 CIRCULAR 1
Canal RECT_OPEN 1 2
[DWF]
Uno FLOW 0.5 "" "horario"
[PATTERNS]
horario HOURLY 0.5 1.0
horario 2.0 0.5
"""


def imported(tmp_path, text):
    (tmp_path / "red.inp").write_text(text, encoding="utf-8")
    notes = import_model(tmp_path / "red.inp", tmp_path / "proyecto").notes
    return " ".join(notes), api.check(tmp_path / "proyecto").results["AS"]["sewer"]["tablas"]


def test_awkward_names_and_a_shared_outlet_run_in_swmm(tmp_path):
    ground = {"Cámara 1": 12, "camara;1": 12, "CAMARA 1": 11, "Fin": 10}
    reaches = [reach(name, "Fin", viviendas=30) for name in ground if name != "Fin"]
    assert_swmm_agrees(calculated(tmp_path, network(ground, reaches))["AS"], tmp_path)


def test_import_converts_units_and_lists_what_it_leaves_out(tmp_path):
    notes, tables = imported(tmp_path, MODEL)
    first, second, overflow = tables["tramos"]
    assert (first["largo_m"], first["d_interior_mm"], first["radier_final_m"]) == (60.96, 304.8, 30.0228)
    assert second["q_diseno_l_s"] == pytest.approx(28.317, abs=0.001)
    assert (overflow["desde"], overflow["q_diseno_l_s"]) == ("Dos'", 0)
    assert all(name in notes for name in ("B1", "Canal", "T3", "Mar"))


def test_an_exported_model_imports_as_the_same_reaches(tmp_path):
    town = network({"A": 12, "B": 11, "C": 7}, [reach("A", "B", viviendas=40), reach("B", "C", viviendas=40)])
    ours = calculated(tmp_path / "origen", town)["AS"]
    _, tables = imported(tmp_path, *ours["export"]["archivos"].values())
    for before, after in zip(ours["sewer"]["tablas"]["tramos"], tables["tramos"], strict=True):
        for key in ("radier_inicial_m", "radier_final_m", "q_diseno_l_s", "h_d"):
            assert after[key] == pytest.approx(before[key], abs=1e-3)


def test_a_conduit_to_an_unknown_node_names_its_line(tmp_path):
    with pytest.raises(api.InputError, match=r"línea 11.*«Marr»"):
        imported(tmp_path, MODEL.replace("T2 Dos Mar", "T2 Dos Marr"))


@pytest.mark.slow
@needs_shared_data
@pytest.mark.parametrize(
    "name", ["Example1", "Pump_Control_Model", "model_full_features_network_xy", "model_state_plane"]
)
def test_public_models_import_and_calculate(tmp_path, name):
    report = import_model(SHARED_DATA / "swmm" / f"{name}.inp", tmp_path)
    assert api.check(tmp_path).results["AS"]["sewer"]["tablas"]["tramos"]
    assert any("Queda fuera" in note for note in report.notes)


LEAD_AND_LAG = """\
[OPTIONS]
FLOW_UNITS LPS
[JUNCTIONS]
A 30 2
G 36 2
[STORAGE]
W 26 5 0 FUNCTIONAL 0 0 5
[OUTFALLS]
O 35 FREE
[CONDUITS]
T1 A W 90 0.013 0 3
T2 G O 90 0.013 0 0
[PUMPS]
P1 W G PC
P2 W G PC
[XSECTIONS]
T1 CIRCULAR 0.25
T2 CIRCULAR 0.25
[CURVES]
PC Pump2 0.3 15
PC 5 15
[DWF]
A FLOW {inflow}
"""


@pytest.mark.parametrize(("inflow", "pumped"), [(14, 15), (16, 2 * 15), (31, 31)])
def test_as_many_of_a_wells_pumps_run_as_its_peak_starts(tmp_path, inflow, pumped):
    notes, tables = imported(tmp_path, LEAD_AND_LAG.format(inflow=inflow))
    assert next(row["q_diseno_l_s"] for row in tables["tramos"] if row["tramo"] == "T2") == pumped
    assert ("de reserva o de rebose" in notes) == (pumped == 15)
