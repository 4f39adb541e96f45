"""The design rain of a site, and the drains that carry it away."""

from sanidoc.core.system import System

SYSTEM = System(kinds=("aguas_lluvias",), figures={"building_drains": "figures"})
