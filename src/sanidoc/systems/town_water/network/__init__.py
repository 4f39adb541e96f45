"""A looped network: its cases, sizes, checks and works."""
