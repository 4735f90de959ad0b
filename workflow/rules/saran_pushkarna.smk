use rule step as saran_pushkarna_tables with:
    input:
        **study("saran_pushkarna.tables"),
    output:
        record="results/saran_pushkarna/tables.json",
        moments="results/saran_pushkarna/moments.csv",
        covariances="results/saran_pushkarna/covariances.csv",
        points="results/saran_pushkarna/percentage_points.csv",
    log:
        "logs/saran_pushkarna_tables.log",


use rule step as saran_pushkarna_stability with:
    input:
        **study("saran_pushkarna.stability"),
    output:
        table="results/saran_pushkarna/stability.csv",
        breaks="results/saran_pushkarna/breaks.csv",
    log:
        "logs/saran_pushkarna_stability.log",


use rule step as saran_pushkarna_equations with:
    input:
        **study("saran_pushkarna.equations"),
    output:
        record="results/saran_pushkarna/equations.json",
    log:
        "logs/saran_pushkarna_equations.log",


use rule step as saran_pushkarna_report with:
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
