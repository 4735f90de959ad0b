from truncens.pipeline.steps import run_job

run_job(snakemake)
