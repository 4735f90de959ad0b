rule iyer_singh_equations:
    """Test Iyer and Singh's equations numerically."""
    input:
        code=source_of("papers.iyer_singh.equations"),
        inputs="data/inputs/iyer_singh/inputs.yaml",
        equations="data/equations/iyer_singh.yaml",
        symbols="data/equations/symbols/iyer_singh.yaml",
        proofs="results/iyer_singh/proofs.json",
    output:
        record="results/iyer_singh/equations.json",
    log:
        "logs/iyer_singh_equations.log",
    benchmark:
        "logs/iyer_singh_equations.tsv"
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q}"


rule iyer_singh_appendix:
    """Recompute Iyer and Singh's appendix, as printed and corrected."""
    input:
        code=source_of("papers.iyer_singh.tables"),
        inputs="data/inputs/iyer_singh/inputs.yaml",
        equations="data/equations/iyer_singh.yaml",
        symbols="data/equations/symbols/iyer_singh.yaml",
    output:
        record="results/iyer_singh/appendix.json",
        table="results/iyer_singh/appendix_corrected.csv",
    log:
        "logs/iyer_singh_appendix.log",
    benchmark:
        "logs/iyer_singh_appendix.tsv"
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q}"


rule iyer_singh_example:
    """Rework Iyer and Singh's example."""
    input:
        code=source_of("papers.iyer_singh.example"),
        inputs="data/inputs/iyer_singh/inputs.yaml",
        equations="data/equations/iyer_singh.yaml",
        symbols="data/equations/symbols/iyer_singh.yaml",
    output:
        record="results/iyer_singh/example.json",
    log:
        "logs/iyer_singh_example.log",
    benchmark:
        "logs/iyer_singh_example.tsv"
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q}"


rule iyer_singh_simulation:
    """Test the printed and corrected variances by simulation."""
    input:
        code=source_of("papers.iyer_singh.simulation"),
        inputs="data/inputs/iyer_singh/inputs.yaml",
        equations="data/equations/iyer_singh.yaml",
        symbols="data/equations/symbols/iyer_singh.yaml",
    output:
        cells="results/iyer_singh/simulated_cells.csv",
        example="results/iyer_singh/simulated_example.csv",
    log:
        "logs/iyer_singh_simulation.log",
    benchmark:
        "logs/iyer_singh_simulation.tsv"
    params:
        command=job_command,
        seed=config["seed"],
        replicates=config["staged_replicates"],
    shell:
        "{params.command:q} --log {log:q} --set seed={params.seed} replicates={params.replicates}"


rule iyer_singh_convergence:
    """Map where Iyer and Singh's iteration converges."""
    input:
        code=source_of("papers.iyer_singh.convergence"),
        inputs="data/inputs/iyer_singh/inputs.yaml",
        equations="data/equations/iyer_singh.yaml",
        symbols="data/equations/symbols/iyer_singh.yaml",
    output:
        record="results/iyer_singh/convergence.json",
        table="results/iyer_singh/convergence.csv",
    log:
        "logs/iyer_singh_convergence.log",
    benchmark:
        "logs/iyer_singh_convergence.tsv"
    params:
        command=job_command,
        seed=config["seed"],
    shell:
        "{params.command:q} --log {log:q} --set seed={params.seed}"


rule iyer_singh_report:
    """Draw the figures for Iyer and Singh's chapter."""
    input:
        code=source_of("papers.iyer_singh.report"),
        claims="results/claims.csv",
        example="results/iyer_singh/example.json",
        appendix="results/iyer_singh/appendix.json",
        simulated="results/iyer_singh/simulated_cells.csv",
        convergence="results/iyer_singh/convergence.csv",
    output:
        evidence="results/report/iyer_singh.json",
        problem=figure("results/figures/iyer_singh_problem.svg"),
        iteration=figure("results/figures/iyer_singh_iteration.svg"),
        error=figure("results/figures/iyer_singh_error.svg"),
        convergence=figure("results/figures/iyer_singh_convergence.svg"),
    log:
        "logs/iyer_singh_report.log",
    benchmark:
        "logs/iyer_singh_report.tsv"
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q}"


STUDIES["iyer_singh"] = [
    "results/iyer_singh/equations.json",
    "results/iyer_singh/appendix.json",
    "results/iyer_singh/appendix_corrected.csv",
    "results/iyer_singh/example.json",
    "results/iyer_singh/simulated_cells.csv",
    "results/iyer_singh/simulated_example.csv",
    "results/iyer_singh/convergence.json",
    "results/iyer_singh/convergence.csv",
]
REPORTS["iyer_singh"] = rules.iyer_singh_report.output
