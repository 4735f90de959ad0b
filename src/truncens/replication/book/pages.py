"""Fills the pages of book/ with results."""

import re
from base64 import b64encode
from functools import partial
from pathlib import Path
from typing import Any

from jinja2 import FileSystemLoader, TemplateError
from markupsafe import Markup

from truncens import __version__
from truncens.replication import citation
from truncens.replication.book import cells, prose
from truncens.replication.book.links import Links
from truncens.replication.book.results import Results
from truncens.replication.book.tally import OUTCOMES, outcome, support
from truncens.replication.errors import DataError
from truncens.replication.files import Row, read_text, read_yaml
from truncens.replication.jobs.provenance import cost

# It lists the exhibits of all the other pages.
LAST_PAGE = "provenance"
# This is filled in like a page, but is for readers who have not built the book.
PLAIN_PAGE = "exhibits_in_markdown"


def _pivot(
    rows: list[Row], down: list[str], across: str, value: str = ""
) -> dict[tuple[str, ...], Row]:
    """By the keys `down` and then by `across`: each row's `value`, or the row itself."""
    table: dict[tuple[str, ...], Row] = {}
    for row in rows:
        table.setdefault(tuple(row[key] for key in down), {})[row[across]] = (
            row[value] if value else row
        )
    return table


def _lined_up(rows: list[Row], down: list[str], across: str | None) -> dict[tuple[str, ...], Row]:
    """The claim ids of an exhibit's rows, with the blocks of `across` side by side."""
    flat = [row["fields"] | {"ids": row["ids"], "block": row["fields"].get(across)} for row in rows]
    table = _pivot(flat, down, "block", "ids")
    return dict(sorted(table.items())) if across else table


def fenced(text: str, info: str) -> Markup:
    """A fenced block that nothing in `text` can close."""
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return Markup(f"\n{fence}{info}\n{text}\n{fence}\n")


def _example(links: Links, run: Row) -> Markup:
    files = map(links.example, re.findall(r"examples/\S+\.csv", run["command"]))
    return Markup("").join(
        [
            *(Markup('Download <a href="{0}" download>{0}</a>.\n').format(file) for file in files),
            fenced(f"$ {run['command']}\n{run['command_output']}", "console"),
            "\nFrom Python:\n",
            fenced(run["script"], "python"),
            fenced(run["script_output"], "text"),
        ]
    )


def _notebook(results: Results, paper: str) -> Markup:
    parts = []
    for cell in results.load(f"notebooks/{paper}.ipynb")["cells"]:
        if cell["cell_type"] == "code":
            parts.append(fenced(cell["source"], "python"))
            parts += [fenced(output["text"].rstrip(), "text") for output in cell["outputs"]]
        else:  # the chapter has the heading
            parts.append(Markup("\n{}\n").format(Markup(re.sub(r"(?m)^# .*", "", cell["source"]))))
    return Markup("").join(parts)


def _notebook_link(links: Links, paper: str) -> Markup:
    """From disk, a browser would show the file. book.js then saves the copy in the link."""
    address = links.download(f"notebooks/{paper}.ipynb")
    link = Markup('<a href="{}" data-copy="{}" download="{}.ipynb">Download the .ipynb.</a>')
    return link.format(address, b64encode(links.files[address].encode()).decode(), paper)


def _api_entry(name: str, kind: str = "function", signature: str = "") -> Markup:
    """A heading, and the directive by which Sphinx fills it in from the docstring."""
    directive = f".. auto{kind}:: truncens.{name}{signature}"
    if name in ("Fit", "GroupFits"):  # the classes whose methods are public
        directive += "\n   :members:"
    return Markup(f"## `{name}`\n") + fenced(directive, "{eval-rst}")


def _scripts() -> dict[tuple[str, str], str]:
    """By paper and equation, the name under results/ of its script for Maxima."""
    return {
        (file.stem, entry["equation"]): f"proofs/{file.stem}/{name}.mac"
        for file in sorted(Path("data/equations/maxima").glob("*.yaml"))
        for name, entry in read_yaml(file)["scripts"].items()
    }


def _as_raw_html(macro: Any) -> Any:
    def call(*arguments: Any, **options: Any) -> Markup:
        return fenced(re.sub(r"\s*\n\s*", "\n", macro(*arguments, **options).strip()), "{raw} html")

    return call


def render(results: Results, links: Links, settings: Row, versions: Row) -> dict[str, str]:
    """The Markdown of each page, by file name."""
    papers = prose.papers(results)
    examples = results.load("library/examples.json")
    contents = re.findall(r"(?:root|file): (\w+)", read_text("book/_toc.yml"))
    about = read_yaml("CITATION.cff")
    # What the pages and their macros can use.
    names = {
        "results": results,
        "result": results.load,
        "links": links,
        "papers": papers,
        "findings": prose.findings(results),
        "tally": results.load("report/overview.json"),
        "OUTCOMES": OUTCOMES,
        "FAULTS": prose.FAULTS,
        "PARTS": prose.PARTS,
        "support": support,
        "pages": contents,
        "notebook_link": partial(_notebook_link, links),
        "citation": citation.in_words(about),
        "bibtex": links.offer(
            "truncens.bib", citation.bibtex(about) + read_text("book/references.bib")
        ),
        "counted": prose.counted,
        "outcome": partial(outcome, results.index),
        "notebook": partial(_notebook, results),
        "inputs": lambda folder: read_yaml(f"data/inputs/{folder}/inputs.yaml"),
        "settings": settings,
        "versions": {"truncens": __version__} | versions,
        "scripts": _scripts(),
        "cost": cost,
        "seconds": sum(spent["seconds"] for spent in map(cost, results.rules.values()) if spent),
        "statement": read_text("results/agreement.txt").splitlines()[0],
        "example": lambda name: _example(links, examples[name]),
        "api": _api_entry,
    }
    loader = FileSystemLoader("book")
    html = prose.environment(
        loader=loader, finalize=prose.as_html, autoescape=True, trim_blocks=True, lstrip_blocks=True
    )
    markdown = prose.environment(loader=loader, finalize=prose.as_markdown, trim_blocks=True)
    html.filters |= {"views": cells.views, "pivot": _pivot, "lined_up": _lined_up}
    html.tests["starting"] = str.startswith
    html.globals |= names
    markdown.globals |= names
    for path in sorted(Path("book/_macros").glob("*.html")):
        module = html.get_template(f"_macros/{path.name}").module
        macros = {name: macro for name, macro in vars(module).items() if callable(macro)}
        markdown.globals |= {name: _as_raw_html(macro) for name, macro in macros.items()}
    pages = {}
    for page in sorted([*contents, PLAIN_PAGE], key=lambda page: page == LAST_PAGE):
        path = Path(f"book/{page}.md")
        links.page = path.stem
        try:
            paper = next((name for name in papers if page.startswith(name)), "")
            own = results.names(paper) if paper in papers else {}
            pages[path.name] = markdown.get_template(path.name).render(own)
        except (TemplateError, LookupError) as error:
            raise DataError(f"{path}: cannot be filled in: {error!r}") from None
    return pages
