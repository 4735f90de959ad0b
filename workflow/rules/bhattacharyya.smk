CASES = ["i", "ii"]


rule bhattacharyya_equations:
    """Test Bhattacharyya, Rao and Kapoor's equations numerically."""
    input:
        code=source_of("papers.bhattacharyya.equations"),
        inputs="data/inputs/bhattacharyya/inputs.yaml",
        equations="data/equations/bhattacharyya.yaml",
        symbols="data/equations/symbols/bhattacharyya.yaml",
        proofs="results/bhattacharyya/proofs.json",
    output:
        record="results/bhattacharyya/equations.json",
    log:
        "logs/bhattacharyya_equations.log",
    benchmark:
        "logs/bhattacharyya_equations.tsv"
    params:
        command=job_command,
        seed=config["seed"],
    shell:
        "{params.command:q} --log {log:q} --set seed={params.seed}"


rule bhattacharyya_example:
    """Rework both cases of Bhattacharyya, Rao and Kapoor's example."""
    input:
        code=source_of("papers.bhattacharyya.example"),
        inputs="data/inputs/bhattacharyya/inputs.yaml",
        equations="data/equations/bhattacharyya.yaml",
        symbols="data/equations/symbols/bhattacharyya.yaml",
    output:
        record="results/bhattacharyya/example.json",
        table="results/bhattacharyya/estimates.csv",
    log:
        "logs/bhattacharyya_example.log",
    benchmark:
        "logs/bhattacharyya_example.tsv"
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q}"


rule bhattacharyya_simulation:
    """Simulate the standard errors and intervals of one case."""
    input:
        code=source_of("papers.bhattacharyya.simulation"),
        inputs="data/inputs/bhattacharyya/inputs.yaml",
    output:
        table="results/bhattacharyya/simulation_{case}.csv",
    log:
        "logs/bhattacharyya_simulation_{case}.log",
    benchmark:
        "logs/bhattacharyya_simulation_{case}.tsv"
    params:
        command=job_command,
        seed=config["seed"],
        replicates=config["fit_replicates"],
    shell:
        "{params.command:q} --log {log:q}"
        " --set case={wildcards.case} seed={params.seed} replicates={params.replicates}"


rule bhattacharyya_convergence:
    """Map where Bhattacharyya, Rao and Kapoor's iteration converges."""
    input:
        code=source_of("papers.bhattacharyya.convergence"),
        equations="data/equations/bhattacharyya.yaml",
        symbols="data/equations/symbols/bhattacharyya.yaml",
    output:
        record="results/bhattacharyya/convergence.json",
        table="results/bhattacharyya/convergence.csv",
    log:
        "logs/bhattacharyya_convergence.log",
    benchmark:
        "logs/bhattacharyya_convergence.tsv"
    params:
        command=job_command,
        seed=config["seed"],
    shell:
        "{params.command:q} --log {log:q} --set seed={params.seed}"


rule bhattacharyya_report:
    """Draw the figures for Bhattacharyya, Rao and Kapoor's chapter."""
    input:
        code=source_of("papers.bhattacharyya.report"),
        inputs="data/inputs/bhattacharyya/inputs.yaml",
        equations="data/equations/bhattacharyya.yaml",
        symbols="data/equations/symbols/bhattacharyya.yaml",
        claims="results/claims.csv",
        example="results/bhattacharyya/example.json",
        estimates="results/bhattacharyya/estimates.csv",
        simulations=expand("results/bhattacharyya/simulation_{case}.csv", case=CASES),
        convergence="results/bhattacharyya/convergence.csv",
    output:
        evidence="results/report/bhattacharyya.json",
        problem=figure("results/figures/bhattacharyya_problem.svg"),
        path=figure("results/figures/bhattacharyya_path.svg"),
        convergence=figure("results/figures/bhattacharyya_convergence.svg"),
    log:
        "logs/bhattacharyya_report.log",
    benchmark:
        "logs/bhattacharyya_report.tsv"
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q}"


STUDIES["bhattacharyya"] = [
    "results/bhattacharyya/equations.json",
    "results/bhattacharyya/example.json",
    "results/bhattacharyya/estimates.csv",
    *expand("results/bhattacharyya/simulation_{case}.csv", case=CASES),
    "results/bhattacharyya/convergence.json",
    "results/bhattacharyya/convergence.csv",
]
REPORTS["bhattacharyya"] = rules.bhattacharyya_report.output
