# Snakemake reads this by itself, so it holds only what every release understands.
# A killed run can resume: see the lock in workflow/rules/environment.smk.
rerun-incomplete: true
nolock: true
# The jobs are alike and few, so the default solver only adds delay.
scheduler: greedy
# A job on a cluster has no other way to say why it failed.
show-failed-logs: true
