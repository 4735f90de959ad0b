# UNTESTED: no Slurm cluster was at hand. It needs the package's `slurm` extra.
#   snakemake --profile profiles/slurm
executor: slurm
jobs: 20
latency-wait: 60
# default-resources:
#   slurm_account: your-account
#   slurm_partition: your-partition
