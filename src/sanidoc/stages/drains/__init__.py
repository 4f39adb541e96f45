"""Disposal of treated sewage into the ground."""
