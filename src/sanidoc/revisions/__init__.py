"""The register of issues, kept in the project's `emisiones` folder, and what changed between two states."""
