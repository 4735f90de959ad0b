import json
import re
import shlex
import subprocess
from typing import NamedTuple

import pytest

from truncens.cli import main


class Outcome(NamedTuple):
    status: int
    result: dict
    messages: str

    @property
    def estimates(self):
        assert self.status == 0, self.messages
        return tuple(self.result.get("estimates", {}).values())

    @property
    def commands(self):
        return re.findall(r"(?m)^ *(truncens fit .*)$", self.messages)

    @property
    def warnings(self):
        return [warning.splitlines()[0] for warning in self.result["warnings"]]


@pytest.fixture
def fit(tmp_path, capsys):
    """Runs `truncens fit` on a file. In a text, " / " ends a row."""

    def run(arguments):
        status = main(arguments)
        out, err = capsys.readouterr()
        return Outcome(status, json.loads(out or "{}"), err)

    def fit(contents, options="", model="censored"):
        path = tmp_path / "my data"
        text = isinstance(contents, str)
        path.write_bytes(f"{contents.replace(' / ', chr(10))}\n".encode() if text else contents)
        return run(["fit", model, str(path), "--json", *shlex.split(options)])

    def offered(outcome):
        """Pastes each offered command into a shell, and runs it with the words that arrive."""
        for command in outcome.commands:
            script = f"truncens() {{ printf '%s\\0' \"$@\"; }}\n{command}"
            done = subprocess.run(["sh", "-c", script], capture_output=True, cwd=tmp_path)
            assert (done.returncode, done.stderr) == (0, b""), command
            assert [path.name for path in tmp_path.iterdir()] == ["my data"], command
            yield run(done.stdout.decode().split("\0")[:-1])

    def answers(outcome):
        return [each.estimates for each in offered(outcome) if each.status == 0]

    fit.offered, fit.answers = offered, answers
    return fit
