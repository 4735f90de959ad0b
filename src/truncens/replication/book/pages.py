"""Fills the pages of book/ with results. Whatever comes from a data file is escaped."""

import re
from collections import Counter
from pathlib import Path
from typing import Any

from jinja2 import FileSystemLoader, StrictUndefined, TemplateError
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from truncens import __version__
from truncens.replication.book.links import Links
from truncens.replication.book.numbers import FILTERS
from truncens.replication.book.results import Results
from truncens.replication.files import DataError, Row, read_text, read_yaml
from truncens.replication.jobs.sources import versions
from truncens.replication.jobs.steps import cost

# It lists the exhibits of all the other pages.
LAST_PAGE = "provenance"
_FINDING_TEXTS = ("title", "printed", "right", "consequence", "evidence", "tried")


def _environment(**options: Any) -> SandboxedEnvironment:
    environment = SandboxedEnvironment(undefined=StrictUndefined, **options)
    environment.filters |= FILTERS | {"pivot": _pivot}
    return environment


def _pivot(rows: list[Row], down: list[str], across: str, value: str) -> dict[tuple[str, ...], Row]:
    table: dict[tuple[str, ...], Row] = {}
    for row in rows:
        table.setdefault(tuple(row[key] for key in down), {})[row[across]] = row[value]
    return table


def as_markdown(value: Any) -> str:
    if isinstance(value, Markup):
        return str(value)
    return re.sub(r"[\\`*_{}\[\]<>$&#|~]", r"\\\g<0>", " ".join(str(value).split("\n")))


def fenced(text: str, info: str) -> Markup:
    """A fenced block that nothing in `text` can close."""
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return Markup(f"\n{fence}{info}\n{text}\n{fence}\n")


def _example(run: Row) -> Markup:
    return Markup("").join(
        [
            fenced(f"$ {run['command']}\n{run['command_output']}", "console"),
            "\nFrom Python:\n",
            fenced(run["script"], "python"),
            fenced(run["script_output"], "text"),
        ]
    )


def _as_raw_html(macro: Any) -> Any:
    def call(*arguments: Any, **options: Any) -> Markup:
        return fenced(re.sub(r"\s*\n\s*", "\n", macro(*arguments, **options).strip()), "{raw} html")

    return call


def fill_findings(results: Results) -> list[Row]:
    """The findings with their computed evidence filled in, as plain text."""
    environment, filled = _environment(), []
    for finding in results.index["findings"]:
        names = results.names(finding["paper"]) | {"result": results.load}
        texts = {}
        for field in filter(finding.__contains__, _FINDING_TEXTS):
            given = finding[field]
            try:
                lines = [
                    environment.from_string(text).render(names)
                    for text in (given if isinstance(given, list) else [given])
                ]
            except (TemplateError, LookupError, StopIteration, ValueError, DataError) as error:
                place = f"data/findings/{finding['paper']}.yaml: {finding['id']}: {field}"
                raise DataError(f"{place}: cannot be filled in: {error!r}") from None
            texts[field] = lines if isinstance(given, list) else lines[0]
        filled.append(finding | texts)
    return filled


def render(results: Results, links: Links, settings: Row) -> dict[str, str]:
    """The Markdown of each page, by file name."""
    papers = read_yaml("data/papers.yaml", "papers")
    scores = Counter(
        {(r["paper"], r["verdict"]): int(r["count"]) for r in results.load("scorecard.csv")}
    )
    names = {
        "results": results,
        "result": results.load,
        "links": links,
        "papers": papers,
        "findings": fill_findings(results),
        "score": lambda paper, *verdicts: sum(scores[paper, verdict] for verdict in verdicts),
        "inputs": lambda folder: read_yaml(f"data/inputs/{folder}/inputs.yaml"),
        "settings": settings,
        "versions": {"truncens": __version__} | versions(),
        "cost": cost,
        "seconds": sum(spent[0] for r in results.rules.values() if (spent := cost(r["log"][0]))),
        "statement": read_text("results/agreement.txt").splitlines()[0],
        "example": lambda name: _example(results.load("library/examples.json")[name]),
    }
    loader = FileSystemLoader("book")
    html = _environment(loader=loader, autoescape=True, trim_blocks=True, lstrip_blocks=True)
    markdown = _environment(loader=loader, finalize=as_markdown, trim_blocks=True)
    html.globals |= names
    markdown.globals |= names
    for path in sorted(Path("book/_macros").glob("*.html")):
        module = html.get_template(f"_macros/{path.name}").module
        macros = {name: macro for name, macro in vars(module).items() if callable(macro)}
        markdown.globals |= {name: _as_raw_html(macro) for name, macro in macros.items()}
    pages = {}
    contents = re.findall(r"(?:root|file): (\w+)", read_text("book/_toc.yml"))
    for page in sorted(contents, key=lambda page: page == LAST_PAGE):
        path = Path(f"book/{page}.md")
        links.page = path.stem
        try:
            own = results.names(path.stem) if path.stem in papers else {}
            pages[path.name] = markdown.get_template(path.name).render(own)
        except (TemplateError, LookupError) as error:
            raise DataError(f"{path}: cannot be filled in: {error!r}") from None
    return pages
