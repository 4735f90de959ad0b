import sys

import snakemake

if [int(part) for part in snakemake.__version__.split(".")[:2]] < [8, 30]:
    sys.exit(
        f"Snakemake {snakemake.__version__} is older than the 8.30 that this workflow needs, "
        "so run `make`, which installs its own."
    )


include: "workflow/rules/environment.smk"
include: "workflow/rules/common.smk"
include: "workflow/rules/platform.smk"
include: "workflow/rules/proofs.smk"


for paper in PAPERS:

    include: f"workflow/rules/{paper}.smk"


include: "workflow/rules/library.smk"
include: "workflow/rules/ledger.smk"
include: "workflow/rules/publish.smk"


report: "workflow/captions/workflow.rst"


rule all:
    """Recompute everything, and build the book."""
    default_target: True
    input:
        RESULTS,
        rules.book.output,
        rules.crate.output,


include: "workflow/rules/targets.smk"
