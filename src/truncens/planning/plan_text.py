"""Words a plan as a short table for people."""

import html
from collections.abc import Mapping
from typing import NamedTuple

from scipy import special

from truncens import text_tables
from truncens.intervals import scales
from truncens.planning.simulation import QuantityName, Simulation
from truncens.results import QUANTILE

Z_95 = float(special.ndtri(0.975))
ON_LOG_SCALE = """Standard errors are those of the logarithms. A factor is the upper limit
over the lower, in the data's units; that of mu is the median's."""


class Wording(NamedTuple):
    """All that a plan says, before it is laid out as text or as HTML."""

    opening: list[str]  # lines
    table: list[list[str]]  # rows, of which the first holds the headings
    notes: list[str]  # paragraphs


def wording(
    n: int,
    expected: Mapping[str, float],
    standard_errors: Mapping[str, float],
    quantiles: Mapping[QuantityName, Mapping[str, float]],
    log: bool,
    simulation: Simulation | None,
) -> Wording:
    """The words of a `Plan`, from its fields."""
    rows: dict[QuantityName, list[str]] = {}
    for name, error in standard_errors.items():
        label = f"{name} of logs" if log else name
        rows[name] = [label, *_precision(error, as_factor=log and name == "mu")]
    for p, quantile in quantiles.items():
        label = f"{text_tables.label(QUANTILE, p)}, {quantile['estimate']:.5g}"
        rows[p] = [label, *_precision(quantile["standard_error"], as_factor=log)]
    headings = ["quantity", "std. error", "width of a 95% interval"]
    if simulation and simulation["standard_errors"]:
        headings.append("simulated")
        for quantity, row in rows.items():
            row.append(f"{simulation['standard_errors'][quantity]:.4g}")

    counts = {kind: round(count, 1) for kind, count in expected.items()}
    opening = [f"A study of n = {n:,} units", f"Expected: {text_tables.units(counts)}."]
    notes = []
    if log:
        notes.append(ON_LOG_SCALE)
    if simulation:
        note = f"{_without_estimate(simulation)}."
        if simulation["standard_errors"]:
            note += " The last column is the sd of the others'."
        notes.append(note)
    return Wording(opening, [headings, *rows.values()], notes)


def as_text(words: Wording) -> str:
    """The plan for a terminal."""
    table = "\n".join(text_tables.aligned(words.table))
    return "\n\n".join(["\n".join(words.opening), table, *words.notes])


def as_html(words: Wording) -> str:
    """The plan for a notebook."""

    def row(tag: str, cells: list[str]) -> str:
        return "<tr>" + "".join(f"<{tag}>{html.escape(cell)}</{tag}>" for cell in cells) + "</tr>"

    headings, *rows = words.table
    opening = "<br>".join(map(html.escape, words.opening))
    head = row("th", headings)
    body = "".join(row("td", cells) for cells in rows)
    notes = "".join(f"<p>{html.escape(note)}</p>" for note in words.notes)
    return f"<p>{opening}</p><table><thead>{head}</thead><tbody>{body}</tbody></table>{notes}"


def on_small_study(standard_errors: Mapping[str, float], simulation: Simulation | None) -> str:
    """The warning that a study is small, with what its simulation showed if there was one."""
    warning = "this study is too small for large-sample figures to hold"
    if simulation is None:
        return f"{warning}; simulate it"
    warning += f". {_without_estimate(simulation)}"
    simulated = simulation["standard_errors"]
    if not simulated:
        return warning
    mu, sigma = (simulated[name] / standard_errors[name] for name in ("mu", "sigma"))
    return (
        f"{warning}. In those that had one, the standard errors of mu and sigma were {mu:.3g} and "
        f"{sigma:.3g} times the large-sample figures"
    )


def on_goal_in_units(given: float, meant: float) -> str:
    """The warning that a lognormal plan's goal seems to be in the data's units."""
    return (
        f"the standard error of {given:,.12g} was read as that of a logarithm, which almost any "
        f"study reaches. For {given:,.12g} in the data's units, ask for {meant:.6g}"
    )


def _without_estimate(simulation: Simulation) -> str:
    studies = f"{simulation['replicates']:,} simulated studies"
    return f"{simulation['no_estimate']:.1%} of {studies} had no estimate"


def _precision(error: float, as_factor: bool) -> list[str]:
    """The cells for a standard error, and for the width of the interval that it gives."""
    width = 2 * Z_95 * error
    return [f"{error:.4g}", f"a factor of {scales.exp(width):.4g}" if as_factor else f"{width:.4g}"]
