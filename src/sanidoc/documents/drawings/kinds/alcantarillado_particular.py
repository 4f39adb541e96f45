"""Drains with their own treatment have the sheets of any building's drains."""

from sanidoc.documents.drawings.kinds.alcantarillado_domiciliario import sheets

__all__ = ["sheets"]
