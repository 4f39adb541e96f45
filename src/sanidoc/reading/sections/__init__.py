"""The sections that every project and subproject has, whatever its system."""
