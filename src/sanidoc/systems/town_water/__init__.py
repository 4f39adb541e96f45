"""A town's water network, whole or by stages."""

from sanidoc.core.system import System

SYSTEM = System(
    kinds=("red_agua_potable", "modelo_agua_potable", "parte_agua_potable"), figures={"town_water": "figures"}
)
