rule paper_ledger:
    """Set each of one paper's printed numbers and equations beside ours, with a verdict."""
    input:
        code=source_of("ledger.paper"),
        records=records,
        watch=printed_and_findings,
    output:
        claims="results/{paper}/claims.csv",
        equations="results/{paper}/equations.csv",
        index="results/{paper}/ledger.json",
    log:
        "logs/{paper}_ledger.log",
    benchmark:
        "logs/{paper}_ledger.tsv"
    wildcard_constraints:
        paper="|".join(PAPERS),  # and not results/reference/
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q} --set paper={wildcards.paper}"


rule ledger:
    """Join the papers' ledgers."""
    input:
        code=source_of("ledger.join"),
        indexes=expand("results/{paper}/ledger.json", paper=PAPERS),
        watch=expand("results/{paper}/{name}.csv", paper=PAPERS, name=["claims", "equations"]),
    output:
        claims=report("results/claims.csv", caption="../captions/claims.rst", category="ledger"),
        equations=report(
            "results/equations.csv", caption="../captions/equations.rst", category="ledger"
        ),
        index="results/ledger.json",
    log:
        "logs/ledger.log",
    benchmark:
        "logs/ledger.tsv"
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q}"


rule verdicts:
    """Stop at any discrepancy that no finding discusses."""
    input:
        code=source_of("ledger.gate"),
        claims="results/claims.csv",
        equations="results/equations.csv",
    output:
        scorecard="results/scorecard.csv",
    log:
        "logs/verdicts.log",
    benchmark:
        "logs/verdicts.tsv"
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q}"


rule agreement:
    """Compare this run with results/reference/."""
    input:
        code=source_of("ledger.agreement"),
        claims="results/claims.csv",
        equations="results/equations.csv",
        platform="results/platform.json",
        simulations=[
            *expand("results/bhattacharyya/simulation_{case}.csv", case=CASES),
            *LIBRARY_SIMULATIONS,
        ],
        watch=[
            path for path in files_under("results/reference") if path.endswith((".csv", ".json"))
        ],
    output:
        coverage="results/coverage.csv",
        statement="results/agreement.txt",
    log:
        "logs/agreement.log",
    benchmark:
        "logs/agreement.tsv"
    params:
        command=job_command,
        replicates=config["fit_replicates"],
    shell:
        "{params.command:q} --log {log:q} --set replicates={params.replicates}"


REFERENCE = [
    "results/claims.csv",
    "results/equations.csv",
    "results/coverage.csv",
    "results/platform.json",
    "results/exhibits.md",
    "results/figures/overview_scorecard.svg",
]


# Declaring these outputs would let an ordinary run overwrite the committed copy.
rule reference:
    """Replace the committed copy in results/reference/ with this run's."""
    input:
        code=source_of("ledger.refresh"),
        watch=[*REFERENCE, "results/scorecard.csv", "results/notebooks/checked.csv"],
    log:
        "logs/reference.log",
    localrule: True
    params:
        command=job_command,
        copied=[f"files+={path}" for path in REFERENCE],
    shell:
        "{params.command:q} --log {log:q} --set {params.copied}"
