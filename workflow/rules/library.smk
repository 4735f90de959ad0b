WILDCARDS["fit"] = [
    "truncated",
    "censored",
    "concomitant",
    "lognormal",
    "truncated_censored",
    "applicants",
    "applicant_sd",
]


rule coverage:
    """Simulate how often the intervals of one kind of fit cover the truth."""
    input:
        code=source_of("library.coverage"),
        inputs="data/inputs/coverage/inputs.yaml",
    output:
        table="results/library/coverage_{fit}.csv",
    log:
        "logs/coverage_{fit}.log",
    resources:
        **RESOURCES,
    params:
        **job(seed=config["seed"], replicates=config["fit_replicates"]),
    shell:
        RUN_JOB


rule tails:
    """Simulate how often each one-sided limit misses, in small samples."""
    input:
        code=source_of("library.tails"),
        inputs="data/inputs/coverage/inputs.yaml",
    output:
        table="results/library/tails.csv",
    log:
        "logs/tails.log",
    priority: 1  # the longest job starts first
    resources:
        **RESOURCES,
    params:
        **job(seed=config["seed"], replicates=2 * config["fit_replicates"]),
    shell:
        RUN_JOB


rule examples:
    """Run the examples that close each chapter."""
    input:
        code=source_of("library.examples"),
        commands="examples/commands.yaml",
        watch=files_under("examples") + ["book/recipes.md"] + library_source(),
    output:
        record="results/library/examples.json",
    log:
        "logs/examples.log",
    resources:
        **RESOURCES,
    params:
        **job(),
    shell:
        RUN_JOB
