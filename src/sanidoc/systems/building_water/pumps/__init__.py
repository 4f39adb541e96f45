"""Pressure pumps, lifts, wells, vessels and chlorination."""
