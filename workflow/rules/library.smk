for fit in ["truncated", "censored", "concomitant"]:

    rule:
        name:
            f"coverage_{fit}"
        input:
            **study("coverage"),
        output:
            table=f"results/library/coverage_{fit}.csv",
        log:
            f"logs/coverage_{fit}.log",
        resources:
            **RESOURCES,
        params:
            fit=fit,
            seed=config["seed"],
            replicates=config["fit_replicates"],
        script:
            "../scripts/step.py"


use rule step as examples with:
    input:
        code=source_of("pipeline.examples"),
        commands="examples/commands.yaml",
        watch=files_under("examples") + source_of("distribution"),
    output:
        record="results/library/examples.json",
    log:
        "logs/examples.log",
