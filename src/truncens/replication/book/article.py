"""Writes the article: book/article.md, filled as the book is, then Typst, then PDF."""

from pathlib import Path

from jinja2 import FileSystemLoader, TemplateError

from truncens import __version__
from truncens.replication.book import prose
from truncens.replication.book.numbers import listed
from truncens.replication.book.results import Results
from truncens.replication.citation import addresses, full_name
from truncens.replication.errors import DataError
from truncens.replication.files import Row, read_text, read_yaml
from truncens.replication.jobs import provenance
from truncens.whole_files import replacing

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
    text = markdown(provenance.description()["jobs"])
    body = pypandoc.convert_text(text, "typst-citations", "markdown", options)
    source = read_text("book/article.typ") + body
    pdf = typst.compile(
        source.encode(), root=str(Path("results").resolve()), ignore_system_fonts=True
    )
    with replacing("results/article.pdf") as scratch:
        scratch.write_bytes(pdf)
    return {}


def markdown(rules: Row) -> str:
    """The article with its numbers filled in, from the outputs of these `rules`."""
    results = Results(rules)
    names = {
        "results": results,
        "tally": results.load("report/overview.json"),
        "version": __version__,
        "front": front_matter(read_yaml("CITATION.cff")),
    }
    pages = prose.environment(
        loader=FileSystemLoader("book"), finalize=prose.as_markdown, trim_blocks=True
    )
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
