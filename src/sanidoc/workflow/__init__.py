"""What the Snakefile needs: the plan of jobs, their fingerprints, the workers and the publisher."""
