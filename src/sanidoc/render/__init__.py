"""Results to documents: templates give one neutral tree, and each writer prints that tree."""
