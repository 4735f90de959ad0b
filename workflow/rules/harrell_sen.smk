DESIGNS = read_yaml("data/inputs/harrell_sen/inputs.yaml")["designs"]
SIZES = [f"{design['n']}_{design['k']}" for design in DESIGNS]
SIMULATIONS = expand("results/harrell_sen/simulation_{size}.json", size=SIZES)


rule harrell_sen_equations:
    """Test Harrell and Sen's equations numerically."""
    input:
        code=source_of("papers.harrell_sen.equations"),
        inputs="data/inputs/harrell_sen/inputs.yaml",
        equations="data/equations/harrell_sen.yaml",
        symbols="data/equations/symbols/harrell_sen.yaml",
        proofs="results/harrell_sen/proofs.json",
    output:
        record="results/harrell_sen/equations.json",
    log:
        "logs/harrell_sen_equations.log",
    benchmark:
        "logs/harrell_sen_equations.tsv"
    params:
        command=job_command,
        seed=config["seed"],
    shell:
        "{params.command:q} --log {log:q} --set seed={params.seed}"


rule harrell_sen_tables:
    """Recompute Harrell and Sen's Table I, the exact power, and the failures needed."""
    input:
        code=source_of("papers.harrell_sen.tables"),
        inputs="data/inputs/harrell_sen/inputs.yaml",
        equations="data/equations/harrell_sen.yaml",
        symbols="data/equations/symbols/harrell_sen.yaml",
    output:
        record="results/harrell_sen/tables.json",
        curves="results/harrell_sen/power_curves.csv",
        plans="results/harrell_sen/failures_needed.csv",
    log:
        "logs/harrell_sen_tables.log",
    benchmark:
        "logs/harrell_sen_tables.tsv"
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q}"


rule harrell_sen_simulation:
    """Simulate Harrell and Sen's Tables II and III for each design, n_k."""
    input:
        code=source_of("papers.harrell_sen.simulation"),
        inputs="data/inputs/harrell_sen/inputs.yaml",
        tables="results/harrell_sen/tables.json",
    output:
        **{f"design_{size}": f"results/harrell_sen/simulation_{size}.json" for size in SIZES},
    log:
        "logs/harrell_sen_simulation.log",
    benchmark:
        "logs/harrell_sen_simulation.tsv"
    params:
        command=job_command,
        seed=config["seed"],
        replicates=config["replicates"],
    shell:
        "{params.command:q} --log {log:q} --set seed={params.seed} replicates={params.replicates}"


rule harrell_sen_text:
    """Recompute the figures that Harrell and Sen quote in their text."""
    input:
        code=source_of("papers.harrell_sen.text"),
        inputs="data/inputs/harrell_sen/inputs.yaml",
        tables="results/harrell_sen/tables.json",
        simulations=SIMULATIONS,
    output:
        record="results/harrell_sen/text.json",
    log:
        "logs/harrell_sen_text.log",
    benchmark:
        "logs/harrell_sen_text.tsv"
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q}"


rule harrell_sen_comparison:
    """Compare full with modified maximum likelihood, and two quadratic estimators."""
    input:
        code=source_of("papers.harrell_sen.comparison"),
        inputs="data/inputs/harrell_sen/inputs.yaml",
    output:
        table="results/harrell_sen/comparison.csv",
        quadratic="results/harrell_sen/quadratic.csv",
    log:
        "logs/harrell_sen_comparison.log",
    benchmark:
        "logs/harrell_sen_comparison.tsv"
    params:
        command=job_command,
        seed=config["seed"],
        replicates=config["comparison_replicates"],
    shell:
        "{params.command:q} --log {log:q} --set seed={params.seed} replicates={params.replicates}"


rule harrell_sen_report:
    """Draw the figures for Harrell and Sen's chapter."""
    input:
        code=source_of("papers.harrell_sen.report"),
        claims="results/claims.csv",
        tables="results/harrell_sen/tables.json",
        simulations=SIMULATIONS,
        curves="results/harrell_sen/power_curves.csv",
        comparison="results/harrell_sen/comparison.csv",
        quadratic="results/harrell_sen/quadratic.csv",
    output:
        evidence="results/report/harrell_sen.json",
        problem=figure("results/figures/harrell_sen_problem.svg"),
        power=figure("results/figures/harrell_sen_power.svg"),
        scatter=figure("results/figures/harrell_sen_scatter.svg"),
    log:
        "logs/harrell_sen_report.log",
    benchmark:
        "logs/harrell_sen_report.tsv"
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q}"


STUDIES["harrell_sen"] = [
    "results/harrell_sen/equations.json",
    "results/harrell_sen/tables.json",
    "results/harrell_sen/power_curves.csv",
    *SIMULATIONS,
    "results/harrell_sen/text.json",
    "results/harrell_sen/comparison.csv",
    "results/harrell_sen/quadratic.csv",
    "results/harrell_sen/failures_needed.csv",
]
REPORTS["harrell_sen"] = rules.harrell_sen_report.output
