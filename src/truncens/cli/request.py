"""Turns the options of `truncens fit` into a request for the readers, which know no argparse."""

from argparse import Namespace

from truncens import marks
from truncens.cli.arguments.fit import CUT_OPTIONS
from truncens.errors import InputError
from truncens.readers.numerals import RANGE, is_numeral
from truncens.readers.request import SKIP, Request, as_code, is_number

# Each is a role, and also the name of the option that gives it a number or a column.
_LIMIT_ROLES = ("left_limit", "right_limit", "truncated_below", "truncated_above")


def make_request(options: Namespace) -> Request:
    """Returns what the options say about how the file is to be read."""
    headings = {role: getattr(options, f"{role}_column") for role in options.roles}
    limits = {role: getattr(options, role, None) for role in _LIMIT_ROLES}
    return Request(
        fit=options.model,
        renamed={role: heading for role, heading in headings.items() if heading is not None},
        limits={role: limit for role, limit in limits.items() if limit is not None},
        by=tuple(options.by),
        status_codes=options.status_codes,
        ignored=tuple(options.ignore_column),
        decimal=options.decimal,
        header_row=options.header_row,
        skipped_rows=tuple(dict.fromkeys(options.skip_row)),
        read_as=_meanings_of_words(options.read_as),
        cuts=_cuts(options),
    )


def _meanings_of_words(read_as: list[list[str]]) -> dict[str, str]:
    """Returns the meaning that --read-as gives to each word, once it has been checked."""
    meanings: dict[str, str] = {}
    for pair in read_as:
        word, meaning = map(str.strip, pair)
        is_value = is_numeral(meaning) or marks.split_mark(meaning) or RANGE.fullmatch(meaning)
        if meaning != SKIP and not is_value:
            raise InputError(f"--read-as needs a meaning such as '>40' or skip, not {meaning!r}")
        code = as_code(word)
        if code in meanings and meanings[code] != meaning:
            raise InputError(f"--read-as gives {word!r} two meanings")
        meanings[code] = meaning
    return meanings


def _cuts(options: Namespace) -> dict[str, list[float]]:
    """Returns the numbers of each option that gives cuts. One that names a column has none."""
    cuts = {}
    for option in CUT_OPTIONS:
        attribute = option.removeprefix("--").replace("-", "_")
        given = getattr(options, attribute, None)
        if isinstance(given, list):
            cuts[option] = given
        elif isinstance(given, float) or (isinstance(given, str) and is_number(given)):
            cuts[option] = [float(given)]
    return cuts
