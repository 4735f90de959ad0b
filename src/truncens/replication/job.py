"""Runs one job of the workflow: loads its files, calls its module's `run`, and saves the results.

    python -m truncens.replication.job papers.lifsey.example \\
        --read inputs=data/inputs/lifsey/inputs.yaml ... --write record=results/lifsey/example.json

calls `run(inputs=..., ...)` in truncens/replication/papers/lifsey/example.py. That returns a
dictionary, whose entry "record" is saved. `snakemake -np` prints such a command for every job.
"""

import argparse
import gc
import os
import subprocess
import sys
import traceback
from contextlib import nullcontext
from importlib import import_module
from pathlib import Path
from typing import Any

from truncens.replication.errors import DataError
from truncens.replication.files import load, save
from truncens.replication.sealed_folders import sealed

Named = dict[str, str | list[str]]


def parse(arguments: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="python -m truncens.replication.job",
        description="Run one job. NAME+=VALUE, given repeatedly, makes a list.",
    )
    parser.add_argument("module", help="its name within truncens.replication")
    for option, metavar, meaning in (
        ("--read", "NAME=FILE", "a file whose contents are the argument NAME of the module's run"),
        ("--set", "NAME=VALUE", "any other argument"),
        ("--write", "NAME=FILE", "where to save the result NAME"),
    ):
        parser.add_argument(option, nargs="+", default=[], metavar=metavar, help=meaning)
    parser.add_argument("--log", type=Path, required=True, help="where to say how the job ended")
    return parser.parse_args(arguments)


def by_name(pairs: list[str]) -> Named:
    """["a=1", "b+=2", "b+=3"] gives {"a": "1", "b": ["2", "3"]}."""
    named: dict[str, Any] = {}
    for pair in pairs:
        name, _, value = pair.partition("=")
        if name.endswith("+"):
            named.setdefault(name.removesuffix("+"), []).append(value)
        else:
            named[name] = value
    return named


def run_module(module: str, read: Named, settings: Named, write: Named) -> None:
    arguments: dict[str, Any] = {}
    for name, paths in read.items():
        arguments[name] = load(paths) if isinstance(paths, str) else [load(path) for path in paths]
    for name, value in settings.items():
        arguments[name] = int(value) if isinstance(value, str) and value.isdecimal() else value

    is_study = module.startswith(("papers.", "calibration."))
    with sealed() if is_study else nullcontext():
        results = import_module(f"truncens.replication.{module}").run(**arguments)

    for name, paths in write.items():
        if isinstance(paths, str):
            save(paths, results[name])
        else:  # a result that is several files maps each path to its contents
            for path in paths:
                save(path, results[name][path])


def main(arguments: list[str]) -> int:
    options = parse(arguments)
    log = options.log
    log.parent.mkdir(parents=True, exist_ok=True)
    read = by_name(options.read)
    try:
        run_module(options.module, read, by_name(options.set), by_name(options.write))
    except DataError as error:  # a malformed file needs no traceback
        cause = str(error)
        log.write_text(f"{cause}\n", encoding="utf-8")
    except Exception as error:
        cause = f"{type(error).__name__}: {error}"
        if "inputs" in read:  # which a reader may have edited
            cause += f" (its inputs are in {read['inputs']})"
        log.write_text(f"{traceback.format_exc()}{cause}\n", encoding="utf-8")
    else:
        log.write_text("finished\n", encoding="utf-8")
        return 0
    print(f"error in rule {log.stem} (log: {log}): {cause}", file=sys.stderr)
    return 1


def run_from_checkout(source: Path) -> int:
    """Start again with the checkout's code, so that an installed copy cannot hide an edit to it."""
    path = os.pathsep.join(filter(None, [str(source), os.environ.get("PYTHONPATH")]))
    command = [sys.executable, "-P", "-m", "truncens.replication.job", *sys.argv[1:]]
    return subprocess.call(command, env=os.environ | {"PYTHONPATH": path})


if __name__ == "__main__":
    in_checkout = Path("src/truncens/replication/job.py")
    if in_checkout.exists() and not in_checkout.samefile(__file__):
        sys.exit(run_from_checkout(Path("src").resolve()))
    # Imports and formulas make many lasting objects, which are slow to search for garbage.
    gc.set_threshold(200_000)
    status = main(sys.argv[1:])
    gc.freeze()
    sys.exit(status)
