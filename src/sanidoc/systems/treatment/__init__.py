"""Grease traps, septic tanks, compact plants, pits and trenches. A building's sewer asks for them."""

from sanidoc.core.system import System

SYSTEM = System(figures={"building_sketches": "figures"})
