"""Rainfall, and the drains that carry it away."""
