"""Words a fit's report as a short table for people, with what they must know about its limits."""

import math

from truncens import text_tables
from truncens.intervals import scales
from truncens.intervals.adjusted import AT_FAILURE, FIXED
from truncens.results import Report

_CENSORING = {FIXED: "its limits were set in advance", AT_FAILURE: "observed values set its limits"}


def summary(report: Report) -> str:
    """The whole text of `Fit.summary`."""
    return "\n".join([*above(report), "", *text_tables.aligned(table(report)), "", *below(report)])


def above(report: Report) -> list[str]:
    """The lines that say what was fitted to what."""
    lines = [f"{report.model}; n = {report.n:,}"]
    if report.units:
        lines.append(f"Read: {text_tables.units(report.units)}.")
    return [*lines, "The estimates describe the parent population, not the observed sample."]


def below(report: Report) -> list[str]:
    """The lines that say how to take the table."""
    lines = _on_correlations(report)
    request = report.request
    if request.side and request.quantiles and report.method == "adjusted":
        lines.append(f"The {request.side} limit on a quantile is a tolerance limit.")
    if report.censoring:
        meaning = _CENSORING[report.censoring]
        lines.append(f"The adjustment took the censoring to be {report.censoring}: {meaning}.")
    return [*lines, *report.cautions, f"log-likelihood {report.log_likelihood:.4f}"]


def table(report: Report) -> list[list[str]]:
    """The headings and rows. The quantities that people would quote come before the parameters."""
    side = report.request.side
    rows = {}
    for kind, argument, result in report.derived:
        rows[text_tables.label(kind, argument)] = _cells(result.estimate, result.interval, side)
    if report.log:
        low, high = map(scales.exp, report.intervals["sigma"])
        rows["geometric sd"] = _cells(scales.exp(report.estimates["sigma"]), (low, high), side)
    for name, ends in report.intervals.items():
        label = f"{name} of logs" if report.log else name
        rows[label] = _cells(report.estimates[name], ends, side, report.standard_errors[name])

    kind = f"{side} limit" if side else "interval"
    last_heading = f"{100 * report.request.level:g}% {kind} ({report.method})"
    headings = ["parameter", "estimate", "std. error", last_heading]
    return [headings, *([label, *cells] for label, cells in rows.items())]


def _cells(
    estimate: float, ends: tuple[float, float], side: str | None, error: float | None = None
) -> list[str]:
    """One row's estimate, standard error and interval. The error, if given, sets the digits."""

    def shown(value: float) -> str:
        if math.isnan(value):
            return "(not found)"
        return _to_precision_of(value, error) if error else _five_figures(value)

    low, high = map(shown, ends)
    intervals = {None: f"{low} to {high}", "lower": f"at least {low}", "upper": f"at most {high}"}
    return [shown(estimate), shown(error) if error else "", intervals[side]]


def _five_figures(value: float) -> str:
    return f"{value:.0f}" if 1e4 < abs(value) < 1e12 else f"{value:.5g}"


def _to_precision_of(value: float, error: float) -> str:
    """`value` down to the fourth significant digit of its standard error."""
    if not math.isfinite(value):
        return str(value)
    decimals = 3 - math.floor(math.log10(error))
    if -6 <= decimals <= 10 and abs(value) < 1e15:
        return f"{value:.{max(decimals, 0)}f}"
    decimals_of_mantissa = decimals + math.floor(math.log10(abs(value) or error))
    return f"{value:.{min(max(decimals_of_mantissa, 0), 15)}e}"


def _on_correlations(report: Report) -> list[str]:
    lines = []
    test = report.independence
    if test:
        lines.append(
            f"test of independence: r = {test.correlation:.4f}, "
            f"F(1, {test.df}) = {test.statistic:.4g}, p = {test.p_value:.3g}"
        )
    if report.uncorrected_correlations:
        each = [f"{name} = {r:.4f}" for name, r in report.uncorrected_correlations.items()]
        lines.append(f"uncorrected, among the selected: {', '.join(each)}")
    return lines
