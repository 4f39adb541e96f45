"""What the stages of a pumping station give, one module for each stage or part."""
