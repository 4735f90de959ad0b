"""Writes the article: book/article.md, filled as the book is, then Typst, then PDF."""

import re
from pathlib import Path

from jinja2 import FileSystemLoader, TemplateError

from truncens import __version__
from truncens.replication import line_breaks
from truncens.replication.book import prose
from truncens.replication.book.numbers import listed
from truncens.replication.book.results import Results
from truncens.replication.citation import addresses, full_name
from truncens.replication.errors import DataError
from truncens.replication.files import Row, read_text, read_yaml
from truncens.replication.jobs import provenance
from truncens.whole_files import replacing

LONGEST_PRODUCT = 230  # characters of LaTeX
BIBLIOGRAPHIES = ("book/references.bib", "book/earlier_work.bib")


def run() -> Row:
    try:
        import pypandoc
        import typst
    except ImportError:
        raise DataError(
            "the article needs the package's `article` extra. Run `make article`, or "
            "pip install '.[article]'"
        ) from None
    options = ["--fail-if-warnings", "--wrap=none", "--citeproc", "--columns=20"]
    options += [f"--bibliography={path}" for path in BIBLIOGRAPHIES]
    described = provenance.description()
    text = markdown(described["jobs"], described["config"])
    body = pypandoc.convert_text(text, "typst-citations", "markdown", options)
    # Pandoc's own box would touch its neighbours, and stand above their baseline.
    body = body.replace("#box(stroke: black, inset: 3pt, ", "#changed(")
    source = read_text("book/article.typ") + body
    pdf = typst.compile(
        source.encode(), root=str(Path("results").resolve()), ignore_system_fonts=True
    )
    with replacing("results/article.pdf") as scratch:
        scratch.write_bytes(pdf)
    return {}


def markdown(rules: Row, config: Row) -> str:
    results = Results(rules)
    names = {
        "results": results,
        "papers": prose.papers(results),
        "findings": prose.findings(results),
        "tally": results.load("report/overview.json"),
        "FAULTS": prose.FAULTS,
        "PARTS": prose.PARTS,
        "counted": prose.counted,
        "settings": config,
        "version": __version__,
        "front": front_matter(read_yaml("CITATION.cff")),
    }
    pages = prose.environment(
        loader=FileSystemLoader("book"), finalize=prose.as_markdown, trim_blocks=True
    )
    pages.filters |= {"for_typst": _for_typst}
    try:
        return pages.get_template("article.md").render(names)
    except (TemplateError, LookupError) as error:
        raise DataError(f"book/article.md: cannot be filled in: {error!r}") from None


def front_matter(citation: Row) -> Row:
    """The lines under the title, and where to find the project. What is not given is left out."""
    authors = citation["authors"]
    places = (
        ", ".join(filter(None, map(author.get, ("affiliation", "address", "city", "country"))))
        for author in authors
    )
    lines = [listed(map(full_name, authors)), *dict.fromkeys(places)]
    lines += [str(citation.get("date-released", ""))]
    return {"lines": [*filter(None, lines)], "addresses": addresses(citation)}


def _for_typst(line: str) -> list[str]:
    """One line of a formula, as the pieces between which it may wrap."""
    (terms,) = line_breaks.terms(_with_raised_brackets_sized(line))
    pieces: list[str] = []
    for piece in (piece for term in terms for piece in term):
        # A product is parted only if it would not fit a line.
        is_factor = pieces and not re.match(r"(\{\})? ?[-+=]", piece)
        if is_factor and len(pieces[-1] + piece) < LONGEST_PRODUCT:
            pieces[-1] += f" {piece}"
        else:
            pieces.append(piece)
    # Pandoc drops the empty braces that keep a leading sign's spacing, but not a space of no width.
    return [re.sub(r"^\{\}", "\\\\text{\N{ZERO WIDTH SPACE}}", piece) for piece in pieces]


def _with_raised_brackets_sized(line: str) -> str:
    """The line, with each pair of big brackets that has a power sized to its contents.

    In Typst a power stands high only beside such brackets, and the line cannot wrap within them.
    """
    parts = re.split(r"(\\Big[lr])", line)
    opened = []
    for i, part in enumerate(parts):
        if part == r"\Bigl":
            opened.append(i)
        elif part == r"\Bigr":
            partner = opened.pop()
            has_power = re.match(r"\S+\^", parts[i + 1])
            if has_power:
                inside = (text.replace(line_breaks.BREAK, " ") for text in parts[partner + 1 : i])
                parts[partner : i + 1] = r"\left", *inside, r"\right"
    return "".join(parts)
