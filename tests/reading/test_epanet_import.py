"""Imported models against EPANET, or WNTR, run on the original file."""

import pytest

from sanidoc import api

from support import SHARED_DATA, needs_shared_data, read_json, sanidoc, text_of
from town_water import column, epanet_pressures, peak_hour

PER_L_S = {
    "LPS": 1, "LPM": 60, "MLD": 0.0864, "CMH": 3.6, "CMD": 86.4, "CMS": 0.001,
    "CFS": 0.0353, "GPM": 15.85, "MGD": 0.0228, "IMGD": 0.019, "AFD": 0.07,
}  # fmt: skip


def model(unit="LPS", friction="H-W"):
    q, bore = PER_L_S[unit], 6 if list(PER_L_S).index(unit) > 5 else 150
    rough = {"H-W": 120, "D-W": 0.5, "C-M": 0.012}[friction]
    return f"""[TITLE]
Villa Ñuñoa
[JUNCTIONS]
Peñón 10 {9 * q} dia
01 12 {3 * q} ;grifo
1.10 5 {4 * q}
NA 4
[RESERVOIRS]
Río 30
[TANKS]
T 55 3 1 5 12 0
[PIPES]
p1 Peñón 01 900 {bore} {rough} 4
p2 01 T 400 {bore} {rough}
p3 1.10 NA 700 {bore} {rough} CV
p4 Peñón T 300 {bore} {rough} 0 Open
[PUMPS]
b Río Peñón HEAD c SPEED 0.9
[VALVES]
v 01 1.10 {bore} PRV 15
[DEMANDS]
Peñón {2 * q} dia ;casas
Peñón {5 * q} ;comercio
NA {6 * q}
[EMITTERS]
NA {0.3 * q}
[PATTERNS]
dia 0.5 0.8 1.6
[CURVES]
c {20 * q} 40
[CONTROLS]
LINK p4 CLOSED IF NODE T BELOW 4
[QUALITY]
Río 1
[TIMES]
Pattern Start 1:00
[OPTIONS]
Units {unit}
Headloss {friction}
Demand Multiplier 1.2
[END]
"""


def imported(tmp_path, text, encoding="utf-8"):
    (tmp_path / "villa.inp").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    return api.import_model(tmp_path / "villa.inp", tmp_path / "p")


def assert_same_pressures(folder, reference, field="presion_max_horario_mca", tolerance=0.05):
    ours = column(api.check(folder).results["AP"]["network"], field)
    assert ours == pytest.approx({name: reference[name] for name in ours}, abs=tolerance)
    return ours


@pytest.mark.parametrize("friction", ["H-W", "D-W", "C-M"])
@pytest.mark.parametrize("unit", PER_L_S)
def test_every_unit_and_formula(tmp_path, unit, friction):
    imported(tmp_path, model(unit, friction))
    ours = assert_same_pressures(
        tmp_path / "p", epanet_pressures(tmp_path / "villa.inp", hour=2), tolerance=0.005
    )
    assert set(ours) == {"Peñón", "01", "1.10", "NA"}


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8-sig", "utf-16"])
def test_every_encoding_gives_the_same_files(tmp_path, encoding):
    (tmp_path / "a").mkdir()
    clean, other = imported(tmp_path / "a", model()), imported(tmp_path, model(), encoding)
    assert [path.read_bytes() for path in other.files] == [path.read_bytes() for path in clean.files]


@pytest.mark.slow
def test_the_command_lists_what_it_leaves_and_the_project_builds(tmp_path):
    (tmp_path / "villa.inp").write_text(model(), encoding="utf-8")
    done = sanidoc("import", tmp_path / "villa.inp", tmp_path / "p")
    assert done.returncode == 0
    assert all(
        words in done.stdout
        for words in ("[QUALITY]", "controles", "Los patrones no se importan", "categorías")
    )
    assert sanidoc("import", tmp_path / "villa.inp", tmp_path / "p").returncode == 2
    api.build(tmp_path / "p", tmp_path / "out")
    ours = column(read_json(tmp_path / "out/AP/calculo/network.json"), "presion_max_horario_mca")
    theirs = epanet_pressures(tmp_path / "out/AP/epanet/max_horario.inp")
    assert ours == pytest.approx({name: theirs[name] for name in ours}, abs=0.001)
    assert "Punto de trabajo de las bombas" in text_of(tmp_path / "out/AP/VILLA-AP-MEM.pdf")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("900", "9,00", "línea 13, columna 4 ([PIPES]): «9,00» no es un número"),
        ("p2 01", "p2 02", "línea 14 ([PIPES]): No existe el nudo «02»"),
        ("NA 4", "01 4", "línea 7 ([JUNCTIONS]): «01» está repetido"),
        ("Units LPS", "Units LTS", "¿Quiso decir «LPS»?"),
        ("[", "(", "no es un modelo de EPANET"),
    ],
)
def test_a_damaged_model_is_refused_with_its_line(tmp_path, old, new, words):
    with pytest.raises(api.InputError) as refused:
        imported(tmp_path, model().replace(old, new))
    assert words in str(refused.value)
    assert not (tmp_path / "p").exists()


@pytest.mark.slow
@needs_shared_data
@pytest.mark.parametrize("name", ["balerma", "fossolo", "l-town"])
def test_public_models_agree_with_epanet(tmp_path, name):
    source = SHARED_DATA / "epanet" / f"{name}.inp"
    api.import_model(source, tmp_path)
    assert_same_pressures(tmp_path, epanet_pressures(source, hour=peak_hour(source)))
    assert_same_pressures(tmp_path, epanet_pressures(source, at_rest=True), "presion_estatica_mca")


@pytest.mark.slow
@pytest.mark.parametrize("name", ["Net3", "ky4", "balerma", "l-town", "hanoi"])
def test_public_models_agree_with_wntr(tmp_path, name):
    """Hanoi's own diameters are placeholders, so its exported design stands in for the original."""
    import wntr

    source = SHARED_DATA / "epanet" / f"{name}.inp"
    if name in ("Net3", "ky4"):
        source = wntr.library.model_library.get_filepath(name)
    elif not source.is_file():
        pytest.skip("the public models are not here")
    api.import_model(source, tmp_path)
    results = api.check(tmp_path).results["AP"]
    if name == "hanoi":
        source = tmp_path / "sized.inp"
        source.write_text(results["export"]["archivos"]["epanet/max_horario.inp"], encoding="utf-8")
    network = wntr.network.WaterNetworkModel(str(source))
    network.options.time.duration = 0
    network.options.time.pattern_start = round(3600 * peak_hour(source))
    theirs = wntr.sim.EpanetSimulator(network).run_sim(str(tmp_path / "wntr")).node["pressure"].iloc[0]
    ours = column(results["network"], "presion_max_horario_mca")
    assert ours == pytest.approx({node: float(theirs[node]) for node in ours}, abs=0.05)
    assert max(column(results["network"], "presion_estatica_mca").values()) < 120
