WILDCARDS["case"] = ["i", "ii"]


rule bhattacharyya_example:
    """Rework both cases of Bhattacharyya, Rao and Kapoor's example."""
    input:
        **study("bhattacharyya.example"),
    output:
        record="results/bhattacharyya/example.json",
        table="results/bhattacharyya/estimates.csv",
    log:
        "logs/bhattacharyya_example.log",
    resources:
        **RESOURCES,
    params:
        **job(),
    shell:
        RUN_JOB


rule bhattacharyya_simulation:
    """Simulate the standard errors and intervals of one case."""
    input:
        **study("bhattacharyya.simulation", formulas=False),
    output:
        table="results/bhattacharyya/simulation_{case}.csv",
    log:
        "logs/bhattacharyya_simulation_{case}.log",
    resources:
        **RESOURCES,
    params:
        **job(seed=config["seed"], replicates=config["fit_replicates"]),
    shell:
        RUN_JOB


rule bhattacharyya_report:
    """Draw the figures for Bhattacharyya, Rao and Kapoor's chapter."""
    input:
        **study("bhattacharyya.report"),
        claims=CLAIMS,
        example="results/bhattacharyya/example.json",
        estimates="results/bhattacharyya/estimates.csv",
        simulations=expand("results/bhattacharyya/simulation_{case}.csv", case=WILDCARDS["case"]),
    output:
        **figures("bhattacharyya", "problem", "path"),
    log:
        "logs/bhattacharyya_report.log",
    resources:
        **RESOURCES,
    params:
        **job(),
    shell:
        RUN_JOB
