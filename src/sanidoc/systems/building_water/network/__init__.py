"""Flows, losses, sizes and pressures of a building's tree of pipes."""
