# Which Python runs the jobs, and what happens before and after them.
#
# Reading the workflow needs only Snakemake, and the parts of src/ that use the standard library.

import atexit
import logging
import os
import re
from contextlib import ExitStack
from importlib.util import find_spec
from pathlib import Path

if Path("src/truncens/__init__.py").exists():
    sys.path.insert(0, os.path.abspath("src"))
elif not find_spec("truncens"):
    sys.exit("This folder has no source code of its own, so run it with `truncens reproduce`.")

from truncens.replication.artifact.run import outcome
from truncens.replication.environment import installer, present
from truncens.replication.files import save
from truncens.replication.folder_lock import RUN, BusyError, locked
from truncens.replication.jobs import provenance

PYTHON = present.python_for_jobs(Path.cwd())


def needed_rules():
    return {job.rule.name for job in workflow.dag.jobs}


def describe_run():
    """What the book and the crate say of the workflow: each job before them, with its files."""
    publishing = ("book", "crate", "typeset_article")
    jobs = {}
    for job in workflow.dag.jobs:
        if job.output and job.rule.name not in publishing:
            data = [path for path in job.input if not path.endswith(".py")]
            jobs[Path(job.log[0]).stem] = {
                "rule": job.rule.name,
                "file": f"workflow/rules/{Path(str(job.rule.snakefile)).name}",
                "input": [job.input.code[0], *data],
                "output": list(job.output),
                "benchmark": job.benchmark,
            }
    return {
        "jobs": dict(sorted(jobs.items())),
        "sources": SOURCES,
        "config": dict(config),
        "snakemake": snakemake.__version__,
    }


def is_news(record):
    """Keep the count of steps done and every error, and drop each job's list of files.

    Snakemake's `--quiet rules` would also hide a remote job's error, and the commands of a dry run.
    """
    if getattr(record, "event", None) == "job_info":
        return False
    routine = (
        r"Select jobs to|Execute \d+ jobs|Finished job|\[\w{3} \w{3} +\d+ [\d: ]+\]$"
        r"|(local)?rule\s\w+:\n|$"  # the list of files and a blank line, in Snakemake 8
    )
    return not re.match(routine, str(record.msg))


# Installing is done in this hook, which Snakemake skips in a dry run. As a job it would recompute
# all results whenever .venv is rebuilt after a move, or is extended by `make test`.
onstart:
    # Snakemake's own lock outlives a killed run and blocks the next. Ours does not.
    held = ExitStack()
    atexit.register(held.close)
    try:
        held.enter_context(locked(RUN))
    except BusyError as error:
        print(error, file=sys.stderr, flush=True)
        os._exit(1)  # an exception would add Snakemake's own report
    logging.getLogger("snakemake.logging").addFilter(is_news)
    if needed_rules() & {"book", "typeset_article"}:
        save(provenance.DESCRIPTION, describe_run())
    if PYTHON != sys.executable:
        extras = ["article"] if "typeset_article" in needed_rules() else []
        if installer.install(Path.cwd(), extras) != 0:  # it has said why
            held.close()
            os._exit(1)


# After a partial run, the statement of agreement and the book may be those of an earlier one.
onsuccess:
    if "reference" in needed_rules():
        print("results/reference/ now holds this run's ledgers.")
    elif "book" in needed_rules():
        print(outcome(Path.cwd(), WITH_ARTICLE))
    elif "agreement" in needed_rules():
        print(Path("results/agreement.txt").read_text(encoding="utf-8"), end="")
