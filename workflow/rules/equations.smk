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


SCRIPTS = {
    f"script{i}": pair
    for i, pair in enumerate(
        (file.stem, name)
        for file in sorted(Path("data/equations/maxima").glob("*.yaml"))
        for name in read_yaml(file)["scripts"]
    )
}


rule proof_scripts:
    """Write a script for Maxima for each corrected equation. `make verify` runs them."""
    input:
        code=source_of("evidence.maxima"),
        watch=files_under("data/equations"),
    output:
        **{key: f"results/proofs/{paper}/{name}.mac" for key, (paper, name) in SCRIPTS.items()},
    log:
        "logs/proof_scripts.log",
    resources:
        **RESOURCES,
    params:
        **job(scripts=SCRIPTS),
    shell:
        RUN_JOB
