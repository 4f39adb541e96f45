"""A town's gravity sewers."""

from sanidoc.core.system import System

SYSTEM = System(kinds=("red_alcantarillado",), figures={"town_sewer": "figures"})
