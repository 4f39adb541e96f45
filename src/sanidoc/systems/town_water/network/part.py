"""One subproject's share of the town's result."""

from sanidoc.calculation.sheet import Sheet
from sanidoc.reading.model import Model
from sanidoc.reading.sections.ground import Ground
from sanidoc.systems.town_water.network import works
from sanidoc.systems.town_water.network.checks import NODE_RULES
from sanidoc.systems.town_water.network.phase_checks import in_phase
from sanidoc.systems.town_water.network.summary import summarise, trace_friction

_SHARED = (
    "anio_diseno",
    "friccion",
    "reparto",
    "q_grifo_l_s",
    "busqueda_desde",
    "busqueda_nudos",
    "goteo_estatico_l_s",
)


class Inputs(Model):
    modelo: str
    parte: str
    terreno: Ground


def run(inputs: Inputs, sheet: Sheet) -> None:
    """Its nodes are all that its pipes touch; `propio` marks those whose works it builds."""
    town = sheet.upstream[f"{inputs.modelo}/network"]
    whole, own = town["tablas"], sheet.tables
    for name in ("tramos", "bombas", "valvulas", "reductoras"):
        own[name] = [row for row in whole[name] if row["parte"] == inputs.parte]
    links = [*own["tramos"], *own["bombas"], *own["valvulas"]]
    touched = {link[end] for link in links for end in ("desde", "hasta")}
    touched |= {row["nudo"] for row in whole["nudos"] if row["parte"] == inputs.parte}
    names = {link["tramo"] for link in links}
    own["nudos"] = [
        row | {"propio": row["parte"] == inputs.parte} for row in whole["nudos"] if row["nudo"] in touched
    ]
    own["fuentes"] = [row for row in whole["fuentes"] if row["nudo"] in touched]
    own["cuarteles"] = [row for row in whole["cuarteles"] if names.intersection(row["tramos"])]
    systems = {row["sistema"] for row in own["nudos"]}
    own["sistemas"] = [row for row in whole["sistemas"] if row["sistema"] in systems]
    names |= {row["cuartel"] for row in own["cuarteles"]}
    own["etapas"] = [row for row in whole["etapas"] if inputs.parte not in row["partes_ausentes"]]
    stages = [row["etapa"] for row in own["etapas"]]
    touched |= {in_phase(name, stage) for name in touched for stage in stages}
    names |= {in_phase(name, stage) for name in names for stage in stages}
    checks = [
        c for c in town["verificaciones"] if c["elemento"] in (touched if c["regla"] in NODE_RULES else names)
    ]
    sheet.inherit(checks, town["supuestos"], town["avisos"])
    sheet.values |= {name: town["valores"][name] for name in _SHARED}
    trace_friction(sheet, town["valores"]["viscosidad_relativa"])
    summarise(sheet)
    works.list_works(sheet, inputs.terreno)
