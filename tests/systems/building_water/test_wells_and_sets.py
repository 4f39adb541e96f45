"""Wells, pump sets and tanks that share an outlet, against arithmetic."""

import math

import pytest

from sanidoc import api
from sanidoc.systems.building_water.inputs.equipment import HeadAtFlow
from sanidoc.systems.building_water.pumps.curves import whole_curve

from buildings import calculated, checks, expect, failures, reach, rows, warnings, water, works, write
from support import ROOT, problems, text_of

WELL = {
    "tipo": "pozo",
    "nudo": "A",
    "profundidad_m": 40,
    "nivel_estatico_m": 8,
    "nivel_dinamico_m": 20,
    "caudal_prueba_l_s": 1,
    "derecho_l_s": 1,
}
TANK = {"nombre": "T", "entrada": "E", "salida": "S", "cota_fondo_m": 0}
FILL = reach("A", "E", 10, 2.5, dn_mm=32)


def drawing(start, end, flow_l_min):
    return reach(start, end, 5, 1, artefacto="Ducha", caudal_l_min=flow_l_min)


def points(*pairs):
    return [{"caudal_l_s": flow, "altura_m": head} for flow, head in pairs]


def rural(source=None, pump=None, tanks=(TANK,), flow=60, **more):
    """2000 L/day from a well to a tank, from which pumps give 1 L/s at 30 mca."""
    sets = {"estanque": "T", "presion_mca": 30, **(pump or {})}
    well = {key: value for key, value in (WELL | (source or {})).items() if value is not None}
    return water([FILL, drawing("S", "B", flow)], fuente=well, estanques=list(tanks), bomba=sets, **more)


def horsepower(flow_l_s, head_m, efficiency=0.5):
    return 9.81 * flow_l_s * head_m / 1000 / efficiency / 0.7457


def test_the_pump_lifts_from_the_level_of_its_own_flow(tmp_path):
    found = calculated(tmp_path, rural({"bomba": {"caudal_l_s": 0.5}}, cloracion={}))
    pumps = found["pumps"]
    expect(
        pumps["tablas"]["captacion"][0],
        descenso_m=12,
        caudal_especifico_l_s_m=1 / 12,
        nivel_trabajo_m=8 + 6,
        horas_dia=2000 / 1800,
        profundidad_bomba_m=22,
        volumen_anual_m3=730,
    )
    (pump,) = pumps["tablas"]["pozo"]
    at_the_head = found["network"]["tablas"]["zonas"][0]["presion_mca"]
    expect(pump, altura_m=at_the_head + 14 + pump["columna"]["h_tuberia_m"], fases=1)
    expect(pump, corriente_nominal_a=745.7 * pump["potencia_adoptada_hp"] / (220 * 0.85 * 0.75))
    expect(rows(found["network"], key="hasta")["E"], q_l_s=0.5)
    expect(pumps["valores"], caudal_cloracion_l_min=30)
    assert not failures(*found.values()) and not warnings(pumps)
    assert len(works(pumps, "sello_sanitario_pozo")) == len(works(pumps, "medidor_pozo")) == 1


@pytest.mark.parametrize(("motor", "volts"), [({"fases": 3}, 380), ({"tension_v": 400}, 400)])
def test_a_three_phase_motor(motor, volts, tmp_path):
    pump = {"potencia_hp": 2, "factor_potencia": 0.8, "rendimiento_motor": 0.9, **motor}
    (row,) = calculated(tmp_path, rural({"bomba": pump}))["pumps"]["tablas"]["pozo"]
    expect(row, corriente_nominal_a=2 * 745.7 / (math.sqrt(3) * volts * 0.8 * 0.9))


@pytest.mark.parametrize("limit", ["caudal_prueba_l_s", "derecho_l_s"])
def test_a_poor_well_fills_its_tank_more_slowly(limit, tmp_path):
    found = calculated(tmp_path, rural({limit: 0.05}))
    expect(found["pumps"]["tablas"]["pozo"][0], caudal_l_s=0.05)
    assert not failures(*found.values())


def test_an_unregulated_pump_is_checked_where_its_curve_takes_it(tmp_path):
    curve = {"curva": points((0, 60), (3, 0))}
    free = calculated(tmp_path, rural({"bomba": curve, "derecho_l_s": 0.6}))
    most = free["pumps"]["tablas"]["pozo"][0]["caudal_maximo_l_s"]
    assert most > 0.6 and ("pozo_derecho", "Pozo") in failures(free["pumps"])
    expect(free["tanks"]["tablas"]["estanques"][0], entrada_l_s=most)
    held = calculated(tmp_path, rural({"bomba": curve | {"caudal_l_s": 0.5}, "derecho_l_s": 0.6}))
    assert not failures(*held.values())


@pytest.mark.parametrize(("depth", "setting"), [(22.5, 21.5), (21, 20.5)])
def test_the_pump_stays_off_the_bottom(depth, setting, tmp_path):
    pumps = calculated(tmp_path, rural({"profundidad_m": depth}))["pumps"]
    expect(pumps["tablas"]["pozo"][0], profundidad_m=setting)
    assert ("pozo_bomba_en_el_fondo" in warnings(pumps)) == (depth - setting < 1)


def test_blanks_of_a_well_are_reported(tmp_path):
    blank = dict.fromkeys(["nivel_estatico_m", "nivel_dinamico_m", "caudal_prueba_l_s", "derecho_l_s"])
    pumps = calculated(tmp_path, rural(blank | {"diametro_mm": 90}))["pumps"]
    assert set(warnings(pumps)) == {"pozo_sin_antecedentes", "sin_nivel_dinamico", "pozo_angosto"}
    expect(pumps["tablas"]["captacion"][0], nivel_trabajo_m=37, profundidad_bomba_m=39)


def test_a_set_in_the_well_is_checked_against_it(tmp_path):
    sub = water([drawing("A", "B", 90)], fuente=WELL, bomba={"profundidad_m": 21})
    pumps = calculated(tmp_path, sub)["pumps"]
    assert checks(pumps, "pozo_rendimiento") == {"Pozo": (1.5, 1)}
    expect(pumps["valores"]["columna"], largo_m=21)
    assert "pozo_poca_sumergencia" in warnings(pumps)


@pytest.mark.parametrize(("litres", "held"), [(4000, 1800), (1900, 0.9 * 1900)])
def test_the_storage_gives_the_contact_time(litres, held, tmp_path):
    tank = TANK | {"volumen_l": litres, "construccion": "prefabricado"}
    found = calculated(tmp_path, rural(tanks=[tank], cloracion={"contacto_en_estanque": True}))
    assert checks(found["tanks"], "volumen_contacto") == {"T": (held, 60 * 30)}
    assert not works(found["pumps"], "estanque_contacto")


def test_pumps_in_parallel_share_the_flow_and_cycle_one_at_a_time(tmp_path):
    pump = {"en_servicio": 3, "curva": points((0, 50), (2, 10)), "hidroneumatico": {}}
    pumps = calculated(tmp_path, rural(pump=pump, flow=150))["pumps"]
    # Each gives 1 L/s at 30 m, and 0.5 at 40.
    expect(
        pumps["valores"],
        caudal_maximo_l_s=3,
        potencia_hp=horsepower(2.5 / 3, 30),
        potencia_maxima_hp=horsepower(1, 30),
        volumen_hidroneumatico_l=(60 + 30) / 2 * 2 / 4 * 50 / 10,
    )
    assert checks(pumps, "curva_bomba") == {"Bomba": (50 - 20 * 2.5 / 3, 30)}
    assert works(pumps, "bomba_centrifuga")[0]["cantidad"] == 4


def test_a_drive_holds_its_pressure(tmp_path):
    pump = {"variador": True, "curva": points((0, 90), (2, 30))}
    found = calculated(tmp_path, rural(pump=pump))
    # By affinity, 90 r² - 30 r = 30.
    expect(found["pumps"]["valores"], velocidad_pct=100 * (1 + math.sqrt(13)) / 6, control="variador")
    expect(found["network"]["valores"], presion_estatica_max_mca=29)
    assert works(found["pumps"], "variador_domiciliario")[0]["cantidad"] == 2
    vessel = calculated(tmp_path, rural(pump=pump | {"hidroneumatico": {}}))["pumps"]["valores"]
    # At full speed it gives 2 L/s at the 30 mca of its set point; q (90 - 30 q) is greatest at 1.5 L/s.
    expect(vessel, volumen_regulacion_l=0.25 * 120 * 2 / 4, potencia_maxima_hp=horsepower(1.5, 45))


def test_a_pump_in_the_well_runs_at_the_level_of_its_own_flow(tmp_path):
    well = WELL | {"nivel_estatico_m": 2, "nivel_dinamico_m": 5, "caudal_prueba_l_s": 3}
    pump = {"presion_mca": 20, "hidroneumatico": {}, "curva": points((0, 40), (2, 10)), "profundidad_m": 7}
    pump["columna"] = {"material": "PVC", "dn_mm": 110}
    result = calculated(tmp_path, water([drawing("A", "B", 30)], fuente=well, bomba=pump))["pumps"]
    # 40 - 15 q = 20 + (2 + q), and the riser loses next to nothing. From the test's 5 m it would give 1 L/s.
    assert failures(result)["pozo_derecho", "Pozo"]["valor"] == pytest.approx(18 / 16, abs=0.002)


@pytest.mark.parametrize("held", [None, 0.5])
def test_a_free_pump_that_outruns_its_pipe_is_pointed_out(tmp_path, held):
    """DN 32 carries 2 m/s with 1.27 L/s, and this pump gives about 1.5."""
    pump = {"curva": points((1.5, 28)), "caudal_l_s": held, "columna": {"dn_mm": 50}}
    tank = TANK | {"perdida_flotador_mca": 0}
    sub = rural({"caudal_prueba_l_s": 2, "derecho_l_s": 2, "bomba": pump}, tanks=[tank])
    assert ("llenado_rapido" in warnings(calculated(tmp_path, sub)["pumps"])) == (held is None)


def test_two_sets_draw_from_one_tank(tmp_path):
    sets = [
        {"nombre": "Baja", "salida": "S1", "presion_mca": 20},
        {"nombre": "Alta", "salida": "S2", "presion_mca": 45, "hidroneumatico": {}},
    ]
    tank = {"nombre": "T", "entrada": "E", "cota_fondo_m": 0}
    sub = water([FILL, drawing("S1", "B", 60), drawing("S2", "C", 30)], estanques=[tank], bomba=sets)
    found = calculated(tmp_path, sub)
    designed = rows(found["pumps"], "equipos", "nombre")
    expect(designed["Baja"], potencia_hp=horsepower(1, 20), control="flujo")
    expect(designed["Alta"], potencia_hp=horsepower(0.5, 45), volumen_hidroneumatico_l=15 * 65 / 10)
    expect(found["tanks"]["tablas"]["estanques"][0], consumo_l_dia=2000)


def test_two_points_are_joined_and_prolonged():
    curve = whole_curve([HeadAtFlow(caudal_l_s=2, altura_m=24), HeadAtFlow(caudal_l_s=1, altura_m=30)])
    # Their parabola is 32 - 2 Q².
    assert [(p.caudal_l_s, p.altura_m) for p in curve] == [(0, 36), (1, 30), (2, 24), (2.5, 19.5)]


@pytest.mark.parametrize(("point", "doubted"), [((1.2, 31), False), ((1.2, 29), True), ((0.9, 40), True)])
def test_a_duty_that_rests_on_a_guess_is_doubted(point, doubted, tmp_path):
    pumps = calculated(tmp_path, rural(pump={"curva": points(point)}))["pumps"]
    flow, head = point
    assert checks(pumps, "curva_bomba")["Bomba"].expected[0] == pytest.approx(head * (4 - flow**-2) / 3, 2e-3)
    assert ("curva_estimada" in warnings(pumps)) == doubted


@pytest.mark.parametrize(
    ("more", "fails"), [({}, False), ({"rendimiento": 0.5}, True), ({"potencia_hp": 3}, True)]
)
def test_an_assumed_efficiency_does_not_condemn_a_motor_by_a_little(more, fails, tmp_path):
    pumps = calculated(tmp_path, rural(pump={"potencia_hp": 3.5, **more}, flow=300))["pumps"]  # 3.95 HP
    assert (("potencia_bomba", "Bomba") in failures(pumps)) == fails
    assert ("potencia_bomba" in warnings(pumps)) != fails


def test_like_tanks_are_bought_by_the_unit(tmp_path):
    tank = TANK | {"cantidad": 3, "volumen_l": 15000, "construccion": "prefabricado"}
    tanks = calculated(tmp_path, rural(tanks=[tank]))["tanks"]
    expect(tanks["tablas"]["estanques"][0], volumen_l=45000, area_m2=15 / 1.2, compartimentos=1)
    expect(works(tanks, "estanque_prefabricado")[0], cantidad=3, tamano=15000)
    expect(works(tanks, "interconexion_estanque")[0], cantidad=3)


def test_a_blank_tank_makes_up_what_its_twin_lacks(tmp_path):
    twin = {"nombre": "A", "salida": "S", "cota_fondo_m": 0, "volumen_l": 500, "construccion": "prefabricado"}
    found = calculated(tmp_path, rural(tanks=[twin, TANK | {"incendio_l": 1000}], pump={"estanque": "A"}))
    tanks = rows(found["tanks"], "estanques", "nombre")
    expect(tanks["A"], volumen_requerido_l=500, incendio_l=1000 / 6)
    expect(tanks["T"], volumen_requerido_l=2500)
    assert not failures(*found.values())


@pytest.mark.parametrize(
    ("sub", "cause"),
    [
        (rural({"nivel_estatico_m": 25}), "debe quedar bajo el estático"),
        (rural({"profundidad_m": 15}), "bajo el fondo del pozo"),
        (rural({"bomba": {"columna": {"dn_mm": 21}}}), "no tiene DN 21"),
        (rural() | {"bomba": [{"estanque": "T"}, {"estanque": "T"}]}, "Dos equipos presurizan"),
        (rural(pump={"hidroneumatico": {}}, hidroneumatico={}), "su propio hidroneumático"),
        (
            rural(tanks=[TANK, {"nombre": "U", "salida": "S", "cota_fondo_m": 1}]),
            "difieren en «cota_fondo_m»",
        ),
    ],
)
def test_bad_input_gets_its_line_and_cause(sub, cause, tmp_path):
    (message,) = problems(write(tmp_path, sub))
    assert cause in message and "línea" in message


@pytest.mark.slow
def test_the_documents_print_the_well_and_every_set(tmp_path):
    source = ROOT / "tests/keys/projects/water_from_a_tested_well.yaml"
    (tmp_path / "proyecto.yaml").write_bytes(source.read_bytes())
    api.build(tmp_path, tmp_path / "out")
    memoria = text_of(tmp_path / "out/AP/P-AP-MEM.docx")
    for words in ("Corte del pozo", "2 bombas en paralelo", "«Casino»", "3 unidades iguales", "S-4"):
        assert words in memoria
    sheets = " ".join(map(text_of, (tmp_path / "out/AP").glob("*-PLA-8*.pdf")))
    assert "Nivel estático" in sheets and "una de sus 3 unidades" in sheets
    assert "Serán V-1" in text_of(tmp_path / "out/AP/P-AP-ETE.docx")
