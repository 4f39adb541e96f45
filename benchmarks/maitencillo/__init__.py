"""Generates the example `config/maitencillo`: published demands and works on an invented town."""
