"""Calculates a sanitary-engineering project and writes its dossier.

The public Python surface is `sanidoc.api`; every other module is internal.
"""

__version__ = "0.2.0"
