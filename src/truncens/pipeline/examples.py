"""Runs the examples that close each chapter, so that the book shows their real output."""

import io
import runpy
import shlex
from contextlib import redirect_stdout
from pathlib import Path

from truncens.cli import main
from truncens.pipeline.files import DataError, Row


def run(commands: dict[str, str]) -> Row:
    record = {}
    for name, command in commands.items():
        script = Path(f"examples/{name}.py")
        with redirect_stdout(io.StringIO()) as shell:
            if main(shlex.split(command)[1:]) != 0:
                raise DataError(f"examples/commands.yaml: {name}: the command failed")
        with redirect_stdout(io.StringIO()) as python:
            runpy.run_path(str(script))
        record[name] = {
            "command": command,
            "command_output": shell.getvalue().rstrip(),
            "script": script.read_text(encoding="utf-8").rstrip(),
            "script_output": python.getvalue().rstrip(),
        }
    return {"record": record}
