"""Quantities, prices, budget and schedule of any system's works."""

from sanidoc.core.system import System

SYSTEM = System(figures={"costs": "figures"})
