"""Fills the findings and the papers' summaries with results, for the book and the article alike."""

import re
from collections.abc import Iterable
from typing import Any

from jinja2 import StrictUndefined, TemplateError
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from truncens.replication import line_breaks
from truncens.replication.book.numbers import FILTERS
from truncens.replication.book.results import Results
from truncens.replication.errors import DataError
from truncens.replication.files import Row, read_text, read_yaml

_FINDING_TEXTS = ("title", "printed", "right", "consequence", "evidence", "tried", "blame")
_SUMMARY_TEXTS = ("offers", "reproduces", "right", "use")
FAULTS = {
    "paper": "The paper's.",
    "scan": "The scan's.",
    "cannot tell": "We cannot tell whether it is the paper's or the scan's.",
    "none": "Nobody's. Nothing printed is false.",
}


def environment(**options: Any) -> SandboxedEnvironment:
    made = SandboxedEnvironment(undefined=StrictUndefined, **options)
    made.filters |= FILTERS | {
        "terms": line_breaks.terms,
        "people": _people,
        "changed_lines": line_breaks.changed_lines,
    }
    return made


def _people(authors: str) -> str:
    """BibTeX's list of names, as a sentence has it."""
    parts = (name.split(", ") for name in authors.split(" and "))
    *others, last = (" ".join([*name[-1:], *name[:-1]]) for name in parts)
    return " and ".join(filter(None, [", ".join(others), last]))


def as_markdown(value: Any) -> str:
    """Whatever comes from a data file is escaped."""
    if isinstance(value, Markup):
        return str(value)
    return re.sub(r"[\\`*_{}\[\]<>$&#|~@^]", r"\\\g<0>", " ".join(str(value).split("\n")))


def findings(results: Results) -> list[Row]:
    return [
        _filled(
            found,
            _FINDING_TEXTS,
            results.names(found["paper"]),
            f"data/findings/{found['paper']}.yaml: {found['id']}",
        )
        | {"kind": _kind(found)}
        for found in results.index["findings"]
    ]


def _kind(finding: Row) -> str:
    """Its class, in words that blame the paper no more than its `fault` does."""
    undecided = (finding["class"], finding["fault"]) == ("misprint", "cannot tell")
    return "misprint or misreading" if undecided else finding["class"]


def papers(results: Results) -> dict[str, Row]:
    """Each paper's summary, with its entry in the bibliography under `cited`."""
    entries = re.findall(r"@\w+\{(\w+),(.*?)\n\}", read_text("book/references.bib"), re.DOTALL)
    cited = {key: dict(re.findall(r"(\w+) = \{(.*)\},", fields)) for key, fields in entries}
    return {
        paper: _filled(about, _SUMMARY_TEXTS, results.names(paper), f"data/papers.yaml: {paper}")
        | {"cited": cited.get(paper, {"title": about["subject"], "author": about["authors"]})}
        for paper, about in read_yaml("data/papers.yaml", "papers").items()
    }


def _filled(entry: Row, fields: Iterable[str], names: Row, place: str) -> Row:
    filling, texts = environment(), {}
    for field in filter(entry.__contains__, fields):
        given = entry[field]
        try:
            lines = [
                filling.from_string(text).render(names) if "{" in text else text
                for text in (given if isinstance(given, list) else [given])
            ]
        except (TemplateError, LookupError, StopIteration, ValueError, DataError) as error:
            raise DataError(f"{place}: {field}: cannot be filled in: {error!r}") from None
        texts[field] = lines if isinstance(given, list) else lines[0]
    return entry | texts
