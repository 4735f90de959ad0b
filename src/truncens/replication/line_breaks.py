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
    return [
        [
            [f"{{}} {piece}" if i or j else piece for j, piece in enumerate(term.split(BREAK))]
            for i, term in enumerate(TERM_BREAK.split(line))
        ]
        for line in lines(latex)
    ]


def changed_lines(printed: str, corrected: str) -> list[str]:
    """Both forms, without the lines that they share."""
    pairs = zip(printed.split(NEW_LINE), corrected.split(NEW_LINE), strict=True)
    return [NEW_LINE.join(form) for form in zip(*(p for p in pairs if p[0] != p[1]), strict=True)]
