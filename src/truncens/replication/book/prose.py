"""Fills the findings and the papers' summaries with results, for the book and the article alike."""

import re
from collections.abc import Iterable
from typing import Any

from jinja2 import StrictUndefined, TemplateError
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup
from pybtex.database import parse_string

from truncens.replication import line_breaks
from truncens.replication.book.numbers import FILTERS, listed
from truncens.replication.book.results import Results
from truncens.replication.errors import DataError
from truncens.replication.files import Row, read_text, read_yaml

_FINDING_TEXTS = (
    "title",
    "printed",
    "right",
    "consequence",
    "evidence",
    "tried",
    "blame",
    "question",
)
_SUMMARY_TEXTS = ("exhibit", "offers", "reproduces", "right", "use")
# Mathematics between dollar signs, by Pandoc's rule, or code between backquotes.
_MARKED = re.compile(r"(\$(?! )[^$]+(?<! )\$(?!\d)|(?<!`)`[^`]+`(?!`))")
# The parts of the errata, and the faults in each. A remark has a part of its own.
PARTS = {
    "Errors in the papers": ("paper",),
    "Limits of their methods": ("none",),
    "Doubts and conjectures": ("cannot tell", "conjecture"),
    "Damage to the scans": ("scan",),
    "Remarks": ("remark",),
}
FAULTS = {
    "paper": "The paper's.",
    "scan": "The scan's.",
    "cannot tell": "We cannot tell whether it is the paper's or the scan's.",
    "conjecture": "Probably the paper's, but the cause is our conjecture.",
    "none": "Nobody's.",
}
_IF_UNDECIDED = {
    "misprint": "misprint or misreading",
    "limit of the method": "limit of the method, or of our reconstruction",
}


def environment(**options: Any) -> SandboxedEnvironment:
    made = SandboxedEnvironment(undefined=StrictUndefined, **options)
    made.filters |= FILTERS | {
        "terms": line_breaks.terms,
        "lines": line_breaks.lines,
        "changed_lines": line_breaks.changed_lines,
    }
    return made


def as_markdown(value: Any) -> str:
    """Whatever comes from a data file is escaped, except its mathematics and code."""
    if isinstance(value, Markup):
        return str(value)
    parts = _MARKED.split(" ".join(str(value).split("\n")))
    parts[::2] = (re.sub(r"[\\`*_{}\[\]<>$&#|~@^]", r"\\\g<0>", text) for text in parts[::2])
    return "".join(parts)


def as_html(value: Any) -> Any:
    """A value for a macro's HTML, with its mathematics and code marked up, and the rest escaped."""
    if type(value) is not str or not _MARKED.search(value):
        return value
    parts = _MARKED.split(value)  # the marked parts are the odd ones
    tags = {"$": Markup('<span class="math">\\({}\\)</span>'), "`": Markup("<code>{}</code>")}
    parts[1::2] = (tags[marked[0]].format(marked[1:-1]) for marked in parts[1::2])
    return Markup("").join(parts)


def findings(results: Results) -> list[Row]:
    """By part of the errata, and within a part by consequence."""
    ordered = [
        found | {"part": part}
        for part, faults in PARTS.items()
        for found in results.index["findings"]
        if ("remark" if found["class"] == "remark" else found["fault"]) in faults
    ]
    return [
        _filled(
            found,
            _FINDING_TEXTS,
            results.names(found["paper"]),
            f"data/findings/{found['paper']}.yaml: {found['id']}",
        )
        | {"kind": _kind(found), "number": number}
        for number, found in enumerate(ordered, 1)
    ]


def counted(found: list[Row]) -> str:
    """The errata in one phrase. Remarks and damage to the scans are no faults of the papers."""
    errors, limits, doubts, *_ = (sum(f["part"] == part for f in found) for part in PARTS)
    return f"{errors} errors in the papers, {limits} limits of their methods and {doubts} doubts"


def _kind(finding: Row) -> str:
    """Its class, in words that blame the paper no more than its `fault` does."""
    kind: str = finding["class"]
    return _IF_UNDECIDED.get(kind, kind) if finding["fault"] == "cannot tell" else kind


def papers(results: Results) -> dict[str, Row]:
    """Each paper's summary, with its title and its authors' names under `cited`."""
    entries = parse_string(read_text("book/references.bib"), "bibtex").entries

    def cited(paper: str, about: Row) -> Row:
        if paper not in entries:
            return {"title": about["subject"], "author": about["authors"]}
        people = entries[paper].persons["author"]
        names = (" ".join(p.bibtex_first_names + p.last_names + p.lineage_names) for p in people)
        return {"title": entries[paper].fields["title"], "author": listed(names)}

    return {
        paper: _filled(about, _SUMMARY_TEXTS, results.names(paper), f"data/papers.yaml: {paper}")
        | {"cited": cited(paper, about)}
        for paper, about in read_yaml("data/papers.yaml", "papers").items()
    }


def _filled(entry: Row, fields: Iterable[str], names: Row, place: str) -> Row:
    """The entry with its `fields` rendered as templates. `place` names it in an error."""
    templates = environment()

    def render(text: str) -> str:
        return templates.from_string(text).render(names) if "{" in text else text

    filled = dict(entry)
    for field in fields:
        given = entry.get(field)
        if isinstance(given, dict):
            filled[field] = _filled(given, given, names, f"{place}: {field}")
        elif given is not None:
            try:
                filled[field] = [*map(render, given)] if isinstance(given, list) else render(given)
            except (TemplateError, LookupError, StopIteration, ValueError, DataError) as error:
                raise DataError(f"{place}: {field}: cannot be filled in: {error!r}") from None
    return filled
