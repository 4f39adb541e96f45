"""New projects: from an example, or from an EPANET or SWMM model."""
