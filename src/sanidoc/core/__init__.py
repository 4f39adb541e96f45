"""What everything else uses: errors, files, Spanish text, formulas, and the list of systems."""
