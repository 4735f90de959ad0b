rule proofs:
    """Prove one paper's equations by computer algebra. No seed and no part of the library is used."""
    input:
        code=lambda wildcards: source_of(f"papers.{wildcards.paper}.proofs"),
        equations="data/equations/{paper}.yaml",
        symbols="data/equations/symbols/{paper}.yaml",
    output:
        record="results/{paper}/proofs.json",
    log:
        "logs/{paper}_proofs.log",
    benchmark:
        "logs/{paper}_proofs.tsv"
    priority: 1  # they are long, and the numerical tests wait for them
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q}"


MAXIMA_FILES = sorted(Path("data/equations/maxima").glob("*.yaml"))


rule proof_scripts:
    """Write the scripts in which Maxima confirms corrected equations. `make verify` runs them."""
    input:
        code=source_of("evidence.maxima"),
        watch=files_under("data/equations"),
    output:
        scripts=[
            f"results/proofs/{file.stem}/{name}.mac"
            for file in MAXIMA_FILES
            for group in ("scripts", "dropped")
            for name in read_yaml(file).get(group, [])
        ],
    log:
        "logs/proof_scripts.log",
    benchmark:
        "logs/proof_scripts.tsv"
    params:
        command=job_command,
        papers=[f"papers+={file.stem}" for file in MAXIMA_FILES],
    shell:
        "{params.command:q} --log {log:q} --set {params.papers}"
