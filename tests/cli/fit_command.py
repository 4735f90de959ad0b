"""Runs `truncens fit` on a file's contents, and runs the commands that it then offers."""

import json
import re
import shlex
import subprocess
from typing import NamedTuple

from truncens.cli import main

FILE_NAME = "my data"  # with a space, so that an offered command must quote it


class Outcome(NamedTuple):
    status: int
    result: dict  # the JSON that was printed
    messages: str  # the standard error

    @property
    def estimates(self):
        assert self.status == 0, self.messages
        return tuple(self.result.get("estimates", {}).values())

    @property
    def commands(self):
        """The commands that were offered."""
        return re.findall(r"(?m)^ *(truncens fit .*)$", self.messages)

    @property
    def warnings(self):
        """The first line of each warning."""
        return [warning.splitlines()[0] for warning in self.result["warnings"]]


class FitCommand:
    def __init__(self, folder, capsys):
        self.folder = folder
        self.capsys = capsys

    def __call__(self, contents, options="", model="censored"):
        """Returns the outcome of fitting bytes, or a text in which " / " ends a row."""
        if isinstance(contents, str):
            contents = (contents.replace(" / ", "\n") + "\n").encode()
        path = self.folder / FILE_NAME
        path.write_bytes(contents)
        return self._run(["fit", model, str(path), "--json", *shlex.split(options)])

    def offered(self, outcome):
        """Yields the outcome of each offered command, run with the words that a shell makes of it.

        The shell must do nothing else, whatever the file's headings and codes hold.
        """
        for command in outcome.commands:
            script = f"truncens() {{ printf '%s\\0' \"$@\"; }}\n{command}"
            done = subprocess.run(["sh", "-c", script], capture_output=True, cwd=self.folder)
            assert (done.returncode, done.stderr) == (0, b""), command
            assert [path.name for path in self.folder.iterdir()] == [FILE_NAME], command
            yield self._run(done.stdout.decode().split("\0")[:-1])

    def answers(self, outcome):
        """Returns the estimates of each offered command that gives a fit."""
        return [each.estimates for each in self.offered(outcome) if each.status == 0]

    def _run(self, arguments):
        status = main(arguments)
        out, err = self.capsys.readouterr()
        return Outcome(status, json.loads(out or "{}"), err)
