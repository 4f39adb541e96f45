"""A town's regulating tank."""

from sanidoc.core.system import System

SYSTEM = System(kinds=("estanque_agua_potable",), figures={"town_water": "figures"})
