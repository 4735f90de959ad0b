"""The command line's grammar."""

import argparse
import re
from functools import cache
from typing import Any, NoReturn

from truncens import __version__

LIMITS = ("left_limit", "right_limit", "truncated_below", "truncated_above")
CUTS = ("--cuts", "--sum-cut", "--lower", "--upper", "--truncated-below", "--truncated-above")
_NUMBER = re.compile(r"(?i)[-+]?([\d._]+(e[-+]?\d+)?|inf(inity)?|nan)")
_REPEATABLE: dict[str, Any] = {"action": "append", "default": []}


class _Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        # An abbreviation that works today could clash with an option added later.
        super().__init__(allow_abbrev=False, **options)
        self._negative_number_matcher = re.compile(r"-(\.?\d|inf)", re.IGNORECASE)  # -1e9, -inf

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message} (see {self.prog} --help)\n")


def parse(argv: list[str]) -> argparse.Namespace:
    """--cuts takes one number or two, so a file's name after it is moved out of its reach."""
    words = list(argv)
    if "--cuts" in words:
        start = stop = words.index("--cuts")
        while stop < min(start + 2, len(words) - 1) and _NUMBER.fullmatch(words[stop + 1]):
            stop += 1
        words = [*words[:start], *words[stop + 1 :], *words[start : stop + 1]]
        words = argv if "--" in words else words
    options = parser().parse_args(words)
    if options.command == "fit":
        options.by = list({name.casefold(): name for name in options.by}.values())
    return options


@cache
def parser() -> argparse.ArgumentParser:
    top = _Parser(prog="truncens", description="Estimation from truncated and censored samples.")
    top.add_argument("--version", action="version", version=f"truncens {__version__}")
    commands = top.add_subparsers(dest="command", required=True)
    _add_fits(_command(commands, "fit", "estimate a parent population from a file"))
    _add_plans(_command(commands, "plan", "the precision of a study, or the size that it needs"))

    power = _command(commands, "power", "power of Harrell and Sen's test of independence")
    power.add_argument("--n", type=int, help="units on test")
    power.add_argument("--k", type=int, help="units observed: the k smallest y")
    power.add_argument("--rho", type=float, help="the parent's correlation")
    power.add_argument("--power", type=float, help="solve for whichever of the three is left out")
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


def _add_plans(plan: argparse.ArgumentParser) -> None:
    models = plan.add_subparsers(dest="model", required=True)
    truncated = _command(models, "truncated", "n values, seen only between limits")
    censored = _command(models, "censored", "n units, of which some will be censored")
    for model in (truncated, censored):
        add, size = model.add_argument, model.add_mutually_exclusive_group(required=True)
        add("--mu", type=float, required=True, help="the parent's mean, as you guess it")
        add("--sigma", type=float, required=True, help="its standard deviation")
        add("--log", action="store_true", help="mu and sigma are those of the logarithms")
        size.add_argument("--n", type=int, help="units")
        purpose = "find the least n that reaches SE, for mu, sigma or a quantile's P"
        size.add_argument("--standard-error", nargs=2, metavar=("QUANTITY", "SE"), help=purpose)
        add("--quantile", metavar="P", help="such as 0.1; repeatable", **_REPEATABLE)
        add("--simulate", type=int, metavar="R", help="also simulate R studies")
        add("--seed", type=int, default=1, help="of the simulation (default 1)")
        add("--json", action="store_true", help="print JSON")
    for name, letter in (("--lower", "A"), ("--upper", "B")):
        truncated.add_argument(name, type=float, metavar=letter, help="in the data's units")
    add, end = censored.add_argument, censored.add_mutually_exclusive_group()
    add("--left-limit", type=float, metavar="X", help="a limit of detection")
    end.add_argument("--right-limit", type=float, metavar="X", help="the end of the test")
    end.add_argument("--stop-after", type=int, metavar="K", help="end it at the Kth failure")
    purpose = "withdraw survivors, as a share of all the units; repeatable"
    add("--withdraw", type=float, nargs=2, metavar=("TIME", "SHARE"), help=purpose, **_REPEATABLE)


def _add_fits(fit: argparse.ArgumentParser) -> None:
    models = fit.add_subparsers(dest="model", required=True)
    truncated = _command(models, "truncated", "values, or lower,upper, seen only between limits")
    truncated.add_argument("--lower", type=float, metavar="A", help="in the data's units")
    truncated.add_argument("--upper", type=float, metavar="B", help="in the data's units")

    censored = _command(models, "censored", "columns value or lower,upper, then [,status][,count]")
    censored.epilog = "status is observed, right or left. A value typed <5 or >5 is censored."
    for end in ("below", "above"):
        purpose = f"units {end} this number or column were never seen"
        censored.add_argument(f"--truncated-{end}", metavar="X", help=purpose)
    for model in (truncated, censored):
        _add_univariate(model)

    selected = _command(models, "selected", "columns x1,x2[,x3], selected on the first two")
    selected.epilog = "Rejected applicants may be listed too, with the scores that they lack empty."
    rule = selected.add_mutually_exclusive_group(required=True)
    rule.add_argument("--cuts", type=float, nargs="+", metavar="C", help="for x1, or x1 and x2")
    rule.add_argument("--sum-cut", type=float, metavar="T", help="one mark for x1 + x2")
    purpose = "if there was no sharp cut: the sd of x1 among all applicants"
    rule.add_argument("--applicant-sd", type=float, metavar="S", help=purpose)

    concomitant = _command(models, "concomitant", "columns y,x for the k smallest y of N")
    concomitant.add_argument("--n", type=int, required=True, help="all units, observed or not")
    concomitant.add_argument("--largest", action="store_true", help="the y are the k largest")
    concomitant.add_argument(
        "--method", choices=["full", "modified"], default="full", help="default full"
    )

    for model, columns in (
        (truncated, "value status count lower upper limit"),
        (censored, "value status count lower upper limit"),
        (selected, "x1 x2 x3"),
        (concomitant, "y x"),
    ):
        model.set_defaults(columns=columns.split(), status_codes=None)
        model.set_defaults(quantile=[], fraction_below=[], fraction_above=[])
        _add_results(model)
        _add_reading(model.add_argument_group("reading the file").add_argument, columns.split())


def _add_univariate(model: argparse.ArgumentParser) -> None:
    add = model.add_argument
    add("--log", action="store_true", help="the logarithms are normal")
    add("--quantile", metavar="P", help="such as 0.1; repeatable", **_REPEATABLE)
    purpose = "for adjusted limits: were the limits fixed in advance, or set by failures?"
    add("--censoring", choices=["fixed", "at-failure"], help=purpose)
    add("--status-codes", type=_codes, metavar="CODES", help="such as 1=observed,0=right")
    for side in ("below", "above"):
        purpose = f"the share of the parent {side} X; repeatable"
        add(f"--fraction-{side}", metavar="X", help=purpose, **_REPEATABLE)
    for side in ("left", "right"):
        add(f"--{side}-limit", metavar="X", help="censor at this number or column")


def _add_results(model: argparse.ArgumentParser) -> None:
    add = model.add_argument
    add("file", metavar="FILE", help="CSV, TSV or xlsx; - for standard input")
    add("--by", metavar="COLUMN", help="a fit a group; repeatable", **_REPEATABLE)
    add("--level", type=float, default=0.95, help="confidence (default 0.95)")
    add("--interval", choices=["wald", "profile", "adjusted"], default="wald", help="default wald")
    add("--side", choices=["lower", "upper"], help="one-sided limits")
    form = model.add_mutually_exclusive_group()
    form.add_argument("--json", action="store_true", help="print JSON")
    form.add_argument("--csv", action="store_true", help="print a row for each group and quantity")
    add("--plot", metavar="FILE", help="draw data and fit, as png, svg or pdf")


def _add_reading(add: Any, columns: list[str]) -> None:
    for column in columns:
        purpose = f"if not {column}" if column != "limit" else "the limits of censored rows"
        add(f"--{column}-column", metavar="NAME", help=purpose)
    add("--ignore-column", metavar="NAME", help="repeatable", **_REPEATABLE)
    purpose = "read a cell that holds WORD as '>40', '<0.5' or skip; repeatable"
    add("--read-as", nargs=2, metavar=("WORD", "MEANING"), help=purpose, **_REPEATABLE)
    add("--header-row", type=int, metavar="N", help="if it is in doubt; 0 for none")
    add("--skip-row", type=_rows, action="extend", default=[], metavar="N[,N]", help="not units")
    add("--decimal", choices=["point", "comma"], help="if it is ambiguous")
    add("--sheet", metavar="NAME", help="of a workbook that has several")
    add("--percent", choices=["shown", "stored"], help="a workbook's 3.1%% is 3.1, or 0.031")
    add("--strict", action="store_true", help="refuse a file that earns a warning")


def _codes(text: str) -> dict[str, str]:
    """A code that holds = and a comma is put in double quotes, as in a CSV file."""
    pair = r'\s*(?:"((?:[^"]|"")*)"|(.*?))=\s*(observed|right|left)\s*(?:,|$)'
    found = re.findall(pair, text, re.IGNORECASE)
    pairs = [
        (wrapped.replace('""', '"') or bare.strip(), word.lower()) for wrapped, bare, word in found
    ]
    stray = any(re.search("=.*,", bare) for _, bare, _ in found)
    if not pairs or stray or re.sub(pair, "", text, flags=re.IGNORECASE):
        raise argparse.ArgumentTypeError(f"{text!r} must be like 1=observed,0=right,2=left")
    if len({code.casefold() for code, _ in pairs}) < len(pairs):
        raise argparse.ArgumentTypeError(f"{text!r} gives a code twice")
    return dict(pairs)


def _rows(text: str) -> list[int]:
    if not re.fullmatch(r"\d+(,\d+)*", text):
        raise argparse.ArgumentTypeError(f"{text!r} must be row numbers, such as 10,11")
    return list(map(int, text.split(",")))
