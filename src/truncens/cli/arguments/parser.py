"""Parses the whole command line."""

import re
from argparse import Namespace
from functools import cache

from truncens import __version__
from truncens.cli.arguments.fit import add_fit
from truncens.cli.arguments.plan import add_plan
from truncens.cli.arguments.shared import Parser, Subcommands, add_json, add_subcommand

_MAX_CUTS = 2
# Whatever `float` may accept: 52, -1.5e3, 1_000, inf or nan.
_NUMBER = re.compile(r"[-+]?([\d._]+(e[-+]?\d+)?|inf(inity)?|nan)", re.IGNORECASE)


def parse(argv: list[str]) -> Namespace:
    """Returns the options that these words give, or prints a message and exits."""
    options = _parser().parse_args(_with_cuts_last(argv))
    if options.command == "fit":
        # A column that is named twice, in any letter case, counts once.
        options.by = list({name.casefold(): name for name in options.by}.values())
    return options


def _with_cuts_last(argv: list[str]) -> list[str]:
    """Returns the words with --cuts and its one or two numbers moved to the end.

    Otherwise, argparse would take the file's name in `--cuts 52 scores.csv` for a second cut.
    """
    if "--cuts" not in argv or "--" in argv:  # no option may follow --
        return argv
    start = argv.index("--cuts")
    stop = start + 1
    for word in argv[start + 1 : start + 1 + _MAX_CUTS]:
        if not _NUMBER.fullmatch(word):
            break
        stop += 1
    return [*argv[:start], *argv[stop:], *argv[start:stop]]


@cache
def _parser() -> Parser:
    """Returns the parser. It is built once, though each reading that is tried is parsed again."""
    parser = Parser(prog="truncens", description="Estimation from truncated and censored samples.")
    parser.add_argument("--version", action="version", version=f"truncens {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    add_fit(commands)
    add_plan(commands)
    _add_power(commands)
    _add_order_stats(commands)
    _add_reproduce(commands)
    return parser


def _add_power(commands: Subcommands) -> None:
    power = add_subcommand(commands, "power", "power of Harrell and Sen's test of independence")
    power.add_argument("--n", type=int, help="units on test")
    power.add_argument("--k", type=int, help="units observed: the k smallest y")
    power.add_argument("--rho", type=float, help="the parent's correlation")
    power.add_argument(
        "--power", type=float, help="the power to reach; then leave out one of --n, --k and --rho"
    )
    power.add_argument(
        "--alpha", type=float, default=0.05, help="significance level (default 0.05)"
    )
    add_json(power)


def _add_order_stats(commands: Subcommands) -> None:
    purpose = "order statistics of the linear-exponential distribution"
    order = add_subcommand(commands, "order-stats", purpose)
    order.add_argument("--lam", type=float, required=True, help="the hazard at zero")
    order.add_argument("--nu", type=float, required=True, help="the hazard's slope")
    order.add_argument(
        "--q",
        type=float,
        default=0.0,
        help="proportion below the lower limit of truncation (default 0)",
    )
    order.add_argument(
        "--p",
        type=float,
        default=1.0,
        help="proportion below the upper limit of truncation (default 1)",
    )
    order.add_argument("--n", type=int, required=True, help="sample size")
    add_json(order)


def _add_reproduce(commands: Subcommands) -> None:
    reproduce = add_subcommand(commands, "reproduce", "run the whole replication in a folder")
    reproduce.add_argument("dir", metavar="DIR", help="a new folder, or one from an earlier run")
    reproduce.add_argument("--cores", type=int, default=4, help="jobs at once (default 4)")
