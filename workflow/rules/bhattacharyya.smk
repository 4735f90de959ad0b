use rule step as bhattacharyya_example with:
    input:
        **study("bhattacharyya.example"),
    output:
        record="results/bhattacharyya/example.json",
        table="results/bhattacharyya/estimates.csv",
    log:
        "logs/bhattacharyya_example.log",


use rule step as bhattacharyya_equations with:
    input:
        **study("bhattacharyya.equations"),
    output:
        record="results/bhattacharyya/equations.json",
    log:
        "logs/bhattacharyya_equations.log",
    params:
        settings=dict(seed=config["seed"]),


for case in ["i", "ii"]:

    rule:
        name:
            f"bhattacharyya_simulation_{case}"
        input:
            **study("bhattacharyya.simulation", formulas=False),
        output:
            table=f"results/bhattacharyya/simulation_{case}.csv",
        log:
            f"logs/bhattacharyya_simulation_{case}.log",
        resources:
            **RESOURCES,
        params:
            **JOB,
            settings=dict(
                case=f"case-{case}", seed=config["seed"], replicates=config["fit_replicates"]
            ),
        shell:
            COMMAND


use rule step as bhattacharyya_report with:
    input:
        code=source_of("papers.bhattacharyya.report"),
        claims=CLAIMS,
        example="results/bhattacharyya/example.json",
        estimates="results/bhattacharyya/estimates.csv",
        simulations=expand("results/bhattacharyya/simulation_{case}.csv", case=["i", "ii"]),
    output:
        **figures("bhattacharyya", "problem", "path"),
    log:
        "logs/bhattacharyya_report.log",
