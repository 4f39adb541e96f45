"""How much water is needed."""
