"""Unit prices and the budget."""
