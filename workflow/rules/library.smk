FITS = [
    "truncated",
    "censored",
    "concomitant",
    "lognormal",
    "truncated_censored",
    "applicants",
    "applicant_sd",
]


rule coverage:
    """Simulate how often the intervals of each kind of fit cover the truth."""
    input:
        code=source_of("calibration.coverage"),
        inputs="data/inputs/coverage/inputs.yaml",
    output:
        **{fit: f"results/library/coverage_{fit}.csv" for fit in FITS},
    log:
        "logs/coverage.log",
    benchmark:
        "logs/coverage.tsv"
    priority: 1
    params:
        command=job_command,
        seed=config["seed"],
        replicates=config["fit_replicates"],
    shell:
        "{params.command:q} --log {log:q} --set seed={params.seed} replicates={params.replicates}"


rule tails:
    """Simulate how often each one-sided limit misses, in small samples."""
    input:
        code=source_of("calibration.tails"),
        inputs="data/inputs/coverage/inputs.yaml",
    output:
        table="results/library/tails.csv",
    log:
        "logs/tails.log",
    benchmark:
        "logs/tails.tsv"
    priority: 1  # the longest job starts first
    params:
        command=job_command,
        seed=config["seed"],
        replicates=2 * config["fit_replicates"],
    shell:
        "{params.command:q} --log {log:q} --set seed={params.seed} replicates={params.replicates}"


rule examples:
    """Run the examples that close each chapter."""
    input:
        code=source_of("book.examples"),
        commands="examples/commands.yaml",
        watch=files_under("examples") + library_source(),
    output:
        record="results/library/examples.json",
    log:
        "logs/examples.log",
    benchmark:
        "logs/examples.tsv"
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q}"


LIBRARY_SIMULATIONS = [
    *expand("results/library/coverage_{fit}.csv", fit=FITS),
    "results/library/tails.csv",
]
