"""Adds offered options to the user's own command line, to try it or to print it."""

import shlex
from collections.abc import Sequence
from typing import NamedTuple

from truncens.cli.arguments.fit import CUT_OPTIONS
from truncens.readers.problems import Option
from truncens.readers.request import is_number
from truncens.readers.shell import quote_option, quote_word


class _UsersWords(NamedTuple):
    """The user's words on either side of the place for new options."""

    before: list[str]
    after: list[str]  # from -- onwards, where no option may stand


def as_shell_command(argv: list[str], options: Sequence[Option]) -> str:
    """Returns the user's command with these options added, quoted for a shell."""
    before, after = _make_room(argv, options)
    added = [quote_option(option.name, *option.values) for option in options]
    return " ".join(["truncens", *map(quote_word, before), *added, *map(quote_word, after)])


def as_argv(argv: list[str], options: Sequence[Option]) -> list[str]:
    """Returns the user's words with these options added, just as a shell would deliver them.

    The options' values must be printable, since only a real shell can rebuild any other.
    """
    before, after = _make_room(argv, options)
    added = []
    for option in options:
        added += shlex.split(quote_option(option.name, *option.values))
    return [*before, *added, *after]


def _make_room(argv: list[str], options: Sequence[Option]) -> _UsersWords:
    """Returns the user's words, less any cut to which the new options give another value."""
    end = argv.index("--") if "--" in argv else len(argv)
    replaced = {option.name for option in options if option.name in CUT_OPTIONS}
    kept = []
    is_dropping = False
    for word in argv[:end]:
        name = word.partition("=")[0]  # as in --lower=1
        if name in replaced:
            is_dropping = True
        elif not (is_dropping and is_number(word)):
            is_dropping = False
            kept.append(word)
    return _UsersWords(before=kept, after=argv[end:])
