"""The `reference` target: replaces the committed copies with this run's files."""

import shutil
from pathlib import Path

from truncens.replication.files import Row
from truncens.whole_files import replacing


def run(files: list[str]) -> Row:
    for file in files:
        with replacing(Path("results/reference", Path(file).name)) as scratch:
            shutil.copyfile(file, scratch)
    Path("results/agreement.txt").unlink(missing_ok=True)
    return {}
