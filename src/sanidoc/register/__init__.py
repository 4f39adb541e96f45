"""What a project stores of its issues: the register, the frozen files and the revision letters."""
