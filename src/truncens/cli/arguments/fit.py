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

_UNIVARIATE_ROLES = ["value", "status", "count", "lower", "upper", "limit", "removed"]
# What the column in each role holds, for --help.
_CONTENTS_OF_ROLE = {
    "value": "the values",
    "status": "the flags that say which values are censored",
    "count": "the number of units in each row",
    "lower": "the lower ends of intervals",
    "upper": "the upper ends of intervals",
    "limit": "the limits of the rows that are flagged as censored",
    "removed": "the number of survivors withdrawn at each row's time (progressive censoring)",
    "x1": "the first score, on which applicants were selected",
    "x2": "the second score",
    "x3": "the third score, if there is one",
    "y": "the variable by which the units were ranked",
    "x": "the variable that was measured with it",
}
_UNIVARIATE_FILE = (
    "FILE needs a column headed value, or two headed lower and upper. It may also have a count, "
    "and a status of observed, right or left. A value typed as <5, >5 or 1-3 is censored."
)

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
    purpose = "a sample from which values beyond a limit are missing, in unknown number"
    model = add_subcommand(models, "truncated", purpose)
    model.epilog = _UNIVARIATE_FILE
    add_truncation_limits(model)
    _add_univariate_options(model)
    _add_common_options(model, _UNIVARIATE_ROLES)


def _add_censored(models: Subcommands) -> None:
    purpose = "a sample in which some values are known only to lie beyond or between limits"
    model = add_subcommand(models, "censored", purpose)
    model.epilog = _UNIVARIATE_FILE
    for end in ("below", "above"):
        model.add_argument(
            f"--truncated-{end}",
            metavar="X",
            help=f"units {end} this number or column were never seen",
        )
    _add_univariate_options(model)
    _add_common_options(model, _UNIVARIATE_ROLES)


def _add_selected(models: Subcommands) -> None:
    purpose = "two or three scores, corrected for selection on them (range restriction)"
    model = add_subcommand(models, "selected", purpose)
    model.epilog = (
        "FILE needs the columns x1, x2 and perhaps x3. If it lists only the selected, give --cuts, "
        "--sum-cut or --applicant-sd. If it lists the rejected too, with the scores that they lack "
        "empty, none is needed: selection is then assumed to depend only on the scores they have."
    )
    rule = model.add_mutually_exclusive_group()
    rule.add_argument(
        "--cuts",
        type=float,
        nargs="+",
        metavar="C",
        help="the pass mark on x1, or those on x1 and x2",
    )
    rule.add_argument("--sum-cut", type=float, metavar="T", help="the pass mark on x1 + x2")
    rule.add_argument(
        "--applicant-sd",
        type=float,
        metavar="S",
        help="if there was no sharp cut: the sd of x1 among all applicants",
    )
    _add_common_options(model, ["x1", "x2", "x3"])


def _add_concomitant(models: Subcommands) -> None:
    model = add_subcommand(models, "concomitant", "the k smallest y of N, each with its x")
    model.epilog = "FILE needs the columns y and x, and a row for each of the k observed units."
    model.add_argument("--n", type=int, required=True, help="all units, observed or not")
    model.add_argument("--largest", action="store_true", help="the y are the k largest")
    model.add_argument(
        "--method",
        choices=["full", "modified"],
        default="full",
        help="full maximum likelihood (the default), or Harrell and Sen's modified estimators",
    )
    _add_common_options(model, ["y", "x"])


def _add_univariate_options(model: Parser) -> None:
    """Adds the options that truncated and censored fits share."""
    model.add_argument("--log", action="store_true", help="fit a lognormal distribution")
    add_quantile(model)
    model.add_argument(
        "--censoring",
        choices=["fixed", "at-failure"],
        help="for --interval adjusted: was censoring fixed in advance, or set off by failures?",
    )
    model.add_argument(
        "--status-codes",
        type=_status_codes,
        metavar="CODES",
        help="what the flags mean, such as 1=observed,0=right",
    )
    for side in ("below", "above"):
        purpose = f"estimate the proportion of the population {side} X; repeatable"
        add_repeatable(model, f"--fraction-{side}", metavar="X", help=purpose)
    for side, beyond in (("left", "below"), ("right", "above")):
        purpose = f"censor every value at or {beyond} this number or column"
        model.add_argument(f"--{side}-limit", metavar="X", help=purpose)


def _add_common_options(model: Parser, roles: list[str]) -> None:
    """Adds the options that every fit has. `roles` are those that its columns can take."""
    model.set_defaults(roles=roles)
    # Only univariate fits have these options, but the code that reads them serves every fit.
    model.set_defaults(status_codes=None, quantile=[], fraction_below=[], fraction_above=[])
    model.add_argument("file", metavar="FILE", help="CSV, TSV or xlsx; - for standard input")
    _add_result_options(model)
    _add_reading_options(model, roles)


def _add_result_options(model: Parser) -> None:
    add_repeatable(model, "--by", metavar="COLUMN", help="fit each group separately; repeatable")
    model.add_argument("--level", type=float, default=0.95, help="confidence level (default 0.95)")
    model.add_argument(
        "--interval",
        choices=["wald", "profile", "adjusted"],
        default="wald",
        help="the method (default wald); the others are better in small samples",
    )
    model.add_argument(
        "--side",
        choices=["lower", "upper"],
        help="give only the lower, or only the upper, confidence limit (UCL)",
    )
    form = model.add_mutually_exclusive_group()
    add_json(form)
    form.add_argument("--csv", action="store_true", help="print a row for each group and quantity")
    model.add_argument("--plot", metavar="FILE", help="draw data and fit, as png, svg or pdf")


def _add_reading_options(model: Parser, roles: list[str]) -> None:
    group = model.add_argument_group("reading the file")
    for role in roles:
        purpose = f"the column of {_CONTENTS_OF_ROLE[role]}"
        group.add_argument(f"--{role}-column", metavar="NAME", help=purpose)
    add_repeatable(
        group, "--ignore-column", metavar="NAME", help="a column that does not matter; repeatable"
    )
    add_repeatable(
        group,
        "--read-as",
        nargs=2,
        metavar=("WORD", "MEANING"),
        help="read a cell that holds WORD as '>40', '<0.5' or skip; repeatable",
    )
    group.add_argument(
        "--header-row", type=int, metavar="N", help="the row of headings, or 0 if there is none"
    )
    group.add_argument(
        "--skip-row",
        type=_row_numbers,
        action="extend",
        default=[],
        metavar="N[,N]",
        help="rows to leave out, such as totals",
    )
    group.add_argument(
        "--decimal", choices=["point", "comma"], help="the decimal mark, if 1,234 is ambiguous"
    )
    group.add_argument(
        "--sheet", metavar="NAME", help="the sheet to read, if a workbook has several"
    )
    group.add_argument(
        "--percent",
        choices=["shown", "stored"],
        help="read a workbook's 3.1%% as 3.1, or as 0.031 (the default)",
    )
    group.add_argument("--strict", action="store_true", help="treat any warning as an error")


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
