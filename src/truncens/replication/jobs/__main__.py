"""What every rule runs: python -m truncens.replication.jobs RULE LOG FILES SETTINGS"""

import sys
from ast import literal_eval
from pathlib import Path

from truncens.replication.jobs.steps import run_job

rule, log, files, settings = sys.argv[1:]
run_job(rule, Path(log), **literal_eval(files), settings=literal_eval(settings))
