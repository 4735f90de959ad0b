rule platform:
    """Record the Python, system and numerical libraries. Other libraries rerun every job."""
    input:
        code=with_imports("platform_record"),
    output:
        record="results/platform.json",
    log:
        "logs/platform.log",
    benchmark:
        "logs/platform.tsv"
    params:
        command=job_command,
        versions=present.versions_for_jobs(Path.cwd(), "numpy", "scipy", "mpmath", "sympy"),
    shell:
        "{params.command:q} --log {log:q}"
