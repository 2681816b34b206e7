# Memory is about twice the measured need, and time over eight times the longest job, of the paper's
# study: see docs/studies.md. Add your site's slurm_account and slurm_partition below.
executor: slurm
jobs: 100
scheduler: greedy
keep-going: true
rerun-incomplete: true
latency-wait: 60
default-resources:
  mem_mb: 1500    # this also holds the two Snakemake processes that wrap a job
  runtime: 5      # minutes
set-resources:
  run: {mem_mb: 1500, runtime: 30}
  score: {mem_mb: 1500, runtime: 10}
