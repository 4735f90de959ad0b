"""A scratch copy of the project, in which tests run the real workflow."""

import csv
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

from truncens.replication.artifact.folder import SHIPPED
from truncens.replication.environment.lock_files import LOCKS

ROOT = Path(__file__).parents[1]
# Only the simulations behind no verdict are cut down.
SMALLER = {
    "fit_replicates: 2000": "fit_replicates: 100",
    "comparison_replicates: 100000": "comparison_replicates: 5000",
    "staged_replicates: 5000": "staged_replicates: 500",
}


class Project:
    def __init__(self, folder):
        self.folder = folder
        self.options = {"cwd": folder, "env": os.environ | {"PYTHONPATH": str(folder / "src")}}

    @classmethod
    def fresh(cls, folder):
        for name in (*SHIPPED, "src", "pyproject.toml", *(lock.name for lock in LOCKS.values())):
            copy = shutil.copytree if (ROOT / name).is_dir() else shutil.copy2
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            copy(ROOT / name, folder / name)
        project = cls(folder)
        for old, new in SMALLER.items():
            project.edit("config/config.yaml", old, new)
        return project

    def copy(self, folder):
        return Project(Path(shutil.copytree(self.folder, folder)))

    def __truediv__(self, name):
        return self.folder / name

    def edit(self, name, old, new):
        text = (self / name).read_text(encoding="utf-8")
        assert old in text
        (self / name).write_text(text.replace(old, new, 1), encoding="utf-8")

    def command(self, *arguments, cores=4):
        return [sys.executable, "-m", "snakemake", *arguments, "--cores", str(cores)]

    def _run(self, arguments, cores):
        done = subprocess.run(
            self.command(*arguments, cores=cores), capture_output=True, text=True, **self.options
        )
        return done.returncode, done.stdout + done.stderr

    def succeeds(self, *arguments, cores=4):
        status, output = self._run(arguments, cores)
        assert status == 0, output
        return output

    def fails(self, *arguments):
        status, output = self._run(arguments, 4)
        assert status != 0, output
        return output

    def rows(self, name):
        with open(self / "results" / name, encoding="utf-8", newline="") as file:
            return list(csv.DictReader(file))

    def evidence(self, name):
        return json.loads((self / f"results/report/{name}.json").read_text(encoding="utf-8"))

    def claims(self):
        return {row["id"]: row for row in self.rows("claims.csv")}

    def results(self):
        """The bytes of every result, except the three that record times."""
        timed = {"book/provenance.html", "book/searchindex.js", "ro-crate-metadata.json"}
        paths = {
            p.relative_to(self / "results").as_posix(): p for p in (self / "results").rglob("*")
        }
        return {
            name: path.read_bytes()
            for name, path in paths.items()
            if path.is_file() and name not in timed and "/." not in f"/{name}"
        }
