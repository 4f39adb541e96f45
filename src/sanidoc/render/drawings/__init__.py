"""Drawings: results to sheets, and each sheet to DXF and PDF.

`kinds/<tipo>.py` chooses the sheets of a kind of subproject, from the views in `views/`.
"""
