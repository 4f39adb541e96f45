"""A town's looped water network, solved with EPANET."""
