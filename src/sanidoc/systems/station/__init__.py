"""A pumping station with its wet well and its force main."""

from sanidoc.core.system import System

SYSTEM = System(kinds=("planta_elevadora",), figures={"station": "figures"})
