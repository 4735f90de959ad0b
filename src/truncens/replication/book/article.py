"""Writes the article: book/article.md, filled as the book is, then Typst, then PDF."""

import re
from pathlib import Path

from jinja2 import FileSystemLoader, TemplateError

from truncens import __version__
from truncens.replication import line_breaks
from truncens.replication.book import prose
from truncens.replication.book.results import Results
from truncens.replication.book.tally import OUTCOMES
from truncens.replication.errors import DataError
from truncens.replication.files import Row, read_text
from truncens.whole_files import replacing


def run(rules: Row, config: Row) -> Row:
    try:
        import pypandoc
        import typst
    except ImportError:
        raise DataError(
            "the article needs the package's `article` extra. Run `make article`, or "
            "pip install '.[article]'"
        ) from None
    results = Results(rules)
    names = {
        "results": results,
        "papers": prose.papers(results),
        "findings": prose.findings(results),
        "tally": results.load("report/overview.json"),
        "OUTCOMES": OUTCOMES,
        "FAULTS": prose.FAULTS,
        "settings": config,
        "version": __version__,
    }
    pages = prose.environment(
        loader=FileSystemLoader("book"), finalize=prose.as_markdown, trim_blocks=True
    )
    pages.filters |= {"lines": line_breaks.lines, "for_typst": _for_typst}
    try:
        markdown = pages.get_template("article.md").render(names)
    except (TemplateError, LookupError) as error:
        raise DataError(f"book/article.md: cannot be filled in: {error!r}") from None
    body = pypandoc.convert_text(
        markdown, "typst", "markdown", ["--fail-if-warnings", "--wrap=none"]
    )
    source = read_text("book/article.typ") + body
    pdf = typst.compile(
        source.encode(), root=str(Path("results").resolve()), ignore_system_fonts=True
    )
    with replacing("results/article.pdf") as scratch:
        scratch.write_bytes(pdf)
    return {}


def _for_typst(line: str) -> str:
    """One line of a formula, whole, since Typst wraps mathematics itself."""
    latex = line.replace(line_breaks.BREAK, " ")
    # A lone sign has no height, so its box would hide it.
    parts = re.split(r"(\\Big[lr])", latex.replace(r"\boxed{-}", r"\boxed{\text{−}}"))
    opened = []
    for i, part in enumerate(parts):
        if part == r"\Bigl":
            opened.append(i)
        elif part == r"\Bigr":
            partner = opened.pop()
            # A power stands high only beside a bracket that is sized to its contents.
            if re.match(r"\S+\^", parts[i + 1]):
                parts[partner], parts[i] = r"\left", r"\right"
    return "".join(parts)
