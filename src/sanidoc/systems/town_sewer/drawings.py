"""A town's sewers: plans, the profile of every reach, setting out, chambers and trenches."""

from collections.abc import Iterator, Mapping
from typing import Any

from sanidoc.calculation.records import from_json
from sanidoc.calculation.results import Results
from sanidoc.core.spanish import number
from sanidoc.costing.quantities import trench_views
from sanidoc.render.drawings import pens
from sanidoc.render.drawings.canvas import Panel
from sanidoc.render.drawings.paper import DrawingSheet, Series, laid_out
from sanidoc.render.drawings.views import structure
from sanidoc.render.drawings.views.plan import Network, Node, bent, legible_scale, located, plans, unlocated
from sanidoc.render.drawings.views.profile import profiles
from sanidoc.render.drawings.views.tables import Column, pipe_name, pipe_totals, tables
from sanidoc.systems.towns.chamber_views import LaidReach, Shaft, manhole, sewer_profile

Row = Mapping[str, Any]
_CHAMBERS: list[Column] = [
    ("camara", "Cámara"), ("x_m", "Este (m)", 2), ("y_m", "Norte (m)", 2), ("terreno_m", "Terreno (m)", 2),
    ("radier_m", "Radier (m)", 2), ("altura_m", "Altura (m)", 2), ("tipo", "Tipo"), ("caida_m", "Caída (m)", 2),
]  # fmt: skip
_TYPES: list[Column] = [
    ("tipo", "Tipo"), ("cuerpo_m", "Cuerpo (m)", 2), ("cantidad", "Cantidad"), ("con_caida", "Con caída"),
    ("altura_min_m", "Altura menor (m)", 2), ("altura_max_m", "Altura mayor (m)", 2),
]  # fmt: skip


def _network(sewer: Row) -> Network:
    at = {row["camara"]: point for row in sewer["camaras"] if (point := located(row)) is not None}
    outlets = {row["camara"]: row["destino"] for row in sewer["descargas"]}
    network = Network()
    for row in sewer["camaras"]:
        if (name := row["camara"]) in at:
            symbol = "descarga" if name in outlets else "caida" if row["caidas"] else "camara"
            title = f"{name}, a {outlets[name]}" if outlets.get(name) else name
            lines = [title, f"CT {number(row['terreno_m'], 2)}", f"CR {number(row['radier_m'], 2)}"]
            network.nodes.append(Node(at[name], [(symbol, pens.NODE)], lines, name in outlets))
    for row in sewer["tramos"]:
        if row["desde"] in at and row["hasta"] in at:
            pen = pens.pipe_pen(row["dn_mm"])
            lines = [
                pipe_name(row),
                f"L = {number(row['largo_m'], 1)}; i = {number(row['pendiente_por_mil'], 1)} ‰",
            ]
            route = [at[row["desde"]], *(complex(*vertex) for vertex in row["vertices"]), at[row["hasta"]]]
            links = bent(route, pen, lines, row["largo_m"])
            links[-1].symbols = [(0.7, "flujo", pen)]
            network.links += links
    return network


def _chambers(results: Results) -> Iterator[Panel]:
    sewer = results["sewer"]["tablas"]
    bodies = {body.name: body for body in structure.bodies(results, "sewer")}
    fed = {row["hasta"] for row in sewer["tramos"]} & {row["desde"] for row in sewer["tramos"]}
    for kind in sewer["tipos_camara"]:
        alike = [
            row
            for row in sewer["camaras"]
            if row["propia"] and all(row[key] == kind[key] for key in ("tipo", "cuerpo_m"))
        ]
        row = max(alike, key=lambda row: (row["camara"] in fed, row["altura_m"]))
        title = f"Cámara tipo {kind['tipo']}, con las cotas de {row['camara']}"
        yield manhole(
            bodies[row["camara"]],
            title,
            row["radier_m"],
            [from_json(LaidReach, reach) for reach in sewer["tramos"]],
            kind["tipo"] == "a",
            row["caida_m"],
        )
    yield from tables("Tipos de cámara", sewer["tipos_camara"], _TYPES)


def sheets(results: Results) -> Iterator[DrawingSheet]:
    sewer = results["sewer"]["tablas"]
    notes = [
        "CT: cota de terreno. CR: cota de radier. L: largo. i: pendiente.",
        *unlocated(sewer["camaras"], "camara"),
    ]
    yield from plans(_network(sewer), "Planta de la red", notes)
    reaches = {row["tramo"]: row for row in sewer["tramos"]}
    shafts = {row["camara"]: Shaft(row["cuerpo_m"], row["radier_m"]) for row in sewer["camaras"]}
    lines = [
        sewer_profile([from_json(LaidReach, reaches[name]) for name in line["tramos"]], shafts, "‰")
        for line in sewer["perfiles"]
    ]
    scale = legible_scale([row["largo_m"] for row in sewer["tramos"]])
    note = "El terreno se conoce en las cámaras, y se dibuja recto entre ellas."
    yield from laid_out(Series.PROFILES, "Perfiles longitudinales", [*profiles(lines, scale)], [note])
    own = [row for row in sewer["camaras"] if row["propia"]]
    setting_out = [*tables("Cámaras", own, _CHAMBERS), *pipe_totals(sewer["tramos"])]
    yield from laid_out(Series.TABLES, "Cuadros de replanteo", setting_out)
    details = [*_chambers(results), *trench_views.typical(results)]
    yield from laid_out(
        Series.DETAILS, "Cámaras y zanjas tipo", details, [*structure.NOTES, trench_views.NOTE]
    )


SHEETS = {"red_alcantarillado": sheets}
