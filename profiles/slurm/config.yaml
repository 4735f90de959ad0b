# snakemake --profile profiles/slurm
# It needs snakemake-executor-plugin-slurm. See "On a cluster" in docs/workflow.md.
executor: slurm
jobs: 20
latency-wait: 60
# Most jobs take seconds, so the plugin's own first wait of 40 would be most of the run.
slurm-init-seconds-before-status-checks: 5
# A cluster with no accounting database has no working `sacct`, and needs this:
# slurm-status-command: squeue
default-resources:
  mem_mb: 1000
  runtime: 60
  disk_mb: 1000
  # slurm_account: your-account
  # slurm_partition: your-partition
