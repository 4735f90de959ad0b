"""What every rule runs. The arguments are the file that describes the job, and its log."""

import gc
import sys
from pathlib import Path

# As in the Snakefile, a checkout's own source comes before any installed copy.
if Path("src/truncens/__init__.py").exists():
    sys.path.insert(0, str(Path("src").resolve()))

from truncens.replication.jobs.steps import run_job

# Imports and formulas make many lasting objects, which are slow to search for garbage.
gc.set_threshold(200_000)
run_job(*map(Path, sys.argv[1:]))
gc.freeze()
