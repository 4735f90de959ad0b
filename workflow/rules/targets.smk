# Names to ask for, besides `all` and the rules' own.


rule article:
    """Write results/article.pdf, and put it in the book."""
    input:
        "results/article.pdf",
        rules.all.input,


for paper in PAPERS:

    rule:
        """Make this paper's results and ledgers, and print its verdicts."""
        name:
            paper
        input:
            code=source_of("ledger.summary"),
            claims=f"results/{paper}/claims.csv",
            equations=f"results/{paper}/equations.csv",
            index=f"results/{paper}/ledger.json",
            watch=STUDIES[paper],
        log:
            f"logs/{paper}.log",
        localrule: True
        params:
            command=job_command,
        shell:
            "{params.command:q} --log {log:q}"


# Names for single results. Snakemake cannot be asked for a rule that has wildcards.
SHORTHANDS = {
    **{f"coverage_{fit}": f"results/library/coverage_{fit}.csv" for fit in FITS},
    **{f"harrell_sen_simulation_{s}": f"results/harrell_sen/simulation_{s}.json" for s in SIZES},
    **{f"bhattacharyya_simulation_{c}": f"results/bhattacharyya/simulation_{c}.csv" for c in CASES},
    **{f"{paper}_proofs": f"results/{paper}/proofs.json" for paper in PAPERS},
    **{f"{paper}_ledger": f"results/{paper}/claims.csv" for paper in PAPERS},
}

for name, path in SHORTHANDS.items():

    rule:
        """Make the one result of this name."""
        name:
            name
        input:
            path,


rule equations:
    """Test and prove every paper's equations."""
    input:
        expand("results/{paper}/equations.json", paper=PAPERS),


rule step:
    """Do nothing. Earlier releases had a rule of this name."""
    input:
        [],
