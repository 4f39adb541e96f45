# sanidoc build DIR -- --profile profiles/slurm
# Needs snakemake-executor-plugin-slurm, and the project, OUT and sanidoc on a file system that the nodes share.
executor: slurm
jobs: 100
latency-wait: 60
default-resources:
  mem_mb: 1500
  runtime: 15
  # slurm_account: yours
  # slurm_partition: yours
