"""Runs the examples that close each chapter, and the recipes, for the book."""

import io
import re
import runpy
import shlex
import sys
from contextlib import chdir, redirect_stdout
from pathlib import Path
from tempfile import TemporaryDirectory

from truncens.replication.errors import DataError
from truncens.replication.files import Row, read_text


def run(commands: dict[str, str]) -> Row:
    record: Row = {"recipes": _recipes(read_text("book/recipes.md"))}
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


def _recipes(page: str) -> list[str]:
    """What each command on the page prints, given the file that stands above it."""
    outputs = []
    for data, command in re.findall(r"```text\n([^`]*)```\n\n```sh\n(truncens .*)", page):
        with TemporaryDirectory() as folder, chdir(folder), redirect_stdout(io.StringIO()) as shell:
            Path(command.split()[3]).write_text(data, encoding="utf-8")
            if _exit_status(command) != 0:
                raise DataError(f"book/recipes.md: the command failed: {command}")
        outputs.append(shell.getvalue().rstrip())
    return outputs


def _exit_status(command: str) -> object:
    """Runs the command as `python -m truncens` would, without the cost of a new interpreter."""
    sys.argv = shlex.split(command)
    try:
        runpy.run_module("truncens", run_name="__main__")
    except SystemExit as stop:
        return stop.code
    return 0
