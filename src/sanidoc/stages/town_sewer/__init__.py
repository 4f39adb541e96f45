"""A town's gravity sewers: flows, least-cost design, checks, chambers and the SWMM model."""
