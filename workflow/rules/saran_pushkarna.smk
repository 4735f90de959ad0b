rule saran_pushkarna_equations:
    """Test Saran and Pushkarna's equations numerically."""
    input:
        code=source_of("papers.saran_pushkarna.equations"),
        inputs="data/inputs/saran_pushkarna/inputs.yaml",
        equations="data/equations/saran_pushkarna.yaml",
        symbols="data/equations/symbols/saran_pushkarna.yaml",
        proofs="results/saran_pushkarna/proofs.json",
    output:
        record="results/saran_pushkarna/equations.json",
    log:
        "logs/saran_pushkarna_equations.log",
    benchmark:
        "logs/saran_pushkarna_equations.tsv"
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q}"


rule saran_pushkarna_tables:
    """Tabulate the moments that Saran and Pushkarna's formulas give."""
    input:
        code=source_of("papers.saran_pushkarna.tables"),
        inputs="data/inputs/saran_pushkarna/inputs.yaml",
        equations="data/equations/saran_pushkarna.yaml",
        symbols="data/equations/symbols/saran_pushkarna.yaml",
    output:
        record="results/saran_pushkarna/tables.json",
        moments="results/saran_pushkarna/moments.csv",
        covariances="results/saran_pushkarna/covariances.csv",
        points="results/saran_pushkarna/percentage_points.csv",
    log:
        "logs/saran_pushkarna_tables.log",
    benchmark:
        "logs/saran_pushkarna_tables.tsv"
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q}"


rule saran_pushkarna_stability:
    """Measure the rounding error of their algorithm, and of our stable form."""
    input:
        code=source_of("papers.saran_pushkarna.stability"),
        inputs="data/inputs/saran_pushkarna/inputs.yaml",
        equations="data/equations/saran_pushkarna.yaml",
        symbols="data/equations/symbols/saran_pushkarna.yaml",
    output:
        table="results/saran_pushkarna/stability.csv",
        breaks="results/saran_pushkarna/breaks.csv",
    log:
        "logs/saran_pushkarna_stability.log",
    benchmark:
        "logs/saran_pushkarna_stability.tsv"
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q}"


rule saran_pushkarna_report:
    """Draw the figures for Saran and Pushkarna's chapter."""
    input:
        code=source_of("papers.saran_pushkarna.report"),
        stability="results/saran_pushkarna/stability.csv",
        breaks="results/saran_pushkarna/breaks.csv",
        tables="results/saran_pushkarna/tables.json",
        moments="results/saran_pushkarna/moments.csv",
    output:
        evidence="results/report/saran_pushkarna.json",
        problem=figure("results/figures/saran_pushkarna_problem.svg"),
        stability=figure("results/figures/saran_pushkarna_stability.svg"),
        breaks=figure("results/figures/saran_pushkarna_breaks.svg"),
    log:
        "logs/saran_pushkarna_report.log",
    benchmark:
        "logs/saran_pushkarna_report.tsv"
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q}"


STUDIES["saran_pushkarna"] = [
    "results/saran_pushkarna/equations.json",
    "results/saran_pushkarna/tables.json",
    "results/saran_pushkarna/moments.csv",
    "results/saran_pushkarna/covariances.csv",
    "results/saran_pushkarna/percentage_points.csv",
    "results/saran_pushkarna/stability.csv",
    "results/saran_pushkarna/breaks.csv",
]
REPORTS["saran_pushkarna"] = rules.saran_pushkarna_report.output
