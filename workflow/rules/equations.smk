rule equations:
    """Test and prove one paper's equations."""
    input:
        code=lambda wildcards: source_of(f"papers.{wildcards.paper}.equations"),
        inputs="data/inputs/{paper}/inputs.yaml",
        equations="data/equations/{paper}.yaml",
        symbols="data/equations/symbols/{paper}.yaml",
    output:
        record="results/{paper}/equations.json",
    log:
        "logs/{paper}_equations.log",
    resources:
        **RESOURCES,
    params:
        **job(seed=config["seed"]),
    shell:
        RUN_JOB
