rule saran_pushkarna_tables:
    """Tabulate the moments that Saran and Pushkarna's formulas give."""
    input:
        **study("saran_pushkarna.tables"),
    output:
        record="results/saran_pushkarna/tables.json",
        moments="results/saran_pushkarna/moments.csv",
        covariances="results/saran_pushkarna/covariances.csv",
        points="results/saran_pushkarna/percentage_points.csv",
    log:
        "logs/saran_pushkarna_tables.log",
    resources:
        **RESOURCES,
    params:
        **job(),
    shell:
        RUN_JOB


rule saran_pushkarna_stability:
    """Measure the rounding error of their algorithm, and of our stable form."""
    input:
        **study("saran_pushkarna.stability"),
    output:
        table="results/saran_pushkarna/stability.csv",
        breaks="results/saran_pushkarna/breaks.csv",
    log:
        "logs/saran_pushkarna_stability.log",
    resources:
        **RESOURCES,
    params:
        **job(),
    shell:
        RUN_JOB


rule saran_pushkarna_report:
    """Draw the figures for Saran and Pushkarna's chapter."""
    input:
        code=source_of("papers.saran_pushkarna.report"),
        stability="results/saran_pushkarna/stability.csv",
        breaks="results/saran_pushkarna/breaks.csv",
        tables="results/saran_pushkarna/tables.json",
        moments="results/saran_pushkarna/moments.csv",
    output:
        **figures("saran_pushkarna", "problem", "stability", "breaks"),
    log:
        "logs/saran_pushkarna_report.log",
    resources:
        **RESOURCES,
    params:
        **job(),
    shell:
        RUN_JOB
