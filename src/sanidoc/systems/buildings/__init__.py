"""What a building's systems share: fixtures, users, probable flows and gravity pipes."""

from sanidoc.core.system import System

SYSTEM = System(figures={"building_drains": "figures"})
