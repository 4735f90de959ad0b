use rule step as iyer_singh_appendix with:
    input:
        **study("iyer_singh.tables"),
    output:
        record="results/iyer_singh/appendix.json",
        table="results/iyer_singh/appendix_corrected.csv",
    log:
        "logs/iyer_singh_appendix.log",


use rule step as iyer_singh_example with:
    input:
        **study("iyer_singh.example"),
    output:
        record="results/iyer_singh/example.json",
    log:
        "logs/iyer_singh_example.log",


use rule step as iyer_singh_equations with:
    input:
        **study("iyer_singh.equations"),
    output:
        record="results/iyer_singh/equations.json",
    log:
        "logs/iyer_singh_equations.log",


use rule step as iyer_singh_simulation with:
    input:
        **study("iyer_singh.simulation"),
    output:
        cells="results/iyer_singh/simulated_cells.csv",
        example="results/iyer_singh/simulated_example.csv",
    log:
        "logs/iyer_singh_simulation.log",
    params:
        settings=dict(seed=config["seed"], replicates=config["staged_replicates"]),


use rule step as iyer_singh_report with:
    input:
        code=source_of("papers.iyer_singh.report"),
        claims=CLAIMS,
        example="results/iyer_singh/example.json",
        appendix="results/iyer_singh/appendix.json",
        simulated="results/iyer_singh/simulated_cells.csv",
    output:
        **figures("iyer_singh", "problem", "iteration", "error"),
    log:
        "logs/iyer_singh_report.log",
