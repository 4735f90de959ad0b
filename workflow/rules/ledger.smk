REFERENCE = [
    CLAIMS,
    "results/equations.csv",
    "results/coverage.csv",
    "results/platform.json",
    "results/figures/overview_scorecard.svg",
]


rule platform:
    """Record the Python, system and processor, and a fingerprint of numpy's random stream."""
    input:
        code=source_of("platform_record"),
    output:
        record="results/platform.json",
    log:
        "logs/platform.log",
    resources:
        **RESOURCES,
    params:
        **job(),
    shell:
        RUN_JOB


rule ledger:
    """Set each printed number and equation beside ours, with a verdict."""
    input:
        **{paper: records(paper) for paper in PAPERS},
        code=source_of("ledger.build"),
        watch=files_under("data/printed", "data/findings", "workflow/schemas"),
    output:
        claims=report("results/claims.csv", caption="../captions/claims.rst", category="ledger"),
        equations=report(
            "results/equations.csv", caption="../captions/equations.rst", category="ledger"
        ),
        index=INDEX,
    log:
        "logs/ledger.log",
    resources:
        **RESOURCES,
    params:
        **job(),
    shell:
        RUN_JOB


rule verdicts:
    """Stop at any discrepancy that no finding discusses."""
    input:
        code=source_of("ledger.gate"),
        claims=CLAIMS,
        equations="results/equations.csv",
    output:
        scorecard="results/scorecard.csv",
    log:
        "logs/verdicts.log",
    resources:
        **RESOURCES,
    params:
        **job(),
    shell:
        RUN_JOB


rule agreement:
    """Compare this run with results/reference/."""
    input:
        code=source_of("ledger.agreement"),
        claims=CLAIMS,
        equations="results/equations.csv",
        platform="results/platform.json",
        simulations=outputs_under(
            "results/library/coverage_",
            "results/library/tails",
            "results/bhattacharyya/simulation_",
        ),
        watch=[path for path in files_under("results/reference") if not path.endswith(".svg")],
    output:
        coverage="results/coverage.csv",
        statement="results/agreement.txt",
    log:
        "logs/agreement.log",
    resources:
        **RESOURCES,
    params:
        **job(replicates=config["fit_replicates"]),
    shell:
        RUN_JOB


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
        **job(files=REFERENCE),
    shell:
        RUN_JOB
