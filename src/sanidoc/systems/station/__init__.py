"""A pumping station with its wet well and its force main.

inputs.py      what the engineer states
steps.py       its four steps, and what each reads from other subprojects
  inflow.py      `demand`: the flows to lift
  economy.py     `diametros`: the main's diameter
  design.py      `pumps`: the station itself, from these parts
    wet_well.py, pumps.py, auxiliaries.py
    force_main.py, route.py, surge.py, pressure.py, pressure_test.py, fittings.py, anchoring.py
    works.py       what must be built, which partidas.yaml specifies and prices
  discharge.py   `descarga`: the main against what receives it
results.py     what each step gives
figures.py     the memoria's figures; its text is templates/memoria/planta_elevadora.md.j2 and planta/
drawings.py    the plans
"""

from sanidoc.core.system import System

SYSTEM = System(kinds=("planta_elevadora",), figures={"station": "figures"})
