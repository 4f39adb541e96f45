"""A calculated building network to its tables, warnings and works."""

from sanidoc.calculation.rules import applies, earlier
from sanidoc.calculation.sheet import Row, Sheet
from sanidoc.calculation.works import Item, Pipe
from sanidoc.core.spanish import counted, listing, number
from sanidoc.hydraulics.trees import path_to
from sanidoc.norms import table
from sanidoc.norms.pipes import PipeSize
from sanidoc.systems.building_water.inputs.layout import STOREY_M
from sanidoc.systems.building_water.network.flows import Served
from sanidoc.systems.building_water.network.inputs import Inputs
from sanidoc.systems.building_water.network.links import Link
from sanidoc.systems.building_water.network.losses import trace_losses

_OF_NODE = (
    "zona", "artefacto", "estanque", "cota_m", "distancia_m", "piezometrica_m", "presion_mca",
    "presion_estatica_mca", "presion_exigida_mca",
)  # fmt: skip
_MINUTES_A_DAY = 1440
_OF_PIPE = ("agua", "material", "dn_mm", "espesor_mm", "d_interior_mm")


def list_works(sheet: Sheet, link: Link, size: PipeSize, ground_m: float) -> None:
    reach, buried = link.reach, link.reach.enterrado
    if buried is None:
        sheet.assume(
            "enterrado", "Tramos en zanja, cuando no se indica", "Los que no superan la cota del terreno"
        )
        buried = max(link.start_m, reach.cota_m) <= ground_m
    cover = sheet.criterion("recubrimiento_domiciliario_m") if buried else None
    sheet.works.append(Pipe(pipe_partida(link.hot), reach.name, size, reach.largo_m, cover, cover))
    sheet.works.append(Item("prueba_agua_domiciliaria", reach.name, reach.largo_m))
    variant = f"DN {number(size.dn_mm)}"
    if reach.calefon:
        sheet.works.append(Item("calefon", reach.hasta))
    if reach.reductora_mca:
        sheet.works.append(Item("reductora_domiciliaria", reach.hasta, 1, variant, size.dn_mm))
    if link.tank:
        sheet.works.append(Item("valvula_flotador_domiciliaria", link.tank, 1, variant, size.dn_mm))


def pipe_partida(hot: bool) -> str:
    return "tuberia_agua_caliente" if hot else "tuberia_agua_domiciliaria"


def warn_of_geometry(sheet: Sheet, links: dict[str, Link], rows: dict[str, Row]) -> None:
    if dry := [link.reach.name for link in links.values() if not link.flow_l_min]:
        sheet.warn(
            "tramo_sin_consumo", f"Tramos que no alimentan ningún artefacto: {listing(dry, limit=10)}."
        )
    steep = [
        f"{link.reach.name} {'sube' if climb > 0 else 'baja'} {number(abs(climb))} m con solo "
        f"{number(link.reach.largo_m)} m de tubería"
        for link in links.values()
        if abs(climb := link.reach.cota_m - link.start_m) > link.reach.largo_m + 0.005
    ]
    if steep:
        sheet.warn(
            "desnivel_mayor_que_largo",
            f"El tramo {listing(steep, limit=4)}. Se calculó con esos datos; deben confirmarse su largo y su cota.",
        )
    if idle := [node for node, row in rows.items() if (row["reductora_mca"] or 0) > row["presion_tubo_mca"]]:
        sheet.warn(
            "reductora_sin_efecto",
            f"La válvula reductora de {listing(idle, limit=6)} está regulada sobre la mayor presión que recibe, y no "
            "actúa. Baje su presión de salida, o quítela.",
        )
    most = sheet.criterion("presion_estatica_artefacto_mca")
    if strained := [
        node
        for node, row in rows.items()
        if row["artefacto"]
        and not links[node].zone.hidroneumatico
        and row["presion_estatica_mca"] <= most < row["presion_maxima_mca"]
    ]:
        sheet.warn(
            "presion_de_cierre",
            f"Sin consumo, una bomba corriente llevaría sobre {number(most)} mca los artefactos de "
            f"{listing(strained, limit=6)}. Use un variador de frecuencia o válvulas reductoras, o indique su curva.",
        )
    if applies(sheet, "v_min_domiciliaria_m_s"):
        least = sheet.criterion("v_min_domiciliaria_m_s")
        if slow := [row["tramo"] for row in rows.values() if 0 < row["v_m_s"] < least]:
            sheet.warn(
                "velocidad_baja",
                f"Con el diámetro adoptado, la velocidad no llega a los {number(least)} m/s que evitan sedimentos en "
                f"{counted(len(slow), 'tramo')}: {listing(slow, limit=4)}.",
            )


def warn_of_service(sheet: Sheet, links: dict[str, Link], roots: dict[str, Served]) -> None:
    """Whether the network that was described can be the whole of the one that the building needs."""
    daily = earlier(sheet, "demand")["valores"]["volumen_diario_l"]
    most = _MINUTES_A_DAY * sum(root.drawn_l_min for root in roots.values())
    if most < daily:
        sheet.warn(
            "consumo_mayor_que_caudal",
            f"Con su caudal de diseño durante todo el día, los artefactos entregan {number(most, 0)} L, y el consumo "
            f"es de {number(daily, 0)} L. Faltan artefactos, o sobran usuarios.",
        )
    if unnamed := [node for node, link in links.items() if "Equipo" in link.equipment]:
        sheet.warn(
            "equipo_sin_partida",
            f"Se descontó la pérdida de un equipo en {listing(unnamed, limit=6)}, que no está especificado ni "
            "presupuestado: debe figurar en una partida propia.",
        )
    hoses = [link.reach.cota_m for link in links.values() if "presion_red_humeda_mca" in link.needs]
    top = max(link.reach.cota_m for link in links.values() if link.outlets)
    placed = all(row["nudo"] for row in earlier(sheet, "demand")["tablas"]["nudos"] if row["incendio"])
    if hoses and placed and top - max(hoses) > STOREY_M:
        sheet.not_checked(
            "presion_red_humeda_mca",
            what="la presión de la red húmeda en el último piso",
            because=f"su boca más alta queda {number(top - max(hoses), 2)} m bajo el artefacto más alto",
        )


def summarise(sheet: Sheet, inputs: Inputs, rows: dict[str, Row]) -> None:
    nodes = {zone["nudo"]: _root_row(zone) for zone in sheet.tables["zonas"]}
    nodes |= {node: {"nudo": node, **{key: row[key] for key in _OF_NODE}} for node, row in rows.items()}
    outlets = [row for row in rows.values() if row["artefacto"]]
    critical = min(outlets, key=lambda row: round(row["presion_mca"] - row["presion_exigida_mca"], 9))
    path = path_to({node: row["desde"] for node, row in rows.items()}, critical["hasta"])
    lengths: dict[tuple[str | float, ...], float] = {}
    for row in rows.values():
        key = tuple(row[name] for name in _OF_PIPE)
        lengths[key] = lengths.get(key, 0.0) + row["largo_m"]
    coefficients = table(sheet.country, "coeficientes_k")
    sheet.tables |= {
        "tramos": list(rows.values()),
        "nudos": list(nodes.values()),
        "ruta_critica": [nodes[node] for node in path],
        "tuberias": [
            dict(zip(_OF_PIPE, key, strict=True)) | {"largo_m": lengths[key]}
            for key in sorted(lengths, key=lambda key: (key[0] == "caliente", key))
        ],
        "coeficientes_k": coefficients["filas"],
    }
    fastest = max(rows.values(), key=lambda row: row["v_m_s"])
    # The reach of the critical path that loses most is the memoria's worked example.
    example = max((rows[node] for node in path[1:]), key=lambda row: row["h_friccion_m"])
    trace_losses(sheet, "ejemplo_", example)
    sheet.values |= {
        "tramo_ejemplo": example["tramo"],
        "nudo_critico": critical["hasta"],
        "artefacto_critico": critical["artefacto"],
        "largo_total_m": sum(lengths.values()),
        "v_max_m_s": fastest["v_m_s"],
        "tramo_v_max": fastest["tramo"],
        "presion_estatica_max_mca": max(row["presion_estatica_mca"] for row in outlets),
        "calefones": sum(reach.calefon for reach in inputs.tramos),
        "fuente_coeficientes_k": coefficients["fuente"],
        "fuente_largos_equivalentes": table(sheet.country, "largos_equivalentes")["fuente"],
    }


def _root_row(zone: Row) -> Row:
    return {"nudo": zone["nudo"], **dict.fromkeys(_OF_NODE)} | {
        "zona": zone["nudo"],
        "cota_m": zone["cota_m"],
        "distancia_m": 0.0,
        "piezometrica_m": zone["cota_m"] + zone["presion_mca"],
        "presion_mca": zone["presion_mca"],
    }
