# Which Python runs the jobs, and what happens before and after them.
#
# Reading the workflow needs only Snakemake, and the parts of src/ that use the standard library.

import logging
import os
import re
import subprocess
from importlib.util import find_spec
from pathlib import Path

if Path("src/truncens/__init__.py").exists():
    sys.path.insert(0, os.path.abspath("src"))
elif not find_spec("truncens"):
    sys.exit("This folder has no source code of its own, so run it with `truncens reproduce`.")

from truncens.replication.artifact.run import outcome
from truncens.replication.jobs import interpreter
from truncens.replication.jobs.locks import BUSY, RUN, try_lock

PYTHON = interpreter.for_jobs()


def needed_rules():
    return {job.rule.name for job in workflow.dag.jobs}


def is_news(record):
    """Of Snakemake's five lines on each job, only the count of steps done is kept."""
    routine = r"Select jobs to|Execute \d+ jobs|Finished job|\[\w{3} \w{3} +\d+ [\d: ]+\]$"
    return not re.match(routine, str(record.msg))


# Installing is no rule, since a rule's rerun would recompute all results: .venv is also rebuilt
# after a move, and extended by `make test`. Snakemake skips this hook in a dry run.
onstart:
    # Snakemake's own lock outlives a killed run and blocks the next. This one ends with the
    # process.
    global LOCK
    LOCK = try_lock(RUN)
    if LOCK is None:
        print(BUSY, file=sys.stderr, flush=True)
        os._exit(1)  # an exception would add Snakemake's own report
    logging.getLogger("snakemake.logging").addFilter(is_news)
    if PYTHON != sys.executable:
        extras = ["article"] if "article" in needed_rules() else []
        try:
            subprocess.check_call(
                [interpreter.for_installer(), "-I", "tools/environment.py", *extras]
            )
        except (subprocess.CalledProcessError, KeyboardInterrupt):  # the installer has said why
            os._exit(1)


# After a partial run, the statement of agreement and the book may be those of an earlier one.
onsuccess:
    if "reference" in needed_rules():
        print("results/reference/ now holds this run's ledgers.")
    elif "book" in needed_rules():
        print(outcome(Path.cwd(), "article" in needed_rules()))
    elif "agreement" in needed_rules():
        print(Path("results/agreement.txt").read_text(encoding="utf-8"), end="")
