"""Quotes words for a POSIX shell.

Our messages suggest options that hold text from the user's file. Whatever that text is, pasting it
into a shell must pass it on unchanged, and must run nothing.
"""

import shlex

from truncens.readers.problems import as_typed


def quote_option(name: str, *values: str) -> str:
    """Returns an option and its values as they must be typed in a shell.

    A value that starts with a dash, such as -1=left, would be taken for another option. A lone
    value is therefore joined to its option by =, and one of several gets a leading space.
    """
    typed = [as_typed(value) for value in values]
    if len(typed) == 1 and typed[0].startswith("-"):
        return quote_word(f"{name}={typed[0]}")
    guarded = [f" {value}" if value.startswith("-") else value for value in typed]
    return " ".join([name, *map(quote_word, guarded)])


def quote_word(word: str) -> str:
    """Returns the word quoted so that it fits on one line and no shell expands it."""
    if word.isprintable():
        return shlex.quote(word)
    # printf rebuilds the word from its bytes, which are written in octal.
    octal = "".join(f"\\0{byte:03o}" for byte in word.encode(errors="surrogateescape"))
    return f"\"$(printf %b '{octal}')\""
