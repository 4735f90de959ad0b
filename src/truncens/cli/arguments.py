"""The command line's grammar."""

import argparse
import re
from typing import Any, NoReturn

from truncens import __version__


class _Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        # An abbreviation that works today could clash with an option added later.
        super().__init__(allow_abbrev=False, **options)
        self._negative_number_matcher = re.compile(r"-(\.?\d|inf)", re.IGNORECASE)  # -1e9, -inf

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message} (see {self.prog} --help)\n")


def parser() -> argparse.ArgumentParser:
    top = _Parser(prog="truncens", description="Estimation from truncated and censored samples.")
    top.add_argument("--version", action="version", version=f"truncens {__version__}")
    commands = top.add_subparsers(dest="command", required=True)
    _add_fits(_command(commands, "fit", "estimate a parent population from a file"))

    power = _command(commands, "power", "power of Harrell and Sen's test of independence")
    power.add_argument("--n", type=int, required=True, help="units on test")
    power.add_argument("--k", type=int, required=True, help="units observed: the k smallest y")
    power.add_argument("--rho", type=float, required=True, help="the parent's correlation")
    power.add_argument("--alpha", type=float, default=0.05, help="level (default 0.05)")

    order = _command(commands, "order-stats", "order statistics of the linear-exponential law")
    order.add_argument("--lam", type=float, required=True, help="the hazard at zero")
    order.add_argument("--nu", type=float, required=True, help="the hazard's slope")
    order.add_argument("--q", type=float, default=0.0, help="share below the lower cut (default 0)")
    order.add_argument("--p", type=float, default=1.0, help="share below the upper cut (default 1)")
    order.add_argument("--n", type=int, required=True, help="sample size")
    for command in (power, order):
        command.add_argument("--json", action="store_true", help="print JSON")

    reproduce = _command(commands, "reproduce", "run the whole replication in a folder")
    reproduce.add_argument("dir", metavar="DIR", help="a new folder, or one from an earlier run")
    reproduce.add_argument("--cores", type=int, default=4, help="jobs at once (default 4)")
    return top


def _command(group: Any, name: str, purpose: str) -> argparse.ArgumentParser:
    return group.add_parser(name, help=purpose, description=f"{purpose[0].upper()}{purpose[1:]}.")


def _add_fits(fit: argparse.ArgumentParser) -> None:
    models = fit.add_subparsers(dest="model", required=True)
    truncated = _command(models, "truncated", "one column of values, seen only between limits")
    truncated.add_argument("--lower", type=float, metavar="A", help="in the data's units")
    truncated.add_argument("--upper", type=float, metavar="B", help="in the data's units")

    censored = _command(models, "censored", "columns value[,status][,count] or lower,upper[,count]")
    censored.epilog = "status is observed, right or left. A value typed <5 or >5 is censored."
    for model in (truncated, censored):
        model.add_argument("--interval", choices=["wald", "profile"], help="default wald")

    selected = _command(models, "selected", "columns x1,x2[,x3], selected on the first two")
    rule = selected.add_mutually_exclusive_group(required=True)
    rule.add_argument("--cuts", type=float, nargs=2, metavar=("C1", "C2"), help="a mark for each")
    rule.add_argument("--sum-cut", type=float, metavar="T", help="one mark for x1 + x2")

    concomitant = _command(models, "concomitant", "columns y,x for the k smallest y of N")
    concomitant.add_argument("--n", type=int, required=True, help="all units, observed or not")
    concomitant.add_argument(
        "--method", choices=["full", "modified"], default="full", help="default full"
    )

    for model, columns in (
        (truncated, "value"),
        (censored, "value status count lower upper"),
        (selected, "x1 x2 x3"),
        (concomitant, "y x"),
    ):
        model.set_defaults(interval="wald", columns=columns.split())
        model.add_argument("file", metavar="FILE", help="CSV, TSV or xlsx; - for standard input")
        model.add_argument("--level", type=float, default=0.95, help="confidence (default 0.95)")
        model.add_argument("--json", action="store_true", help="print JSON")
        model.add_argument("--plot", metavar="FILE", help="draw data and fit, as png, svg or pdf")
        reading = model.add_argument_group("reading the file")
        reading.add_argument("--decimal", choices=["point", "comma"], help="if it is ambiguous")
        reading.add_argument("--sheet", metavar="NAME", help="of a workbook that has several")
        for column in columns.split():
            reading.add_argument(f"--{column}-column", metavar="NAME", help=f"if not {column}")
