rule lifsey_table:
    """Recompute Lifsey's Table I and Figure 1."""
    input:
        **study("lifsey.tables"),
    output:
        record="results/lifsey/table.json",
        table="results/lifsey/table_i.csv",
        table_1620="results/lifsey/table_i_1620.csv",
        curves="results/lifsey/figure_1.csv",
    log:
        "logs/lifsey_table.log",
    resources:
        **RESOURCES,
    params:
        **job(),
    shell:
        RUN_JOB


rule lifsey_example:
    """Rework Lifsey's example."""
    input:
        **study("lifsey.example"),
    output:
        record="results/lifsey/example.json",
    log:
        "logs/lifsey_example.log",
    resources:
        **RESOURCES,
    params:
        **job(),
    shell:
        RUN_JOB


rule lifsey_detection:
    """Measure how often a wrong digit in the scanned table would be noticed."""
    input:
        code=source_of("papers.lifsey.detection"),
        readings="data/printed/lifsey/readings.csv",
        table="results/lifsey/table_i.csv",
    output:
        table="results/lifsey/detection.csv",
    log:
        "logs/lifsey_detection.log",
    resources:
        **RESOURCES,
    params:
        **job(),
    shell:
        RUN_JOB


rule lifsey_report:
    """Draw the figures for Lifsey's chapter."""
    input:
        code=source_of("papers.lifsey.report"),
        claims=CLAIMS,
        index=INDEX,
        example="results/lifsey/example.json",
        table="results/lifsey/table_i.csv",
        table_1620="results/lifsey/table_i_1620.csv",
        curves="results/lifsey/figure_1.csv",
        tables="results/lifsey/table.json",
        readings="data/printed/lifsey/readings.csv",
        damaged="data/printed/lifsey/damaged-rho.csv",
    output:
        **figures("lifsey", "problem", "figure_1", "digits"),
    log:
        "logs/lifsey_report.log",
    resources:
        **RESOURCES,
    params:
        **job(),
    shell:
        RUN_JOB
