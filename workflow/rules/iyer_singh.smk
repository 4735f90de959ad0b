rule iyer_singh_appendix:
    """Recompute Iyer and Singh's appendix, as printed and corrected."""
    input:
        **study("iyer_singh.tables"),
    output:
        record="results/iyer_singh/appendix.json",
        table="results/iyer_singh/appendix_corrected.csv",
    log:
        "logs/iyer_singh_appendix.log",
    resources:
        **RESOURCES,
    params:
        **job(),
    shell:
        RUN_JOB


rule iyer_singh_example:
    """Rework Iyer and Singh's example."""
    input:
        **study("iyer_singh.example"),
    output:
        record="results/iyer_singh/example.json",
    log:
        "logs/iyer_singh_example.log",
    resources:
        **RESOURCES,
    params:
        **job(),
    shell:
        RUN_JOB


rule iyer_singh_simulation:
    """Test the printed and corrected variances by simulation."""
    input:
        **study("iyer_singh.simulation"),
    output:
        cells="results/iyer_singh/simulated_cells.csv",
        example="results/iyer_singh/simulated_example.csv",
    log:
        "logs/iyer_singh_simulation.log",
    resources:
        **RESOURCES,
    params:
        **job(seed=config["seed"], replicates=config["staged_replicates"]),
    shell:
        RUN_JOB


rule iyer_singh_report:
    """Draw the figures for Iyer and Singh's chapter."""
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
    resources:
        **RESOURCES,
    params:
        **job(),
    shell:
        RUN_JOB
