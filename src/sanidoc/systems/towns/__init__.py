"""What a town's systems share: demand, links between subprojects, buried pipes and maps."""

from sanidoc.core.system import System

SYSTEM = System(figures={"maps": "maps", "trench": "trench_figures"})
