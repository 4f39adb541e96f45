"""A part of a town's water network has the sheets of a whole one."""

from sanidoc.documents.drawings.kinds.red_agua_potable import sheets

__all__ = ["sheets"]
