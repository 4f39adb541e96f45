"""The cubicaciones: they measure what the design stages list."""
