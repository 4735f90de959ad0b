"""The options of `truncens fit`."""

import re
from argparse import ArgumentTypeError

from truncens.cli.arguments.shared import (
    Parser,
    Subcommands,
    add_json,
    add_quantile,
    add_repeatable,
    add_subcommand,
    add_truncation_limits,
)

# The options whose numbers are cuts: limits of truncation, and pass marks.
CUT_OPTIONS = (
    "--cuts",
    "--sum-cut",
    "--lower",
    "--upper",
    "--truncated-below",
    "--truncated-above",
)

_UNIVARIATE_ROLES = ["value", "status", "count", "lower", "upper", "limit"]

# One item of --status-codes: 1=observed, =right for the empty cell, or "a=b,c"=left.
_CODE_AND_STATUS = re.compile(
    r"""
    \s*
    (?: "(?P<quoted> (?:[^"]|"")* )" | (?P<bare> .*? ) )
    = \s* (?P<status> observed | right | left )
    \s* (?: , | $ )
    """,
    re.VERBOSE | re.IGNORECASE,
)


def add_fit(commands: Subcommands) -> None:
    """Adds `fit`, with a subcommand for each model."""
    fit = add_subcommand(commands, "fit", "estimate a parent population from a file")
    models = fit.add_subparsers(dest="model", required=True)
    _add_truncated(models)
    _add_censored(models)
    _add_selected(models)
    _add_concomitant(models)


def _add_truncated(models: Subcommands) -> None:
    model = add_subcommand(models, "truncated", "values, or lower,upper, seen only between limits")
    add_truncation_limits(model)
    _add_univariate_options(model)
    _add_common_options(model, _UNIVARIATE_ROLES)


def _add_censored(models: Subcommands) -> None:
    purpose = "columns value or lower,upper, then [,status][,count]"
    model = add_subcommand(models, "censored", purpose)
    model.epilog = "status is observed, right or left. A value typed <5 or >5 is censored."
    for end in ("below", "above"):
        model.add_argument(
            f"--truncated-{end}",
            metavar="X",
            help=f"units {end} this number or column were never seen",
        )
    _add_univariate_options(model)
    _add_common_options(model, _UNIVARIATE_ROLES)


def _add_selected(models: Subcommands) -> None:
    model = add_subcommand(models, "selected", "columns x1,x2[,x3], selected on the first two")
    model.epilog = "Rejected applicants may be listed too, with the scores that they lack empty."
    rule = model.add_mutually_exclusive_group(required=True)
    rule.add_argument("--cuts", type=float, nargs="+", metavar="C", help="for x1, or x1 and x2")
    rule.add_argument("--sum-cut", type=float, metavar="T", help="one mark for x1 + x2")
    rule.add_argument(
        "--applicant-sd",
        type=float,
        metavar="S",
        help="if there was no sharp cut: the sd of x1 among all applicants",
    )
    _add_common_options(model, ["x1", "x2", "x3"])


def _add_concomitant(models: Subcommands) -> None:
    model = add_subcommand(models, "concomitant", "columns y,x for the k smallest y of N")
    model.add_argument("--n", type=int, required=True, help="all units, observed or not")
    model.add_argument("--largest", action="store_true", help="the y are the k largest")
    model.add_argument(
        "--method", choices=["full", "modified"], default="full", help="default full"
    )
    _add_common_options(model, ["y", "x"])


def _add_univariate_options(model: Parser) -> None:
    """Adds the options that truncated and censored fits share."""
    model.add_argument("--log", action="store_true", help="the logarithms are normal")
    add_quantile(model)
    model.add_argument(
        "--censoring",
        choices=["fixed", "at-failure"],
        help="for adjusted limits: were the limits fixed in advance, or set by failures?",
    )
    model.add_argument(
        "--status-codes", type=_status_codes, metavar="CODES", help="such as 1=observed,0=right"
    )
    for side in ("below", "above"):
        purpose = f"the share of the parent {side} X; repeatable"
        add_repeatable(model, f"--fraction-{side}", metavar="X", help=purpose)
    for side in ("left", "right"):
        model.add_argument(f"--{side}-limit", metavar="X", help="censor at this number or column")


def _add_common_options(model: Parser, roles: list[str]) -> None:
    """Adds the options that every fit has. `roles` are those that its columns can take."""
    model.set_defaults(roles=roles)
    # Only univariate fits have these options, but the code that reads them serves every fit.
    model.set_defaults(status_codes=None, quantile=[], fraction_below=[], fraction_above=[])
    model.add_argument("file", metavar="FILE", help="CSV, TSV or xlsx; - for standard input")
    _add_result_options(model)
    _add_reading_options(model, roles)


def _add_result_options(model: Parser) -> None:
    add_repeatable(model, "--by", metavar="COLUMN", help="a fit a group; repeatable")
    model.add_argument("--level", type=float, default=0.95, help="confidence (default 0.95)")
    model.add_argument(
        "--interval", choices=["wald", "profile", "adjusted"], default="wald", help="default wald"
    )
    model.add_argument("--side", choices=["lower", "upper"], help="one-sided limits")
    form = model.add_mutually_exclusive_group()
    add_json(form)
    form.add_argument("--csv", action="store_true", help="print a row for each group and quantity")
    model.add_argument("--plot", metavar="FILE", help="draw data and fit, as png, svg or pdf")


def _add_reading_options(model: Parser, roles: list[str]) -> None:
    group = model.add_argument_group("reading the file")
    for role in roles:
        purpose = "the limits of censored rows" if role == "limit" else f"if not {role}"
        group.add_argument(f"--{role}-column", metavar="NAME", help=purpose)
    add_repeatable(group, "--ignore-column", metavar="NAME", help="repeatable")
    add_repeatable(
        group,
        "--read-as",
        nargs=2,
        metavar=("WORD", "MEANING"),
        help="read a cell that holds WORD as '>40', '<0.5' or skip; repeatable",
    )
    group.add_argument("--header-row", type=int, metavar="N", help="if it is in doubt; 0 for none")
    group.add_argument(
        "--skip-row",
        type=_row_numbers,
        action="extend",
        default=[],
        metavar="N[,N]",
        help="not units",
    )
    group.add_argument("--decimal", choices=["point", "comma"], help="if it is ambiguous")
    group.add_argument("--sheet", metavar="NAME", help="of a workbook that has several")
    group.add_argument(
        "--percent", choices=["shown", "stored"], help="a workbook's 3.1%% is 3.1, or 0.031"
    )
    group.add_argument("--strict", action="store_true", help="refuse a file that earns a warning")


def _status_codes(text: str) -> dict[str, str]:
    """Returns the status of each code in a text such as 1=observed,0=right.

    A code that holds = and then a comma must be put in double quotes, as in a CSV file. Without
    them it is taken for a slip, such as the misspelling in 1=obsrved,0=right.
    """
    items = list(_CODE_AND_STATUS.finditer(text))
    has_slip = any(re.search("=.*,", item["bare"] or "") for item in items)
    left_over = _CODE_AND_STATUS.sub("", text)
    if not items or has_slip or left_over:
        raise ArgumentTypeError(f"{text!r} must be like 1=observed,0=right,2=left")

    statuses = {}
    for item in items:
        is_quoted = item["quoted"] is not None
        code = item["quoted"].replace('""', '"') if is_quoted else item["bare"].strip()
        statuses[code] = item["status"].lower()
    if len({code.casefold() for code in statuses}) < len(items):
        raise ArgumentTypeError(f"{text!r} gives a code twice")
    return statuses


def _row_numbers(text: str) -> list[int]:
    """Returns the numbers in a text such as 10,11."""
    if not re.fullmatch(r"\d+(,\d+)*", text):
        raise ArgumentTypeError(f"{text!r} must be row numbers, such as 10,11")
    return [int(number) for number in text.split(",")]
