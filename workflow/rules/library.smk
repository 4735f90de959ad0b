for fit in [
    "truncated",
    "censored",
    "concomitant",
    "lognormal",
    "truncated_censored",
    "applicants",
]:

    rule:
        name:
            f"coverage_{fit}"
        input:
            code=source_of("library.coverage"),
            inputs="data/inputs/coverage/inputs.yaml",
        output:
            table=f"results/library/coverage_{fit}.csv",
        log:
            f"logs/coverage_{fit}.log",
        resources:
            **RESOURCES,
        params:
            **JOB,
            settings=dict(fit=fit, seed=config["seed"], replicates=config["fit_replicates"]),
        shell:
            COMMAND


use rule step as examples with:
    input:
        code=source_of("library.examples"),
        commands="examples/commands.yaml",
        watch=files_under("examples") + library_source(),
    output:
        record="results/library/examples.json",
    log:
        "logs/examples.log",
