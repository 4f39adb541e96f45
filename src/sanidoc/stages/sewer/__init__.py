"""Gravity sewers."""
