# Threads hand each job to a pool of warm workers; without this, every job would start Snakemake again.
force-use-threads: true
scheduler: greedy
# The plan holds its own lock, and checks every output against the checksums of its inputs.
nolock: true
rerun-incomplete: true
rerun-triggers: [mtime]
drop-metadata: true
keep-going: true
