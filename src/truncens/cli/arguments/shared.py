"""The parser's class, and the pieces that several subcommands share."""

import argparse
import re
from typing import Any, NoReturn, TypeAlias

# argparse gives no public names to these types.
Subcommands: TypeAlias = "argparse._SubParsersAction[Any]"
OptionGroup: TypeAlias = argparse._ActionsContainer  # a parser, or a group of its options


class Parser(argparse.ArgumentParser):
    """A parser that takes no abbreviations, knows all negative numbers, and fails in one line."""

    def __init__(self, **settings: Any) -> None:
        # An abbreviation that works today could clash with an option added later.
        super().__init__(allow_abbrev=False, **settings)
        # By itself, argparse would take -1e9 and -inf for options.
        self._negative_number_matcher = re.compile(r"-(\.?\d|inf)", re.IGNORECASE)

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message} (see {self.prog} --help)\n")


def add_subcommand(subcommands: Subcommands, name: str, purpose: str) -> Parser:
    """Adds a subcommand and returns its parser. Its purpose is also the first line of its help."""
    sentence = f"{purpose[0].upper()}{purpose[1:]}."
    return subcommands.add_parser(name, help=purpose, description=sentence)


def add_repeatable(group: OptionGroup, name: str, **settings: Any) -> None:
    """Adds an option that may be given any number of times, and whose value is a list."""
    group.add_argument(name, action="append", default=[], **settings)


def add_json(group: OptionGroup) -> None:
    group.add_argument("--json", action="store_true", help="print JSON")


def add_quantile(group: OptionGroup) -> None:
    add_repeatable(
        group,
        "--quantile",
        metavar="P",
        help="also give this quantile, such as 0.1 for the B10 life; repeatable",
    )


def add_truncation_limits(group: OptionGroup) -> None:
    group.add_argument("--lower", type=float, metavar="A", help="values below A are never seen")
    group.add_argument("--upper", type=float, metavar="B", help="values above B are never seen")
