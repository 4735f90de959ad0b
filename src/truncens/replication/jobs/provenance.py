"""What the book and the crate say of the run: its jobs, their files, and what each one cost."""

import csv
from pathlib import Path

from truncens.replication.files import Row, load

# Snakemake writes this as it starts, in workflow/rules/environment.smk.
DESCRIPTION = "logs/workflow.json"


def description() -> Row:
    """The run's `config`, its `snakemake` version, its `sources`, and its `jobs` by name."""
    return load(DESCRIPTION)


def cost(job: Row) -> Row | None:
    """A job's `seconds` and `megabytes`, from Snakemake's benchmark file if that is still there.

    Snakemake samples the memory, so it has none for a job that ended before the first sample.
    """
    path = Path(job["benchmark"])
    if not path.is_file():
        return None
    with path.open(encoding="utf-8", newline="") as file:
        measured = next(csv.DictReader(file, delimiter="\t"))
    try:
        megabytes = float(measured["max_rss"])
    except ValueError:
        megabytes = None
    return {"seconds": float(measured["s"]), "megabytes": megabytes}
