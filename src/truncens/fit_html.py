"""Shows a fit, or the fits of several groups, as a table in a notebook."""

from collections.abc import Hashable, Iterable, Mapping
from html import escape

from truncens import fit_text
from truncens.errors import InputError
from truncens.results import Report


def of_fit(report: Report) -> str:
    """The text of `Fit.summary`, with its table as a table."""
    headings, *rows = fit_text.table(report)
    return _lines(fit_text.above(report)) + _table(headings, rows) + _lines(fit_text.below(report))


def of_groups(reports: Mapping[Hashable, Report | InputError]) -> str:
    """One table for all the groups, followed by each group's cautions."""
    headings = ["parameter", "estimate", "std. error", "interval"]
    rows = []
    remarks = []
    for group, report in reports.items():
        if isinstance(report, InputError):
            rows.append([str(group), "", "no fit", "", "", ""])
            remarks.append(f"{group}: {report}.")
        else:
            headings, *own = fit_text.table(report)
            rows += [[str(group), f"{report.n:,}", *cells] for cells in own]
            remarks += [f"{group}: {caution}" for caution in report.cautions]
    return _table(["group", "n", *headings], rows) + _lines(remarks)


def _table(headings: list[str], rows: list[list[str]]) -> str:
    body = "".join(_row("td", cells) for cells in rows)
    return f"<table><thead>{_row('th', headings)}</thead><tbody>{body}</tbody></table>"


def _row(tag: str, cells: list[str]) -> str:
    return "<tr>" + "".join(f"<{tag}>{_as_text(cell)}</{tag}>" for cell in cells) + "</tr>"


def _lines(lines: Iterable[str]) -> str:
    return "<p>" + "<br>".join(map(_as_text, lines)) + "</p>"


def _as_text(text: str) -> str:
    """A notebook would take a user's label for markup, or between dollar signs for a formula."""
    return escape(text).replace("$", "<span>$</span>")
