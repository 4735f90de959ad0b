"""A study cannot read the project's data except through its rule's inputs."""

import subprocess
import sys

import numpy as np
import pytest

# It plants a reader in a real study, and runs that as a job. The hook stays in that process.
JOB = """
import sys, numpy as np
from pathlib import Path
from truncens.replication import job
from truncens.replication.papers.lifsey import detection
detection.run = lambda: {{"record": str({reader})}}
sys.exit(job.main(["papers.lifsey.detection", "--write", "record=results/x.json", "--log", "log"]))
"""


def run(folder, reader):
    (folder / "data/printed").mkdir(parents=True)
    np.save(folder / "data/printed/answers.npy", [1.0])
    np.save(folder / "elsewhere.npy", [1.0])
    command = [sys.executable, "-c", JOB.format(reader=reader)]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True)


@pytest.mark.parametrize("reader", ["np.load", "np.fromfile"])
def test_a_study_that_opens_a_printed_answer_is_stopped(tmp_path, reader):
    done = run(tmp_path, f"{reader}('data/printed/answers.npy')")
    assert done.returncode == 1
    assert "a study may not open" in done.stderr


def test_other_files_still_open_and_the_result_is_saved(tmp_path):
    assert run(tmp_path, "np.load('elsewhere.npy')").returncode == 0
    assert (tmp_path / "results/x.json").exists()
