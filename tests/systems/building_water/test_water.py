"""Loads, losses, hot water, meters and modules, under both norms."""

import math
import random

import fluids
import pytest

from buildings import calculated, failures, reach, rows, water, write
from support import problems


def qmp(installed):
    return 1.7391 * installed**0.6891


def network(tmp_path, *arguments, country="chile", **more):
    return calculated(tmp_path, water(*arguments, **more), country=country)["network"]


def random_building(seed):
    chance = random.Random(seed)
    names = ["A", *(f"N{index}" for index in range(14))]
    return [
        reach(chance.choice(names[:index]), name, chance.uniform(3, 9), chance.uniform(0, 3), dn_mm=25, k=1)
        | {"artefacto": chance.choice(["WC", "Ducha", "Lavaplatos"]), "cantidad": chance.randint(1, 3)}
        for index, name in enumerate(names[1:], 1)
    ]


@pytest.mark.parametrize("country", ["chile", "bolivia"])
@pytest.mark.parametrize("seed", range(4))
def test_continuity_and_that_a_smaller_pipe_raises_no_pressure(tmp_path, country, seed):
    reaches = random_building(seed)
    before = rows(network(tmp_path, reaches, country=country), key="hasta")
    column, unit = {
        "chile": ("qi_l_min", {"WC": 10, "Ducha": 10, "Lavaplatos": 12}),
        "bolivia": ("ug", {"WC": 2.5, "Ducha": 2, "Lavaplatos": 1}),
    }[country]
    for row in reaches:
        onward = sum(other[column] for other in before.values() if other["desde"] == row["hasta"])
        assert before[row["hasta"]][column] == pytest.approx(
            onward + unit[row["artefacto"]] * row["cantidad"]
        )
    (shrunk := random.Random(seed).choice(reaches))["dn_mm"] = 13
    after = rows(network(tmp_path, reaches, country=country), key="hasta")
    assert all(after[node]["presion_mca"] <= before[node]["presion_mca"] for node in before)
    assert after[shrunk["hasta"]]["presion_mca"] < before[shrunk["hasta"]]["presion_mca"]


@pytest.mark.parametrize(
    ("material", "dn", "bore", "wall"), [("Cobre L", 19, 19.94, 2e-6), ("FG", 20, 20.96, 1.5e-4)]
)
def test_a_reach_by_darcy_agrees_with_fluids(tmp_path, material, dn, bore, wall):
    reaches = [reach("A", "B", 12, artefacto="WC", cantidad=4, dn_mm=dn, material=material)]
    flow_l_s = 0.083373 + 0.022533 * 10 - 8.31e-5 * 10**2
    loss = fluids.one_phase_dP(flow_l_s, 1000, 1.007e-3, bore / 1000, wall, 12) / 9810
    assert rows(network(tmp_path, reaches, country="bolivia"))["A-B"]["presion_mca"] == pytest.approx(
        20 - loss
    )


@pytest.mark.parametrize(
    ("stated", "method", "length", "k"),
    [
        ({"accesorios": "2 codos de 90° + tee lateral"}, {}, 10 + 2 * 0.55 + 1.09, 0),
        ({"accesorios": "2 x codo 90, curva 22,5"}, {"accesorios_por": "k"}, 10, 2 * 0.9 + 0.1),
        ({"largo_equivalente_m": 13}, {"singulares_pct": 50}, 13, 0),
        ({"largo_accesorios_m": 2, "k": 1}, {}, 12, 1),
        ({}, {"singulares_pct": 50}, 15, 0),
    ],
)
def test_each_way_to_give_local_losses(tmp_path, stated, method, length, k):
    row = rows(network(tmp_path, [reach("A", "B", 10, artefacto="WC", dn_mm=19, **stated)], 20, method))[
        "A-B"
    ]
    speed = 10 / 60_000 / (math.pi * 0.01994**2 / 4)
    loss = 676.745 * 10**1.751 / 19.94**4.753 * length + k * speed**2 / 19.62
    assert row["presion_mca"] == pytest.approx(20 - loss)


HOT = [
    reach("A", "B", dn_mm=19),
    reach("B", "C", dn_mm=19, artefacto="Ducha", cantidad=2, nudo_caliente="H"),
    reach("B", "K", dn_mm=19, calefon=True, perdida_mca=3),
    reach("K", "H", dn_mm=19),
]


def test_hunter_gives_each_tap_its_units_and_the_trunk_the_fixtures(tmp_path):
    results = calculated(tmp_path, water(HOT, demand={"region": "altiplano"}), country="bolivia")
    ours = rows(results["network"])
    assert [ours[name]["ug"] for name in ("A-B", "B-C", "K-H")] == [4, 3, 3]
    assert ours["K-H"]["viscosidad_mm2_s"] == 0.477
    assert results["demand"]["valores"]["agua_caliente_l_dia"] == 0.3 * 2000


def test_flush_valves(tmp_path):
    reaches = [
        reach("A", "B", artefacto="Inodoro con válvula", cantidad=4),
        reach("B", "C", artefacto="WC", cantidad=2),
    ]
    bolivian = rows(network(tmp_path, reaches, country="bolivia"))
    # The curve gives 1.31 L/s for these 25 units, and a single valve draws 1.703.
    assert bolivian["A-B"]["q_l_s"] == pytest.approx(102.2 / 60)
    many = rows(network(tmp_path, [reaches[0] | {"cantidad": 12}], country="bolivia"))
    assert many["A-B"]["q_l_s"] == pytest.approx(0.719341 + 0.026291 * 60 - 1.03e-4 * 60**2)
    assert bolivian["B-C"]["q_l_s"] == pytest.approx(0.083373 + 0.022533 * 5 - 8.31e-5 * 5**2)
    own = [{"nombre": "Inodoro con válvula", "q_fria_l_min": 90, "valvula": True}]
    chilean = rows(network(tmp_path, reaches, artefactos_propios=own))
    assert chilean["A-B"]["qmp_l_min"] == pytest.approx(qmp(360) + qmp(20))


def test_an_overridden_fixture_keeps_its_synonyms(tmp_path):
    own = [{"nombre": "WC", "q_fria_l_min": 7}]
    assert (
        rows(network(tmp_path, [reach("A", "B", artefacto="excusado")], artefactos_propios=own))["A-B"][
            "qmp_l_min"
        ]
        == 7
    )


def test_hunter_beyond_its_curve_asks_for_the_flow(tmp_path):
    prolonged = network(tmp_path, [reach("A", "B", ug=1200)], country="bolivia")
    assert "«caudal_l_min»" in failures(prolonged)["unidades_hunter", "A-B"]["nota"]
    assert rows(prolonged)["A-B"]["q_l_s"] == pytest.approx(1.501666 + 0.005683 * 1200)
    assert (
        rows(network(tmp_path, [reach("A", "B", ug=1200, caudal_l_min=480)], country="bolivia"))["A-B"][
            "q_l_s"
        ]
        == 8
    )


def test_the_meter_is_the_larger_of_those_by_flow_and_by_daily_use(tmp_path):
    def size(people, installed):
        reaches = [reach("A", "M"), reach("M", "B", qi_l_min=installed)]
        return network(tmp_path, reaches, 60, demand={"habitantes": people}, medidor={"nudo": "M"})[
            "valores"
        ]["medidor_dn_mm"]

    assert (size(10, 50), size(30, 50), size(10, 200)) == (13, 25, 19)


def test_a_meter_above_38_mm_asks_for_the_makers_loss(tmp_path):
    reaches = [reach("A", "M"), reach("M", "B", qi_l_min=2500)]
    largest = network(tmp_path, reaches, medidor={"nudo": "M"})
    assert largest["valores"]["medidor_dn_mm"] == 38
    assert "«medidor: perdida_mca»" in failures(largest)["medidor_caudal", "Medidor"]["nota"]
    stated = network(tmp_path, reaches, medidor={"nudo": "M", "dn_mm": 50, "perdida_mca": 2.5})
    assert rows(stated)["A-M"]["h_equipo_m"] == 2.5


def test_a_pressure_given_after_the_meter_is_not_spent_before_it(tmp_path):
    reaches = [reach("A", "M", 9, 1), reach("M", "B", 10, 2, artefacto="WC", dn_mm=13)]
    source = {"tipo": "red_publica", "nudo": "A", "presion_mca": 14, "presion_en": "medidor"}
    ours = rows(network(tmp_path, reaches, fuente=source, medidor={"nudo": "M"}))
    assert ours["A-M"]["presion_mca"] == pytest.approx(14)
    assert ours["M-B"]["presion_mca"] == pytest.approx(14 - 1 - 6767.45 * 10**1.751 / 13.84**4.753)


def test_static_pressure_and_a_reducing_valve(tmp_path):
    low = reach("B", "C", 5, -5, artefacto="WC")
    assert set(failures(network(tmp_path, [reach("A", "B"), low], 38, country="bolivia"))) == {
        ("presion_estatica_artefacto_mca", "C")
    }
    reduced = network(tmp_path, [reach("A", "B", reductora_mca=15), low], 38, country="bolivia")
    assert not failures(reduced)
    assert (
        rows(reduced)["A-B"]["presion_mca"],
        rows(reduced)["B-C"]["presion_estatica_mca"],
    ) == pytest.approx((15, 20))


def test_red_humeda(tmp_path):
    reaches = [reach("A", "B", artefacto="WC"), reach("B", "C", 6, 5, artefacto="GRH")]
    results = calculated(tmp_path, water(reaches, 12.5, demand={"pisos": 3}))
    assert set(failures(results["demand"], results["network"])) == {
        ("red_humeda", "Edificio"),
        ("presion_red_humeda_mca", "C"),
    }
    assert rows(results["network"])["A-B"]["qmp_l_min"] == 65  # more than the QMP of 75 L/min installed


def test_a_module_gives_what_its_reaches_give_written_out(tmp_path):
    bathroom = [reach("0", "1", 2, 0.4, artefacto="WC"), reach("1", "2", 3, 1.9, artefacto="Ducha")]
    riser = [reach("A", "P1", 3, 0), reach("P1", "P2", 3, 3)]
    repeated = network(
        tmp_path, [row | {"modulo": "Baño"} for row in riser], 12, {"modulos": {"Baño": bathroom}}
    )
    for floor, level in (("P1", 0), ("P2", 3)):
        riser.append(reach(floor, f"{floor}/1", 2, level + 0.4, artefacto="WC"))
        riser.append(reach(f"{floor}/1", f"{floor}/2", 3, level + 1.9, artefacto="Ducha"))
    assert repeated["tablas"] == network(tmp_path, riser, 12)["tablas"]


WC = reach("A", "B", artefacto="WC")


@pytest.mark.parametrize(
    ("sub", "expected"),
    [
        (water([WC | {"accesorios": "2 kodo 90"}]), "¿Quiso decir «Codo de 90°»?"),
        (
            water([WC | {"modulo": "X"}], 9, {"modulos": {"X": [reach("0", "1", modulo="X")]}}),
            "se contiene a sí mismo",
        ),
        (water([WC | {"modulo": "Y"}]), "Módulo desconocido «Y»"),
        (water([WC | {"largo_equivalente_m": 2}]), "menor que el real"),
        (water([WC | {"ug": 3}]), "Use «qi_l_min»"),
        (water([WC], 9, {"material": None}), "Falta «material»"),
        (water([WC, reach("A", "M", artefacto="WC")], medidor={"nudo": "M"}), "no pasan por el medidor"),
        (
            water([row | {"dn_mm": 20} for row in HOT], 9, {"material": "PVC"}),
            "El PVC no sirve para agua caliente",
        ),
        (water([*HOT[:3], HOT[3] | {"artefacto": "Ducha"}]), "es un nudo de agua caliente"),
        (water([WC], artefactos=[{"artefacto": "Tina"}]), "Los artefactos sin nudo suman 15 L/min"),
        (water([WC], fuente={"tipo": "camion", "nudo": "A"}), "necesita un estanque"),
    ],
)
def test_what_is_refused(tmp_path, sub, expected):
    assert expected in " ".join(problems(write(tmp_path, sub)))
