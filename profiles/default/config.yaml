# Snakemake reads this by itself, so it holds only what every release understands.
# A killed run can resume: see the lock in workflow/rules/environment.smk.
rerun-incomplete: true
nolock: true
# The jobs are alike and few, so the default solver only adds delay.
scheduler: greedy
# A job on a cluster has no other way to say why it failed.
show-failed-logs: true
# These would replace all of another profile's default resources, such as its account on a cluster.
# So they are set only when there is no other profile.
__use_yte__: true
__definitions__:
  - import os, sys
  - has_profile = "SNAKEMAKE_PROFILE" in os.environ or "--profile" in " ".join(sys.argv)
?if not has_profile:
  default-resources:
    mem_mb: 1000
    runtime: 60
    disk_mb: 1000
