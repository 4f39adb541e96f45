"""A building's daily volume, installed flow and probable flow under RIDAA."""

from collections import Counter

from sanidoc.formula import Formula
from sanidoc.inputs.model import Model
from sanidoc.inputs.models.building_water import Demand
from sanidoc.norms import table
from sanidoc.norms.fixtures import fixtures
from sanidoc.spanish import fold, natural_order
from sanidoc.stages.sheet import Sheet
from sanidoc.stages.works import Item

DAILY_VOLUME = Formula(
    "Volumen diario",
    "V_d = N * d",
    "Usuarios por dotación",
    0,
    V_d=("volumen diario", "L/día"),
    N=("número de usuarios", "hab"),
    d=("dotación", "L/hab/día"),
)

PROBABLE_FLOW = Formula(
    "Caudal máximo probable",
    "QMP = 1.7391 * QI**0.6891",
    "RIDAA; NCh 2485",
    2,
    QMP=("caudal máximo probable", "L/min"),
    QI=("caudal instalado", "L/min"),
)


class Outlet(Model):
    nudo: str
    artefacto: str
    cantidad: int


class Inputs(Model):
    demanda: Demand
    artefactos: list[Outlet]


def probable_flow(installed_l_min: float, fixture_count: float) -> float:
    """A lone fixture draws its whole flow: simultaneity needs at least two."""
    return installed_l_min if fixture_count <= 1 else PROBABLE_FLOW(QI=installed_l_min)


def run(inputs: Inputs, sheet: Sheet) -> None:
    users, allowance = inputs.demanda.habitantes, inputs.demanda.dotacion_l_hab_dia
    sheet.values |= {"habitantes": users, "dotacion_l_hab_dia": allowance}
    sheet.solve("volumen_diario_l", DAILY_VOLUME, N=users, d=allowance)

    known = fixtures(sheet.country)
    counts: Counter[str] = Counter()
    sheet.tables["nudos"] = []
    for outlet in sorted(inputs.artefactos, key=lambda outlet: natural_order(outlet.nudo)):
        fixture = known[fold(outlet.artefacto)]
        name, flow = fixture["nombre"], fixture["q_fria_l_min"] * outlet.cantidad
        counts[name] += outlet.cantidad
        sheet.tables["nudos"].append(
            {"nudo": outlet.nudo, "artefacto": name, "cantidad": outlet.cantidad, "qi_l_min": flow}
        )
        sheet.works.append(Item("artefacto", outlet.nudo, outlet.cantidad, name, clase=fold(name)))

    flows = {name: known[fold(name)]["q_fria_l_min"] for name in sorted(counts, key=fold)}
    sheet.tables["artefactos"] = [
        {
            "artefacto": name,
            "cantidad": counts[name],
            "q_unitario_l_min": flow,
            "qi_l_min": flow * counts[name],
        }
        for name, flow in flows.items()
    ]
    installed = sum(row["qi_l_min"] for row in sheet.tables["artefactos"])
    sheet.values |= {
        "artefactos": counts.total(),
        "fuente_artefactos": table(sheet.country, "artefactos")["fuente"],
        "qi_l_min": installed,
        "qmp_l_min": probable_flow(installed, counts.total()),
    }
    if counts.total() > 1:
        sheet.solve("qmp_l_min", PROBABLE_FLOW, QI=installed)
