"""The scheme of a pump set: its pumps in parallel, between what it draws from and what it pressurises."""

import math

from sanidoc.core.spanish import number
from sanidoc.render.plot import Area, Line, Mark, Plot, Text
from sanidoc.systems.building_water.results.pumps import PumpSetRow
from sanidoc.systems.buildings.sketches import box, pipe, sketch

NOTE = "El esquema de cada equipo de bombeo da sus conexiones; su sala y sus medidas se fijarán con el fabricante."
_APART = 1.3  # between two pumps
_INLET, _PUMP, _OUTLET, _END = 0.0, 2.0, 5.0, 8.0


def _valve(x: float, y: float, one_way: bool = False) -> Area:
    if one_way:
        return Area([x - 0.15, x + 0.2, x - 0.15], [y - 0.17, y, y + 0.17], "", "gris", "negro")
    return Area(
        [x - 0.2, x + 0.2, x + 0.2, x - 0.2], [y - 0.15, y + 0.15, y - 0.15, y + 0.15], "", "blanco", "negro"
    )


def _pump(y: float, name: str, submerged: bool) -> list[Mark]:
    turns = [math.tau * step / 24 for step in range(24)]
    body = Area(
        [_PUMP + 0.35 * math.cos(a) for a in turns],
        [y + 0.35 * math.sin(a) for a in turns],
        "",
        "gris",
        "negro",
    )
    return [
        pipe([_PUMP if submerged else _INLET, _OUTLET], [y, y]),
        *([] if submerged else [_valve(0.9, y)]),
        body,
        _valve(3.2, y, one_way=True),
        _valve(4.1, y),
        Text(_PUMP, y + 0.58, name),
    ]


def scheme(row: PumpSetRow) -> Plot:
    standby = row.motor.bombas_reserva if row.motor else 0
    power = f"{number(row.motor.potencia_adoptada_hp)} HP" if row.motor else ""
    power += ", con variador" if row.variable else ""
    names = [power] * row.en_servicio + ["Reserva"] * (
        0 if row.sumergible else standby
    )  # one riser holds no spare
    low = -_APART * (len(names) - 1)
    intake = row.columna or row.succion
    source = f"Desde {row.aspira_de or ('el pozo' if row.sumergible else 'la fuente')}"
    if intake:
        source += f"\n{'Columna' if row.columna else 'Succión'} DN {number(intake.dn_mm)}"
    marks: list[Mark] = [
        pipe([_OUTLET, _OUTLET, _END], [low, 0, 0]),
        *([] if row.sumergible else [pipe([-1, _INLET, _INLET], [0, 0, low])]),
        *(mark for at, name in enumerate(names) for mark in _pump(-_APART * at, name, row.sumergible)),
        Text(_PUMP - 0.6 if row.sumergible else -1.2, 0, source, "right"),
        Text(
            _END + 0.2,
            0,
            f"Al nudo {row.nudo}\n{number(row.caudal_l_min, 1)} L/min, {number(row.presion_mca, 1)} mca",
            "left",
        ),
    ]
    if vessel := row.hidroneumatico:
        band = f"{number(vessel.presion_partida_mca, 1)} a {number(vessel.presion_parada_mca, 1)} mca"
        marks += [
            Line([6.5, 6.5], [0, 0.5], colour="azul"),
            box(6.1, 0.5, 6.9, 1.7, "agua"),
            Text(
                7.1,
                1.3,
                f"Hidroneumático de {number(vessel.volumen_hidroneumatico_adoptado_l)} L\n{band}",
                "left",
            ),
        ]
    note = "Sin escala. El triángulo es una válvula de retención, y el par de triángulos, una llave de corte"
    return sketch(marks, (-5, _END + 4.5), (low - 0.6, 2 if vessel else 1), note)
