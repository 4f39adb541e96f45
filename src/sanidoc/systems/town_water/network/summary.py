"""The figures that sum up a network, or one part of it."""

from typing import Any

from sanidoc.calculation.sheet import Sheet
from sanidoc.hydraulics.mains import MAIN_VELOCITY
from sanidoc.hydraulics.town_friction import EPANET_FRICTION, friction_terms


def summarise(sheet: Sheet) -> None:
    nodes = [row for row in sheet.tables["nudos"] if row.get("propio", True)]
    reaches, lengths = sheet.tables["tramos"], dict[tuple[Any, ...], float]()
    for row in reaches:
        key = (row["existente"], row["material"], row["dn_mm"], row["d_interior_mm"])
        lengths[key] = lengths.get(key, 0.0) + row["largo_m"]
    names = ("existente", "material", "dn_mm", "d_interior_mm", "largo_m")
    sheet.tables["tuberias"] = [
        dict(zip(names, (*key, lengths[key]), strict=True)) for key in sorted(lengths)
    ]
    sheet.values |= {
        "largo_total_m": sum(lengths.values()),
        "largo_nuevo_m": sum(row["largo_m"] for row in reaches if not row["existente"]),
        "grifos": sum(row["grifo"] for row in nodes),
        "arranques": sum(row["arranques"] for row in nodes),
        "ventosas": sum(row["ventosa"] for row in nodes),
        "valvulas_corta": sum(len(row["valvulas_en"]) for row in reaches),
    }
    served = [row for row in sheet.tables["nudos"] if not row["sin_servicio"]]
    for name, rows, field, pick in (
        ("estatica", served, "presion_estatica_mca", max),
        ("max_horario", served, "presion_max_horario_mca", min),
        ("incendio", served, "presion_incendio_mca", min),
        ("velocidad", reaches, "v_max_horario_m_s", max),
    ):
        valued = {row.get("nudo") or row["tramo"]: row[field] for row in rows if row[field] is not None}
        element = pick(valued, key=valued.__getitem__) if valued else None
        sheet.values |= {field: valued.get(element), f"critico_{name}": element}


def trace_friction(sheet: Sheet, viscosity: float) -> None:
    """The reach that loses most, worked by hand as a check on the solver."""
    flowing = [row for row in sheet.tables["tramos"] if abs(row["q_max_horario_l_s"]) > 0.01]
    if not flowing:
        return
    reach = max(flowing, key=lambda row: row["perdida_m"])
    flow, bore = abs(reach["q_max_horario_l_s"]), reach["d_interior_mm"]
    sheet.solve("ejemplo_v_m_s", MAIN_VELOCITY, Q=flow, D=bore)
    friction = sheet.values["friccion"]
    terms = friction_terms(friction, flow, bore, reach["rugosidad"], viscosity)
    if terms:
        sheet.solve(
            "ejemplo_perdida_m", EPANET_FRICTION[friction], L=reach["largo_m"], Q=flow, D=bore, **terms
        )
    sheet.values |= {"tramo_ejemplo": reach["tramo"], "perdida_ejemplo_m": reach["perdida_m"]}
