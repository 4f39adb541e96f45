"""A network's fixed-level sources against what feeds them: a node of another network, or works outside the project."""

from sanidoc.calculation.check import Check
from sanidoc.calculation.results import Nothing
from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.step import Step
from sanidoc.core.spanish import listing, natural_order, number
from sanidoc.reading.model import Model
from sanidoc.reading.project import Project
from sanidoc.systems.town_water.inputs import SolvedNetwork
from sanidoc.systems.town_water.results.network import SourceRow, TownNetworkResult
from sanidoc.systems.towns.meetings import MeetingsResult, Role, meetings_of

_REMEDY = "Calcule ambas redes en un solo modelo."


class Connection(Model):
    fuente: str
    red: str
    nudo: str


class ConnectionInputs(Model):
    empalmes: list[Connection]
    externas: list[str]


def connection_steps(sub: SolvedNetwork, project: Project) -> list[Step]:
    met = [found for found in meetings_of(project, sub.codigo) if found.own.role is Role.RESERVOIR]
    inner = [
        Connection(fuente=own.name, red=other.owner, nudo=other.name)
        for own, other, certain in met
        if other.role is Role.NODE and (certain or not (own.points and other.points))
    ]
    reservoirs = {source.nudo for source in sub.red.fuentes if source.tipo == "embalse"}
    outer = reservoirs - {found.own.name for found in met if found.other.role is not Role.RESERVOIR}
    inputs = ConnectionInputs(empalmes=inner, externas=sorted(outer, key=natural_order))
    needs = ("network", *dict.fromkeys(f"{row.red}/network" for row in inner))
    return [Step("network", run, inputs, needs, "empalmes", measured=False)] if inner or outer else []


def run(inputs: ConnectionInputs, sheet: Sheet) -> MeetingsResult:
    sources = {row.nudo: row for row in sheet.upstream.of("network", TownNetworkResult).tablas.fuentes}
    for connection in inputs.empalmes:
        _check(sheet, connection, sources[connection.fuente])
    outer = [
        f"{name} ({number(sources[name].q_salida_l_s, 1)} L/s en la cota {number(sources[name].cota_m, 2)} m)"
        for name in inputs.externas
    ]
    if outer:
        sheet.not_checked(
            "fuente_externa",
            what=f"el caudal ni el nivel con que se cuenta en {listing(outer, limit=6)}",
            because="el agua viene de fuera del proyecto. Confírmelos con la factibilidad o con un aforo",
        )
    return MeetingsResult(valores=Nothing(), tablas=Nothing())


def _check(sheet: Sheet, connection: Connection, source: SourceRow) -> None:
    """At the peak hour. A fire in one network is unknown to the other, and stays listed as not checked."""
    nodes = sheet.upstream.of(f"{connection.red}/network", TownNetworkResult).tablas.nudos
    node = next(row for row in nodes if row.nudo == connection.nudo)
    origin = f"{connection.red}, nudo {node.nudo}"
    head = Check(
        rule="empalme_cota",
        description="Cota piezométrica del empalme, frente a la de la red que lo alimenta",
        value=source.cota_dinamica_m,
        at_most=node.cota_m + node.presion_max_horario_mca,
        unit="m",
        source=origin,
        note=f"{connection.red} no da esa presión en el máximo horario. {_REMEDY}",
    )
    flow = Check(
        rule="empalme_caudal",
        description="Caudal del empalme, frente a la demanda del nudo que lo alimenta",
        value=round(source.q_max_horario_l_s, 2),
        at_most=round(node.q_max_horario_l_s, 2),
        unit="L/s",
        source=origin,
        note=f"{connection.red} se calculó sin este caudal. {_REMEDY}",
    )
    sheet.record(source.nudo, head, flow)
