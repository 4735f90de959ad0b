def records(paper):
    return [path for path in outputs_under(f"results/{paper}/") if path.endswith(".json")]


use rule step as ledger with:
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


use rule step as verdicts with:
    input:
        code=source_of("ledger.gate"),
        claims=CLAIMS,
        equations="results/equations.csv",
    output:
        scorecard="results/scorecard.csv",
    log:
        "logs/verdicts.log",


use rule step as agreement with:
    input:
        code=source_of("ledger.agreement"),
        claims=CLAIMS,
        equations="results/equations.csv",
        watch=[path for path in files_under("results/reference") if path.endswith(".csv")],
    output:
        statement="results/agreement.txt",
    log:
        "logs/agreement.log",


# Declaring these outputs would let an ordinary run overwrite the committed copy.
rule reference:
    input:
        ledgers=[CLAIMS, "results/equations.csv"],
        picture="results/figures/overview_scorecard.svg",
        passed=["results/scorecard.csv", "results/notebooks/checked.csv"],
    log:
        "logs/reference.log",
    localrule: True
    shell:
        "{sys.executable:q} -P -m truncens.replication.ledger.refresh "
        "{input.ledgers:q} {input.picture:q}"
