"""The plan of jobs, their cache and workers, and the publisher of the dossier."""
