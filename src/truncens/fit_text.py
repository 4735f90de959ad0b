"""Words a fit's report as a short table for people, with what they must know about its limits."""

import math

from truncens import text_tables
from truncens.intervals import scales
from truncens.intervals.adjusted import AT_FAILURE, FIXED
from truncens.results import QUANTILE, Report

_CENSORING = {FIXED: "its limits were set in advance", AT_FAILURE: "observed values set its limits"}


def summary(report: Report) -> str:
    """The whole text of `Fit.summary`."""
    lines = [f"{report.model}; n = {report.n:,}"]
    if report.units:
        lines.append(f"Read: {text_tables.units(report.units)}.")
    lines += ["The estimates describe the parent population, not the observed sample.", ""]
    lines += [*_table(report), ""]
    lines += _on_correlations(report)
    lines += on_tolerance_limits(report)
    lines += _on_reliability(report)
    lines.append(f"log-likelihood {report.log_likelihood:.4f}")
    return "\n".join(lines)


def _table(report: Report) -> list[str]:
    """The quantities that people would quote come first, and the parameters after them."""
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
    return text_tables.aligned([headings, *([label, *cells] for label, cells in rows.items())])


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


def on_tolerance_limits(report: Report) -> list[str]:
    """Says which one-sided limit on a quantile has the confidence of a tolerance limit."""
    _, method, side, quantiles, *_ = report.request
    if not (side and quantiles):
        return []
    if report.tolerance_limits is None:
        return [f"The {side} limit on a quantile may have less confidence than is stated."]
    if method == "adjusted":
        return [f"The {side} limit on a quantile is a tolerance limit."]
    return [
        f"For a tolerance limit on the {text_tables.label(QUANTILE, p)}, use the adjusted "
        f"{side} limit, {limit:.5g}."
        for p, limit in zip(quantiles, report.tolerance_limits, strict=True)
    ]


def _on_reliability(report: Report) -> list[str]:
    lines = []
    if report.censoring:
        meaning = _CENSORING[report.censoring]
        lines.append(f"The adjustment took the censoring to be {report.censoring}: {meaning}.")
    if report.better_method:
        lines.append(
            "In so small a sample Wald intervals may cover too seldom; "
            f"prefer {report.better_method} ones."
        )
    if report.too_few_uncensored is not None:
        lines.append(
            f"With only {report.too_few_uncensored} value(s) not censored, no method's limits hold "
            "their level. Take these as rough."
        )
    return lines
