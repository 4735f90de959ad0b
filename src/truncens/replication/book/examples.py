"""Runs the examples that close each chapter, for the book."""

import io
import runpy
import shlex
import sys
from contextlib import redirect_stdout
from pathlib import Path

from truncens.replication.errors import DataError
from truncens.replication.files import Row


def run(commands: dict[str, str]) -> Row:
    record: Row = {}
    for name, command in commands.items():
        script = Path(f"examples/{name}.py")
        with redirect_stdout(io.StringIO()) as shell:
            if _exit_status(command) != 0:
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


def _exit_status(command: str) -> object:
    """Runs the command as `python -m truncens` would, without the cost of a new interpreter."""
    sys.argv = shlex.split(command)
    try:
        runpy.run_module("truncens", run_name="__main__")
    except SystemExit as stop:
        return stop.code
    return 0
