"""What each stage of a building's water supply returns, one module for each."""
