rule lifsey_equations:
    """Test Lifsey's equations numerically."""
    input:
        code=source_of("papers.lifsey.equations"),
        inputs="data/inputs/lifsey/inputs.yaml",
        equations="data/equations/lifsey.yaml",
        symbols="data/equations/symbols/lifsey.yaml",
        proofs="results/lifsey/proofs.json",
    output:
        record="results/lifsey/equations.json",
    log:
        "logs/lifsey_equations.log",
    benchmark:
        "logs/lifsey_equations.tsv"
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q}"


rule lifsey_table:
    """Recompute Lifsey's Table I and Figure 1."""
    input:
        code=source_of("papers.lifsey.tables"),
        inputs="data/inputs/lifsey/inputs.yaml",
        equations="data/equations/lifsey.yaml",
        symbols="data/equations/symbols/lifsey.yaml",
    output:
        record="results/lifsey/table.json",
        table="results/lifsey/table_i.csv",
        table_1620="results/lifsey/table_i_1620.csv",
        curves="results/lifsey/figure_1.csv",
    log:
        "logs/lifsey_table.log",
    benchmark:
        "logs/lifsey_table.tsv"
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q}"


rule lifsey_example:
    """Rework Lifsey's example."""
    input:
        code=source_of("papers.lifsey.example"),
        inputs="data/inputs/lifsey/inputs.yaml",
        equations="data/equations/lifsey.yaml",
        symbols="data/equations/symbols/lifsey.yaml",
    output:
        record="results/lifsey/example.json",
    log:
        "logs/lifsey_example.log",
    benchmark:
        "logs/lifsey_example.tsv"
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q}"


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
    benchmark:
        "logs/lifsey_detection.tsv"
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q}"


rule lifsey_report:
    """Draw the figures for Lifsey's chapter."""
    input:
        code=source_of("papers.lifsey.report"),
        claims="results/claims.csv",
        index="results/ledger.json",
        example="results/lifsey/example.json",
        table="results/lifsey/table_i.csv",
        table_1620="results/lifsey/table_i_1620.csv",
        curves="results/lifsey/figure_1.csv",
        tables="results/lifsey/table.json",
        readings="data/printed/lifsey/readings.csv",
        damaged="data/printed/lifsey/damaged-rho.csv",
    output:
        evidence="results/report/lifsey.json",
        problem=figure("results/figures/lifsey_problem.svg"),
        figure_1=figure("results/figures/lifsey_figure_1.svg"),
        digits=figure("results/figures/lifsey_digits.svg"),
    log:
        "logs/lifsey_report.log",
    benchmark:
        "logs/lifsey_report.tsv"
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q}"


STUDIES["lifsey"] = [
    "results/lifsey/equations.json",
    "results/lifsey/table.json",
    "results/lifsey/table_i.csv",
    "results/lifsey/table_i_1620.csv",
    "results/lifsey/figure_1.csv",
    "results/lifsey/example.json",
    "results/lifsey/detection.csv",
]
REPORTS["lifsey"] = rules.lifsey_report.output
