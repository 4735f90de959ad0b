"""Writes the commands that we offer after a refusal or a warning.

A refusal or a doubt proposes a role for only one column, so its options alone might lead to another
refusal. The proposals are therefore combined into whole readings of the file, and each is tried
before it is offered. Each command stands alone, ready to paste.
"""

from functools import partial

from truncens.cli.arguments.parser import parse
from truncens.cli.command_line import as_shell_command
from truncens.cli.readings import find_readings
from truncens.cli.request import make_request
from truncens.readers.cells.source import Source
from truncens.readers.cells.workbook import WorkbookSource
from truncens.readers.problems import Doubt, Offer, one_line
from truncens.readers.table import Table, read_table

MAX_COMMANDS = 12
MAX_TRIALS = 150
MAX_BYTES_TRIED = 2**22  # in all the trials together, so that a large file gets few or none
WORKBOOK_SLOWNESS = 50  # a byte of a workbook takes about as long to read as so many of text

_ONE_VALUE_A_ROW = "one column headed value, a row for each unit, and censored values as <5 or >5"
_PLAINEST_LAYOUT = {
    "truncated": _ONE_VALUE_A_ROW,
    "censored": _ONE_VALUE_A_ROW,
    "selected": "only the columns x1, x2 and perhaps x3, and a row for each applicant",
    "concomitant": "only the columns y and x, and a row for each observed unit",
}


def explain(doubts: list[Doubt], argv: list[str], source: Source | None) -> list[str]:
    """Returns each doubt in words. The last is followed by the commands that would settle them."""
    messages = [one_line(doubt.cause) for doubt in doubts]
    offers = [offer for doubt in doubts for offer in doubt.offers]
    if offers and source is not None:
        messages[-1] += "." + _commands(offers, argv, source)
    return messages


def _commands(offers: list[Offer], argv: list[str], source: Source) -> str:
    """Returns two lines for each of the likeliest readings: its condition, and its command.

    They are followed by what to do if none is true.
    """
    readings = find_readings(offers, argv, partial(_read_again, source), _trials_allowed(source))
    if not readings:  # none could be tried, or none succeeded
        readings = sorted(offers, key=lambda offer: offer.penalty)
    commands = [
        f"\n  If {one_line(reading.condition)}:\n    {as_shell_command(argv, reading.options)}"
        for reading in readings[:MAX_COMMANDS]
    ]
    return "".join(commands) + "\n  " + _otherwise(parse(argv).model, len(commands))


def _otherwise(model: str, commands: int) -> str:
    """Returns what to do if no offered command is true of the file."""
    opening = "That is a guess. If it is not" if commands == 1 else "Those are guesses. If none is"
    return (
        f"{opening} true, say what the file holds with the options in "
        f"`truncens fit {model} --help`,\n  or rewrite it with {_PLAINEST_LAYOUT[model]}."
    )


def _trials_allowed(source: Source) -> int:
    """Returns how many times the file may be read again without keeping the user waiting."""
    cost = max(len(source.data), 1)
    if isinstance(source, WorkbookSource):
        cost *= WORKBOOK_SLOWNESS
    return min(MAX_TRIALS, MAX_BYTES_TRIED // cost)


def _read_again(source: Source, argv: list[str]) -> Table:
    """Returns the file as the command with these words would read it."""
    options = parse(argv)
    if isinstance(source, WorkbookSource) and source.percent != options.percent:
        source = WorkbookSource(source.data, source.sheet, options.percent)
    return read_table(source, make_request(options))
