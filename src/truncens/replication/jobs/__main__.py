"""What every rule runs: python -m truncens.replication.jobs RULE LOG FILES SETTINGS"""

import gc
import sys
from ast import literal_eval
from pathlib import Path

from truncens.replication.jobs.steps import run_job

# Imports and formulas make many lasting objects, which are slow to search for garbage.
gc.set_threshold(200_000)
rule, log, files, settings = sys.argv[1:]
run_job(rule, Path(log), **literal_eval(files), settings=literal_eval(settings))
gc.freeze()
