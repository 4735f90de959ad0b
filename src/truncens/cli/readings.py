"""Searches for whole readings of a file, by trying the options that the readers offer.

A *reading* is an `Offer` that joins several of the readers' offers, so that every column has a role
or is set aside. The search is best-first. It tries the waiting reading that has the least penalty,
and extends it by each offer that the trial brings, whether with a refusal or with a doubt.

A reading that succeeds is then penalised for what it leaves unexplained, so that those that account
for the whole file come first.
"""

import heapq
from collections.abc import Callable, Hashable, Sequence

from truncens.cli.arguments.fit import CUT_OPTIONS
from truncens.cli.command_line import as_argv
from truncens.readers.doubts.unused import unexplained_columns
from truncens.readers.problems import FileError, Offer, Option
from truncens.readers.table import Table
from truncens.readers.values.limits import LIMIT_COLUMN_OPTION

PENALTY_UNEXPLAINED_COLUMN = 1
PENALTY_DOUBT = 2
PENALTY_CONTRADICTED_LIMIT = 20
MAX_EXCESS_PENALTY = 3.5  # over the best reading's; a reading with as much is not offered


class _Queue:
    """The readings that wait for a trial. Among equal penalties, the first in is the first out."""

    def __init__(self) -> None:
        self._heap: list[tuple[float, int, Offer]] = []  # the penalty, the turn, and the reading
        self._seen: set[frozenset[Option]] = set()

    def __bool__(self) -> bool:
        return bool(self._heap)

    def add_extensions(self, reading: Offer, offers: Sequence[Offer]) -> None:
        """Adds the reading with each offer in turn, unless that repeats an option or a reading."""
        for offer in offers:
            extended = _joined(reading, offer)
            options = frozenset(extended.options)
            if len(options) == len(extended.options) and options not in self._seen:
                turn = len(self._seen)
                self._seen.add(options)
                heapq.heappush(self._heap, (extended.penalty, turn, extended))

    def pop(self) -> Offer:
        """Removes and returns the reading with the least penalty."""
        _, _, reading = heapq.heappop(self._heap)
        return reading


def find_readings(
    offers: Sequence[Offer], argv: list[str], read: Callable[[list[str]], Table], trials: int
) -> list[Offer]:
    """Returns the plausible readings that grow from these offers, with the likeliest first.

    `read` reads the file as a command's words say, and is called at most `trials` times.
    """
    queue = _Queue()
    queue.add_extensions(Offer(condition="", options=[]), offers)
    best: dict[Hashable, Offer] = {}  # for each different outcome
    for _ in range(trials):
        if not queue:
            break
        reading = queue.pop()
        if not _can_be_tried(reading):
            best[reading.condition] = reading
            continue
        try:
            table = read(as_argv(argv, reading.options))
        except FileError as error:
            queue.add_extensions(reading, error.offers)
            continue
        queue.add_extensions(reading, _offers_of(table))

        completed = _completed(reading, table)
        outcome = _outcome(reading, table)
        if outcome not in best or completed.penalty < best[outcome].penalty:
            best[outcome] = completed

    ranked = sorted(best.values(), key=lambda reading: reading.penalty)
    return [each for each in ranked if each.penalty < ranked[0].penalty + MAX_EXCESS_PENALTY]


def _can_be_tried(reading: Offer) -> bool:
    """Returns whether all the values are printable. Only a real shell can pass on any other."""
    return all(value.isprintable() for option in reading.options for value in option.values)


def _offers_of(table: Table) -> list[Offer]:
    return [offer for doubt in table.doubts for offer in doubt.offers]


def _outcome(reading: Offer, table: Table) -> Hashable:
    """Returns a key that two readings share if they give the fit the same numbers and cuts.

    Columns of limits are left out, because they have been applied to the values already.
    """
    roles = sorted(role for role in table.columns if "limit" not in role)
    numbers = tuple((role, table.columns[role].tobytes()) for role in roles)
    cuts = tuple(option for option in reading.options if option.name in CUT_OPTIONS)
    return numbers, cuts


def _completed(reading: Offer, table: Table) -> Offer:
    """Returns the reading with its final penalty, and each column still in doubt set aside."""
    penalty = PENALTY_DOUBT * len(table.doubts)
    penalty += PENALTY_UNEXPLAINED_COLUMN * len(unexplained_columns(table.sample))
    if _contradicts_a_limit(table):
        penalty += PENALTY_CONTRADICTED_LIMIT

    set_aside = [doubt.column for doubt in table.doubts if doubt.column]
    condition = ""
    if set_aside:
        verb = "says" if len(set_aside) == 1 else "say"
        condition = f"{' and '.join(map(repr, set_aside))} {verb} nothing of the values"
    options = [Option("--ignore-column", (name,)) for name in set_aside]
    return _joined(reading, Offer(condition, options, penalty))


def _contradicts_a_limit(table: Table) -> bool:
    """Returns whether a stand-in passes for a limit, or a flagged value lies on its wrong side."""
    if any(offer.options[0].name == LIMIT_COLUMN_OPTION for offer in _offers_of(table)):
        return True
    return table.sample.contradicts_its_limits


def _joined(first: Offer, second: Offer) -> Offer:
    """Returns the offer of both sets of options, if both conditions are true."""
    conditions = [offer.condition for offer in (first, second) if offer.condition]
    return Offer(
        condition=", and ".join(conditions),
        options=[*first.options, *second.options],
        penalty=first.penalty + second.penalty,
    )
