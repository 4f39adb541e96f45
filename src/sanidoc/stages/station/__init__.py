"""A pumping station and its force main."""
