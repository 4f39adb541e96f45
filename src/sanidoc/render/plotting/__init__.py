"""A `Plot` to PNG, on matplotlib's Agg renderer.

Figures and axes are not used: making their ticks and texts took five times as long as all the drawing.
"""
