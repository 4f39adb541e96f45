"""What the stages of a town's water supply give, one module for each."""
