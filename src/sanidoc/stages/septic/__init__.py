"""Grease traps, septic tanks and compact plants."""
