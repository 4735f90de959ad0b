from snakemake.utils import min_version

min_version("9.27")


include: "workflow/rules/common.smk"


for paper in PAPERS:

    include: f"workflow/rules/{paper}.smk"


include: "workflow/rules/library.smk"
include: "workflow/rules/ledger.smk"
include: "workflow/rules/publish.smk"


report: "workflow/captions/workflow.rst"


rule all:
    default_target: True
    input:
        outputs_under("results/"),


# After `all`, which must not need the article's packages.
include: "workflow/rules/article.smk"
