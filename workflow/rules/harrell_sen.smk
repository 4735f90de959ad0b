DESIGNS = read_yaml("data/inputs/harrell_sen/inputs.yaml")["designs"]
WILDCARDS["size"] = [f"{design['n']}_{design['k']}" for design in DESIGNS]
SIMULATIONS = expand("results/harrell_sen/simulation_{size}.json", size=WILDCARDS["size"])


rule harrell_sen_tables:
    """Recompute Harrell and Sen's Table I, and the exact power."""
    input:
        **study("harrell_sen.tables"),
    output:
        record="results/harrell_sen/tables.json",
        curves="results/harrell_sen/power_curves.csv",
    log:
        "logs/harrell_sen_tables.log",
    resources:
        **RESOURCES,
    params:
        **job(),
    shell:
        RUN_JOB


rule harrell_sen_simulation:
    """Simulate Harrell and Sen's Tables II and III for one design, n_k."""
    input:
        **study("harrell_sen.simulation", formulas=False),
        tables="results/harrell_sen/tables.json",
    output:
        record="results/harrell_sen/simulation_{size}.json",
    log:
        "logs/harrell_sen_simulation_{size}.log",
    resources:
        **RESOURCES,
    params:
        **job(seed=config["seed"], replicates=config["replicates"]),
    shell:
        RUN_JOB


rule harrell_sen_text:
    """Recompute the figures that Harrell and Sen quote in their text."""
    input:
        **study("harrell_sen.text", formulas=False),
        tables="results/harrell_sen/tables.json",
        simulations=SIMULATIONS,
    output:
        record="results/harrell_sen/text.json",
    log:
        "logs/harrell_sen_text.log",
    resources:
        **RESOURCES,
    params:
        **job(),
    shell:
        RUN_JOB


rule harrell_sen_comparison:
    """Compare full with modified maximum likelihood by simulation."""
    input:
        **study("harrell_sen.comparison", formulas=False),
    output:
        table="results/harrell_sen/comparison.csv",
    log:
        "logs/harrell_sen_comparison.log",
    resources:
        **RESOURCES,
    params:
        **job(seed=config["seed"], replicates=config["comparison_replicates"]),
    shell:
        RUN_JOB


rule harrell_sen_report:
    """Draw the figures for Harrell and Sen's chapter."""
    input:
        code=source_of("papers.harrell_sen.report"),
        claims=CLAIMS,
        tables="results/harrell_sen/tables.json",
        simulations=SIMULATIONS,
        curves="results/harrell_sen/power_curves.csv",
        comparison="results/harrell_sen/comparison.csv",
    output:
        **figures("harrell_sen", "problem", "power", "scatter"),
    log:
        "logs/harrell_sen_report.log",
    resources:
        **RESOURCES,
    params:
        **job(),
    shell:
        RUN_JOB
