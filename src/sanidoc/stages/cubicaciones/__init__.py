"""Quantities, measured from the works that the design stages list."""
