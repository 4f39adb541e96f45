"""The example's seven networks and ten stations."""

from collections import Counter

import pytest
import yaml

from sanidoc import api
from sanidoc.reading.writing import yaml_bytes

from sewage_support import failed
from support import ROOT, example
from swmm_support import assert_swmm_agrees

pytestmark = pytest.mark.slow

NETWORKS = ["AS1-P", "AS1-S", "AS2-P", "AS2-S", "AS3-S", "AS4-P", "AS4-S"]
# Flow, length, lift and total head. These are inputs of the example, or follow from them.
STATIONS = {
    "1": (45.92, 402, 5.11, 15.37), "2": (52.86, 379, 6.81, 18.51), "3": (60.23, 309, 13.05, 17.99),
    "5.1": (148.31, 2142, 69.10, 81.35), "5.2": (148.31, 1608, 69.23, 78.67), "6": (3.63, 157, 6.42, 10.18),
    "7": (4.54, 241, 12.56, 20.88), "8": (17.85, 241, 10.97, 13.98), "9": (3.24, 99, 12.86, 14.81),
    "10": (10.79, 182, 2.90, 8.31),
}  # fmt: skip


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """The example's sewers, and the water mains that they must clear."""
    copy = example("maitencillo", tmp_path_factory.mktemp("alcantarillado") / "maitencillo")
    project = yaml.safe_load((ROOT / "config/maitencillo/proyecto.yaml").read_text(encoding="utf-8"))
    kinds = ("red_alcantarillado", "planta_elevadora", "modelo_agua_potable", "parte_agua_potable")
    project["subproyectos"] = [sub for sub in project["subproyectos"] if sub["tipo"] in kinds]
    (copy / "proyecto.yaml").write_bytes(yaml_bytes(project))
    return copy


@pytest.fixture(scope="module")
def results(folder):
    return api.check(folder).results


def test_the_networks_have_the_published_extent_and_nothing_fails(results):
    values = [results[code]["sewer"]["valores"] for code in NETWORKS]
    assert sum(value["largo_total_m"] for value in values) == pytest.approx(26309, rel=0.01)
    assert sum(value["camaras"] for value in values) == pytest.approx(453, rel=0.02)
    assert not [rule for sub in results.values() for result in sub.values() for rule in failed(result)]


def test_the_sewers_clear_the_water_mains(results):
    rows = results["AS1-S"]["sewer"]["tablas"]["tramos"]
    gaps = [row["agua_distancia_m"] for row in rows if row["agua_distancia_m"] is not None]
    # Sewers lie 5 m east and 5 m north of the mains, so at most 7.07 m from them.
    assert len(gaps) > len(rows) / 2 and 2 <= min(gaps) <= max(gaps) < 7.07
    assert min(row["bajo_agua_m"] for row in rows if row["bajo_agua_m"] is not None) >= 0.3


def test_no_pipe_or_chamber_is_in_two_networks(results):
    works = (
        work for code in NETWORKS for work in results[code]["sewer"]["obras"] if work["obra"] != "unidad"
    )
    assert max(Counter(work["elemento"] for work in works).values()) == 1


@pytest.mark.parametrize("name", STATIONS)
def test_each_station_has_its_published_flow_length_and_heads(results, name):
    values = results[f"PEAS-{name}"]["pumps"]["valores"]
    ours = (
        values["q_diseno_l_s"],
        values["impulsion"]["largo_m"],
        values["altura_geometrica_m"],
        values["altura_total_m"],
    )
    assert ours == pytest.approx(STATIONS[name], abs=0.01)


def test_the_source_s_exception_in_peas_2_is_justified(results):
    checks = results["PEAS-2"]["pumps"]["verificaciones"]
    check = next(check for check in checks if check["regla"] == "impulsion_v_max_m_s")
    assert (check["estado"], round(check["valor"], 2)) == ("justificado", 2.17)


@pytest.mark.parametrize("code", NETWORKS)
def test_swmm_agrees(results, code, tmp_path):
    assert_swmm_agrees(results[code], tmp_path)


def test_people_added_on_the_terrace_reach_only_the_stations_below(results, folder):
    table = folder / "alcantarillado" / "AS4-S-tramos.csv"
    lines = table.read_text(encoding="utf-8").splitlines()
    crowded = [f"{line.rpartition(';')[0]};500" if line.startswith("L18;") else line for line in lines]
    table.write_text("\n".join(crowded), encoding="utf-8")
    after = api.check(folder).results
    changed = {name for name in STATIONS if after[f"PEAS-{name}"] != results[f"PEAS-{name}"]}
    assert changed == {"6", "10", "5.1", "5.2"}
