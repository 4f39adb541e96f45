"""Design rain in Chilean environmental filings: Talca (SEA 949740), Curicó, Rivadavia and Valdivia (SEA 562422)."""

import tempfile
from pathlib import Path

from buildings import calculated, storm
from published import Case


def cases():
    with tempfile.TemporaryDirectory() as scratch:

        def intensity(p24, minutes, years=10, **more):
            rain = {"p24_mm": p24, "duracion_min": minutes, "retorno_anos": years, **more}
            return calculated(Path(scratch), storm(rain))["storm"]["valores"]["intensidad_mm_h"]

        curico = [{"duracion_h": 1, "coeficiente": 0.15}, {"duracion_h": 4.5, "coeficiente": 0.31}]
        curico = {"coeficientes_duracion": curico, "coeficiente_frecuencia": 1.93}
        return [
            Case(
                "Talca, 12.29 min, 2 years (mm/h)", 22.86, intensity(87.5, 12.29, 2, estacion="Talca"), 0.02
            ),
            Case(
                "Talca, 8.26 min, 100 years (mm/h)", 61.78, intensity(87.5, 8.26, 100, estacion="Talca"), 0.02
            ),
            Case("Curicó, 4.5 h, 100 years (mm/h)", 20.5, intensity(140, 270, 100, **curico), 0.05),
            Case("Rivadavia, 2 h (mm/h)", 6.23, intensity(53.91, 120, estacion="Rivadavia"), 0.005),
            Case("Rivadavia, 12 h (mm/h)", 3.71, intensity(53.91, 720, estacion="Rivadavia"), 0.005),
            Case("Valdivia, 10 min (mm/h)", 57.94, intensity(108.37, 10, estacion="Valdivia"), 0.005),
            Case("Valdivia, 6 h (mm/h)", 9.89, intensity(108.37, 360, estacion="Valdivia"), 0.005),
        ]
