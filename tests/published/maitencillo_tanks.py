"""Maitencillo: tank volumes by year, Tablas 6.3 and 6.4 of a thesis on its detail engineering (U. de Chile, 2021)."""

from published import Case, worst
from town_water import maitencillo_water

COLUMNS = ("regulacion_m3", "incendio_m3", "reserva_m3", "requerido_m3", "capacidad_m3", "balance_m3")
# From 2016 to 2035.
TABLES = {
    "TK-1000": (
        (0, 115, 0, 115, 0, -115), (0, 115, 0, 115, 0, -115), (44, 115, 25, 159, 0, -159),
        (96, 115, 54, 211, 1000, 789), (228, 115, 127, 355, 1000, 645), (409, 230, 227, 639, 1000, 361),
        (561, 230, 312, 873, 1000, 127), (721, 230, 400, 1121, 3000, 1879), (855, 230, 475, 1330, 3000, 1670),
        (949, 230, 527, 1476, 3000, 1524), (1043, 230, 580, 1623, 3000, 1377), (1120, 230, 622, 1742, 3000, 1258),
        (1203, 230, 668, 1871, 3000, 1129), (1280, 230, 711, 1991, 3000, 1009), (1342, 230, 746, 2088, 3000, 912),
        (1365, 230, 758, 2123, 3000, 877), (1387, 230, 771, 2158, 3000, 842), (1411, 230, 784, 2194, 3000, 806),
        (1435, 230, 797, 2232, 3000, 768), (1461, 230, 812, 2272, 3000, 728),
    ),
    "TK-700": (
        (0, 115, 0, 115, 0, -115), (0, 115, 0, 115, 0, -115), (0, 115, 0, 115, 0, -115),
        (0, 115, 0, 115, 0, -115), (0, 115, 0, 115, 0, -115), (0, 115, 0, 115, 0, -115),
        (34, 115, 19, 149, 700, 551), (73, 115, 41, 188, 700, 512), (118, 115, 65, 233, 700, 467),
        (168, 115, 93, 283, 700, 417), (193, 115, 107, 308, 700, 392), (214, 115, 119, 333, 700, 367),
        (235, 115, 130, 365, 700, 335), (256, 115, 142, 399, 700, 301), (282, 115, 157, 438, 700, 262),
        (289, 115, 161, 450, 700, 250), (297, 115, 165, 462, 700, 238), (305, 115, 169, 474, 700, 226),
        (312, 115, 173, 486, 700, 214), (320, 115, 178, 498, 700, 202),
    ),
}  # fmt: skip


def cases():
    results = maitencillo_water().results
    found = [
        Case(
            "Last year that 1000 m³ suffice",
            2022,
            results["TK-1000"]["tanks"]["valores"]["suficiente_hasta"],
            0,
        ),
        Case("Year of the 2000 m³ tank", 2023, results["TK-2000"]["tanks"]["valores"]["anio_servicio"], 0),
        Case("Year of the 700 m³ tank", 2022, results["TK-700"]["tanks"]["valores"]["anio_servicio"], 0),
    ]
    for tank, rows in TABLES.items():
        cells = (
            Case(f"{column} in {ours['anio']}", value, ours[column], 1)
            for published, ours in zip(rows, results[tank]["tanks"]["tablas"]["balance"], strict=True)
            for column, value in zip(COLUMNS, published, strict=True)
        )
        found.append(worst(f"{tank}, volumes by year", cells))
    return found
