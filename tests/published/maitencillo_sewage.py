"""Maitencillo: pumping stations of a town's detail engineering (thesis, Universidad de Chile, 2021).

Total heads are not listed: the sum of K is not published, and the example derives it from them.
"""

from sanidoc.calculation.sheet import Sheet
from sanidoc.hydraulics.mains import MAIN_VELOCITY
from sanidoc.norms.pipes import PipeCatalogue
from sanidoc.systems.station.inputs import WetWell
from sanidoc.systems.station.wet_well import size_well, start_levels

from published import Case, worst

# Tablas 8.11 and 8.6: flow, main's DN and velocity, meter's DN and velocity.
STATIONS = {
    "1": (45.92, 200, 1.88, 125, 3.74), "2": (52.86, 200, 2.17, 125, 4.31), "3": (60.23, 250, 1.58, 125, 4.91),
    "5.1": (148.31, 400, 1.52, 250, 3.02), "5.2": (148.31, 400, 1.52, 250, 3.02), "6": (3.63, 75, 1.06, 50, 1.85),
    "7": (4.54, 75, 1.33, 50, 2.31), "8": (17.85, 160, 1.14, 75, 4.04), "9": (3.24, 75, 0.95, 50, 1.65),
    "10": (10.79, 110, 1.47, 75, 2.44),
}  # fmt: skip
# Tabla 8.10: PEAS 5.1 in DN 355 and DN 400, by year.
YEARS = {
    2019: (4.51, 0.06, 0.05),
    2024: (82.85, 1.08, 0.85),
    2030: (119.95, 1.56, 1.23),
    2035: (148.31, 1.93, 1.52),
}
# Tablas F-1 to F-5: plan area, and for 1 to n pumps the flow, the volume required and the height calculated.
WELLS = {
    "1": (5.3, ((39, 5.9, 1.10), (49, 7.4, 0.28))),
    "2": (5.0, ((42, 6.3, 1.26), (53, 8.0, 0.33))),
    "3": (6.7, ((26, 3.9, 0.58), (47, 7.1, 0.47), (62, 9.3, 0.34))),
    "5.1": (15.1, ((50, 7.5, 0.50), (93, 14.0, 0.43), (124, 18.6, 0.31), (149, 22.4, 0.25))),
    "5.2": (18.2, ((51, 7.7, 0.42), (94, 14.1, 0.35), (128, 19.2, 0.28), (155, 23.3, 0.22))),
}


def _in_main(flow, dn):
    return MAIN_VELOCITY(Q=flow, D=PipeCatalogue().find("HDPE PN10", dn).d_interior_mm)


def _levels(area, flows):
    sheet, given = (
        Sheet("pumps", "chile"),
        WetWell(terreno_m=10, radier_llegada_m=7, largo_m=area / 2, ancho_m=2),
    )
    return start_levels(sheet, size_well(sheet, given, len(flows) + 1, flows), flows)


def _velocities():
    for name, (flow, dn, velocity, _, _) in STATIONS.items():
        yield Case(f"PEAS {name} (m/s)", velocity, _in_main(flow, dn), 0.005)


def _meters():
    for name, (flow, _, _, meter, velocity) in STATIONS.items():
        yield Case(f"PEAS {name} (m/s)", velocity, MAIN_VELOCITY(Q=flow, D=meter), 0.005)


def _years():
    for year, (flow, *velocities) in YEARS.items():
        for dn, velocity in zip((355, 400), velocities, strict=True):
            yield Case(f"{year}, DN {dn} (m/s)", velocity, _in_main(flow, dn), 0.005)


def _well(area, steps):
    for row, (_, volume, height) in zip(_levels(area, [step[0] for step in steps]), steps, strict=True):
        yield Case(f"volume at start {row.bombas} (m³)", volume, row.volumen_requerido_m3, 0.051)
        yield Case(f"height of start {row.bombas} (m)", height, row.altura_calculada_m, 0.006)


def cases():
    return [
        worst("Velocities in the mains", _velocities()),
        worst("Velocities in the meters", _meters()),
        worst("PEAS 5.1, velocities by year", _years()),
        *(worst(f"PEAS {name}, wet well", _well(*table)) for name, table in WELLS.items()),
    ]
