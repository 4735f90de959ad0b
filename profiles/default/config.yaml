# Snakemake reads this by itself. It lets a killed run resume: see the lock in common.smk.
rerun-incomplete: true
nolock: true
# The jobs are alike and few, so the default solver only adds delay.
scheduler: greedy
# Each job's list of files would bury the progress.
quiet: [rules, host, reason]
