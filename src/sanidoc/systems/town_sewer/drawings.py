"""A town's sewers: plans, the profile of every reach, setting out, chambers and trenches."""

from collections.abc import Iterator

from sanidoc.calculation.results import Results
from sanidoc.core.spanish import number
from sanidoc.costing.quantities import trench_views
from sanidoc.render.drawings import pens
from sanidoc.render.drawings.canvas import Panel
from sanidoc.render.drawings.paper import DrawingSheet, Series, laid_out
from sanidoc.render.drawings.views import structure
from sanidoc.render.drawings.views.plan import (
    Network,
    Node,
    bent,
    legible_scale,
    plans,
    position,
    unplaced_note,
)
from sanidoc.render.drawings.views.profile import profiles
from sanidoc.render.drawings.views.tables import TableColumn, pipe_label, pipe_summary, table_panels
from sanidoc.systems.town_sewer.results import ManholeRow, ManholeType, TownSewerResult, TownSewerTables
from sanidoc.systems.towns.chamber_views import Shaft, manhole, sewer_profile

_TYPES: list[TableColumn[ManholeType]] = [
    TableColumn("Tipo", lambda row: row.tipo),
    TableColumn("Cuerpo (m)", lambda row: row.cuerpo_m, 2),
    TableColumn("Cantidad", lambda row: row.cantidad),
    TableColumn("Con caída", lambda row: row.con_caida),
    TableColumn("Altura menor (m)", lambda row: row.altura_min_m, 2),
    TableColumn("Altura mayor (m)", lambda row: row.altura_max_m, 2),
]


def _chamber_columns(decimals: int) -> list[TableColumn[ManholeRow]]:
    return [
        TableColumn("Cámara", lambda row: row.camara),
        TableColumn("Este (m)", lambda row: row.x_m, 2),
        TableColumn("Norte (m)", lambda row: row.y_m, 2),
        TableColumn("Terreno (m)", lambda row: row.terreno_m, 2),
        TableColumn("Radier (m)", lambda row: row.radier_m, decimals),
        TableColumn("Altura (m)", lambda row: row.altura_m, 2),
        TableColumn("Tipo", lambda row: row.tipo),
        TableColumn("Caída (m)", lambda row: row.caida_m, 2),
    ]


def _network(sewer: TownSewerTables, decimals: int) -> Network:
    at = {row.camara: point for row in sewer.camaras if (point := position(row)) is not None}
    outlets = {row.camara: row.destino for row in sewer.descargas}
    network = Network()
    for row in sewer.camaras:
        if (name := row.camara) in at:
            symbol = "descarga" if name in outlets else "caida" if row.caidas else "camara"
            title = f"{name}, a {outlets[name]}" if outlets.get(name) else name
            lines = [title, f"CT {number(row.terreno_m, 2)}", f"CR {number(row.radier_m, decimals)}"]
            network.nodes.append(Node(at[name], [(symbol, pens.NODE)], lines, name in outlets))
    for reach in sewer.tramos:
        if reach.desde in at and reach.hasta in at:
            pen = pens.pipe_pen(reach.dn_mm)
            lines = [
                pipe_label(reach),
                f"L = {number(reach.largo_m, 1)}; i = {number(reach.pendiente_por_mil, 1)} ‰",
            ]
            route = [at[reach.desde], *(complex(*vertex) for vertex in reach.vertices), at[reach.hasta]]
            links = bent(route, pen, lines, reach.largo_m)
            links[-1].symbols = [(0.7, "flujo", pen)]
            network.links += links
    return network


def _chambers(results: Results, decimals: int) -> Iterator[Panel]:
    sewer = results.of("sewer", TownSewerResult).tablas
    bodies = {body.name: body for body in structure.bodies(results, "sewer")}
    fed = {row.hasta for row in sewer.tramos} & {row.desde for row in sewer.tramos}
    for kind in sewer.tipos_camara:
        alike = [
            row
            for row in sewer.camaras
            if row.propia and row.tipo == kind.tipo and row.cuerpo_m == kind.cuerpo_m
        ]
        row = max(alike, key=lambda row: (row.camara in fed, row.altura_m))
        title = f"Cámara tipo {kind.tipo}, con las cotas de {row.camara}"
        yield manhole(
            bodies[row.camara],
            title,
            row.radier_m,
            sewer.tramos,
            kind.tipo == "a",
            row.caida_m,
            decimals,
        )
    yield from table_panels("Tipos de cámara", sewer.tipos_camara, _TYPES)


def sheets(results: Results) -> Iterator[DrawingSheet]:
    result = results.of("sewer", TownSewerResult)
    sewer = result.tablas
    decimals = 3 if result.valores.al_milimetro else 2  # of the inverts
    notes = [
        "CT: cota de terreno. CR: cota de radier. L: largo. i: pendiente.",
        *unplaced_note({row.camara: row for row in sewer.camaras}),
    ]
    yield from plans(_network(sewer, decimals), "Planta de la red", notes)
    reaches = {row.tramo: row for row in sewer.tramos}
    shafts = {row.camara: Shaft(row.cuerpo_m, row.radier_m) for row in sewer.camaras}
    lines = [
        sewer_profile([reaches[name] for name in line.tramos], shafts, "‰", decimals)
        for line in sewer.perfiles
    ]
    scale = legible_scale([row.largo_m for row in sewer.tramos])
    note = "El terreno se conoce en las cámaras, y se dibuja recto entre ellas."
    yield from laid_out(Series.PROFILES, "Perfiles longitudinales", [*profiles(lines, scale)], [note])
    own = [row for row in sewer.camaras if row.propia]
    setting_out = [*table_panels("Cámaras", own, _chamber_columns(decimals)), *pipe_summary(sewer.tramos)]
    yield from laid_out(Series.TABLES, "Cuadros de replanteo", setting_out)
    details = [*_chambers(results, decimals), *trench_views.typical(results)]
    yield from laid_out(
        Series.DETAILS, "Cámaras y zanjas tipo", details, [*structure.NOTES, trench_views.NOTE]
    )


SHEETS = {"red_alcantarillado": sheets}
