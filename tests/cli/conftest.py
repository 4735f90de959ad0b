import json
import shlex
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
        return tuple(self.result["estimates"].values())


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

    def advised(outcome, **blanks):
        """Runs the command that the last message offers."""
        command = outcome.messages.rpartition("run: ")[2].partition(" (The columns")[0]
        return run([blanks.get(word, word) for word in shlex.split(command)[1:]])

    fit.advised = advised
    return fit
