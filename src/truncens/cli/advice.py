"""All the commands that we offer. Each is a whole reading of the file, which we have tried.

A refusal or a doubt only proposes a role for a column. Here the proposals are combined until every
column has a role or is set aside, and the readings that leave least unexplained come first.
"""

import heapq
from collections.abc import Callable, Sequence
from itertools import count, takewhile
from shlex import split

from truncens.cli.arguments import CUTS
from truncens.readers.doubts.unused import unexplained_columns
from truncens.readers.problems import FileError, Offer, Option, one_line
from truncens.readers.request import is_number
from truncens.readers.shell import quote_option, quote_word
from truncens.readers.table import Table

MOST_COMMANDS = 12
MOST_READINGS = 150
MOST_BYTES = 2**22  # read in all, while trying readings
# Added to a reading's penalty, in units of one column of numbers that it leaves unexplained.
DOUBT, INCONSISTENT = 2, 20
FAR_FETCHED = 3.5  # a reading with so much more penalty than the best is not offered
Read = Callable[[list[str]], Table]  # reads the file as a command's words say


def commands(offers: Sequence[Offer], argv: list[str], read: Read, size: int) -> str:
    """The lines after a refusal or the warnings. Each command stands alone, ready to paste."""
    budget = min(MOST_READINGS, MOST_BYTES // max(size, 1))
    readings = _readings(offers, argv, read, budget) or sorted(offers, key=lambda o: o.penalty)
    lines = []
    for condition, options, _ in readings[:MOST_COMMANDS]:
        before, after = _around(argv, options)
        words = [
            *map(quote_word, before),
            *(quote_option(o.name, *o.values) for o in options),
            *map(quote_word, after),
        ]
        lines.append(f"\n  If {one_line(condition)}:\n    truncens {' '.join(words)}")
    return "".join(lines)


def _readings(offers: Sequence[Offer], argv: list[str], read: Read, budget: int) -> list[Offer]:
    waiting: list[tuple[float, int, Offer]] = []
    seen, turn, found = set(), count(), dict[object, Offer]()

    def extend(reading: Offer, proposals: Sequence[Offer]) -> None:
        for longer in (_joined(reading, proposal) for proposal in proposals):
            options = frozenset(map(tuple, longer.options))
            if options not in seen and len(options) == len(longer.options):
                seen.add(options)
                heapq.heappush(waiting, (longer.penalty, next(turn), longer))

    extend(Offer("", []), offers)
    for _ in takewhile(lambda _: waiting, range(budget)):
        reading = heapq.heappop(waiting)[2]
        if not all(value.isprintable() for option in reading.options for value in option.values):
            found[reading.condition] = reading  # only a shell can pass it on
            continue
        before, after = _around(argv, reading.options)
        added = [
            word
            for option in reading.options
            for word in split(quote_option(option.name, *option.values))
        ]
        try:
            table = read([*before, *added, *after])
        except FileError as error:
            extend(reading, error.offers)
            continue
        extend(reading, [offer for doubt in table.doubts for offer in doubt.offers])
        whole = _settled(reading, table)
        # Two readings that give the fit the same numbers are one.
        data = tuple(
            x.tobytes() for role, x in sorted(table.columns.items()) if "limit" not in role
        )
        key = data, tuple(tuple(option) for option in reading.options if option[0] in CUTS)
        found[key] = min(found.get(key, whole), whole, key=lambda each: each.penalty)
    ranked = sorted(found.values(), key=lambda each: each.penalty)
    return [each for each in ranked if each.penalty < ranked[0].penalty + FAR_FETCHED]


def _settled(reading: Offer, table: Table) -> Offer:
    """The reading, with each column that is still in doubt set aside in so many words."""
    penalty = DOUBT * len(table.doubts)
    penalty += len(unexplained_columns(table.sample))
    contradicted = any("--limit-column" in o.options[0] for d in table.doubts for o in d.offers)
    penalty += INCONSISTENT * (contradicted or table.sample.contradicts_its_limits)
    aside = [doubt.column for doubt in table.doubts if doubt.column]
    said = f"{' and '.join(map(repr, aside))} say{'s' * (len(aside) == 1)} nothing of the values"
    options = [Option("--ignore-column", (name,)) for name in aside]
    return _joined(reading, Offer(said if aside else "", options, penalty))


def _joined(first: Offer, second: Offer) -> Offer:
    condition = ", and ".join(filter(None, [first.condition, second.condition]))
    return Offer(condition, [*first.options, *second.options], first.penalty + second.penalty)


def _around(argv: list[str], options: Sequence[Option]) -> tuple[list[str], list[str]]:
    """The user's words before and after the place for new options, less any cut that is moved."""
    end = argv.index("--") if "--" in argv else len(argv)
    moved, kept, is_moved = {name for name, *_ in options if name in CUTS}, [], False
    for word in argv[:end]:
        is_moved = word.partition("=")[0] in moved or (is_moved and is_number(word))
        kept += [] if is_moved else [word]
    return kept, argv[end:]
