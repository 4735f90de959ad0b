"""How wide a piece of LaTeX will be, and which of its possible line breaks to keep.

The printer writes `BREAK` wherever a formula could wrap. The book typesets each piece between two
breaks by itself, which is slow if there are many, so short pieces are joined again here.
All widths are in characters.
"""

import re
from itertools import groupby

from truncens.replication.line_breaks import BREAK, TERM_BREAK

NEVER_BROKEN = 13  # a bracket or an argument up to this width stays in one piece
WIDEST_JOINED = 18  # neighbouring pieces are joined up to this width
WIDEST_PRODUCT = 20  # a product up to this width stays in one piece
PHONE_WIDTH = 25  # what fits across a phone
WIDEST_EXPONENT = 33  # a wider exponent of e is written as the argument of exp

_DEEPEST_BRACES = 8
_TAKES_NO_ROOM = re.compile(r"\\(allowbreak|Big[lr]|hat|bar|tilde|underline|boxed|mathrm|[,;])")
_COMMAND = re.compile(r"\\(?!frac)([a-zA-Z]+|.)")
_SPACED_OPERATOR = re.compile(r"[-+=]")
# These three match only where there are no braces within.
_FRACTION = re.compile(r"\\frac{([^{}]*)}{([^{}]*)}")
_SCRIPT = re.compile(r"[_^]{([^{}]*)}")
_OTHER_GROUP = re.compile(r"(?<![_^}c]){([^{}]*)}")  # the c is the last letter of \frac


def width(latex: str) -> int:
    r"""Return the rough width of some LaTeX, by reducing it to plain text that is as wide.

    A command such as \sigma counts as one character, and a sign with its spaces as two. A script
    counts as half its length, and a fraction as its wider part.
    """
    text = _TAKES_NO_ROOM.sub("", latex)
    text = _COMMAND.sub("x", text)
    text = text.replace(" ", "")
    text = _SPACED_OPERATOR.sub("xx", text)
    for _ in range(_DEEPEST_BRACES):  # from the innermost braces outwards
        text = _FRACTION.sub(_wider_part, text)
        text = _SCRIPT.sub(_half_as_wide, text)
        text = _OTHER_GROUP.sub(r"\1", text)
    return len(re.sub(r"[_^{}]", "", text))


def _wider_part(fraction: re.Match[str]) -> str:
    return max(fraction[1], fraction[2], key=len)


def _half_as_wide(script: re.Match[str]) -> str:
    return "x" * ((len(script[1]) + 1) // 2)


def unbroken(latex: str) -> str:
    """Return the LaTeX without any place to wrap."""
    return latex.replace(BREAK, " ")


def unbroken_up_to(widest: int, latex: str) -> str:
    """Return the LaTeX without any place to wrap if it is narrow enough, and otherwise as it is."""
    return unbroken(latex) if width(latex) <= widest else latex


def with_fewer_breaks(line: str) -> str:
    """Return a line without the breaks between its short pieces.

    Pieces are joined first within each term, and then between neighbouring terms. A term that is
    still in several pieces is not joined to its neighbours, so that it can wrap as a whole.
    """
    terms = [_join_short_pieces(term) for term in TERM_BREAK.split(line)]
    runs = []
    for in_several_pieces, neighbours in groupby(terms, key=lambda term: BREAK in term):
        run = BREAK.join(neighbours)
        runs.append(run if in_several_pieces else _join_short_pieces(run))
    return BREAK.join(runs)


def _join_short_pieces(latex: str) -> str:
    """Return the LaTeX with each piece joined to the one before, if together they are narrow."""
    joined = []
    current = ""
    for piece in latex.split(BREAK):
        if current and width(current + piece) > WIDEST_JOINED:
            joined.append(current)
            current = ""
        current = f"{current} {piece}".strip()
    joined.append(current)
    return BREAK.join(joined)
