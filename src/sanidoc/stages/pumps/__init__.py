"""Pumps and the equipment that goes with them."""
