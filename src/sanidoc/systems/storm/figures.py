"""The figure of the design rain."""

from itertools import cycle

from sanidoc.core.spanish import number
from sanidoc.render.plot import SERIES, Line, Mark, Plot, Points
from sanidoc.systems.storm.results import StormResult


def idf(storm: StormResult) -> Plot:
    design, intensity = storm.valores.storm, storm.valores.intensidad_mm_h
    if design is None or storm.tablas.idf is None:
        raise ValueError("no hay curvas de intensidad, porque se indicó la de diseño")
    minutes = list(design.duraciones_min)
    marks: list[Mark] = [
        Line(
            minutes,
            list(row.intensities.values()),
            f"T = {number(row.retorno_anos)} años",
            colour,
            marker=".",
        )
        for row, colour in zip(storm.tablas.idf, cycle(SERIES))
    ]
    marks.append(
        Points([design.duracion_min], [intensity], f"Diseño: {number(intensity, 1)} mm/h", "negro", "D", 6)
    )
    ticks = [(each, number(each)) for each in minutes]
    return Plot(marks, "Duración (min)", "Intensidad (mm/h)", x_log=True, x_ticks=ticks)
