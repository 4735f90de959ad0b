"""Where the ledger's LaTeX may wrap. The checks write these marks, and the book reads them."""

import re

BREAK, NEW_LINE = r" \allowbreak ", r" \\ "
# A break before a sign or a relation, which is better than one inside a product.
TERM_BREAK = re.compile(re.escape(BREAK) + r"(?=(?:\\boxed\{)?(?:[-+=<>]|\\(?:le|ge|sim) ))")


def lines(latex: str) -> list[str]:
    """A matrix is one line, although its rows end as lines do."""
    return list(filter(None, [latex] if "\\begin" in latex else latex.split(NEW_LINE)))


def terms(latex: str) -> list[list[list[str]]]:
    """Each line's terms, and each term's pieces. The braces keep a leading sign's spacing."""
    return [_terms_of_line(line) for line in lines(latex)]


def _terms_of_line(line: str) -> list[list[str]]:
    pieces = [term.split(BREAK) for term in TERM_BREAK.split(line)]
    braced = [[f"{{}} {piece}" for piece in term] for term in pieces]
    braced[0][0] = pieces[0][0]  # nothing comes before the very first
    return braced


def changed_lines(printed: str, corrected: str) -> list[str]:
    """Both forms, without the lines that they share."""
    pairs = zip(printed.split(NEW_LINE), corrected.split(NEW_LINE), strict=True)
    changed = [(before, after) for before, after in pairs if before != after]
    return [NEW_LINE.join(form) for form in zip(*changed, strict=True)]
