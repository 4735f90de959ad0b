use rule step as lifsey_table with:
    input:
        **study("lifsey.tables"),
    output:
        record="results/lifsey/table.json",
        table="results/lifsey/table_i.csv",
        table_1620="results/lifsey/table_i_1620.csv",
        curves="results/lifsey/figure_1.csv",
    log:
        "logs/lifsey_table.log",


use rule step as lifsey_example with:
    input:
        **study("lifsey.example"),
    output:
        record="results/lifsey/example.json",
    log:
        "logs/lifsey_example.log",


use rule step as lifsey_equations with:
    input:
        **study("lifsey.equations"),
    output:
        record="results/lifsey/equations.json",
    log:
        "logs/lifsey_equations.log",


use rule step as lifsey_detection with:
    input:
        code=source_of("papers.lifsey.detection"),
        readings="data/printed/lifsey/readings.csv",
        table="results/lifsey/table_i.csv",
    output:
        table="results/lifsey/detection.csv",
    log:
        "logs/lifsey_detection.log",


use rule step as lifsey_report with:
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
