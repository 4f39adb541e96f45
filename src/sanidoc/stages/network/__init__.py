"""Flows and pressures in pressurised networks."""
