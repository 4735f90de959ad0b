"""A fit, or one for each group, as text, JSON or CSV."""

import csv
import io
import json
import math
import re
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from warnings import catch_warnings, simplefilter, warn

import numpy as np

from truncens import fit_text
from truncens.errors import DataWarning, InputError
from truncens.fit import Fit
from truncens.results import (
    COLUMNS,
    FRACTION_ABOVE,
    FRACTION_BELOW,
    QUANTILE,
    Estimate,
    Report,
    Request,
    row_without_fit,
)

Group = tuple[str, ...]  # a label from each column of --by, so it is empty without that option
Fits = dict[Group, Fit | InputError]

_JSON_KEYS = {
    QUANTILE: "quantiles",
    FRACTION_BELOW: "fractions_below",
    FRACTION_ABOVE: "fractions_above",
}
# A part of a label that holds a lone slash, or starts with a quotation mark.
_LIKE_A_JOIN = re.compile(r'(^| )/( |$)|^"')


def as_json(result: dict[str, Any]) -> str:
    return json.dumps(result, indent=2, default=np.ndarray.tolist, allow_nan=False)


@contextmanager
def heeding(messages: list[str]) -> Iterator[None]:
    """Collects the library's warnings within the block, and adds each to `messages` once.

    Those about doubtful values are of a subclass, and are left out. The readers have given them.
    """
    with catch_warnings(record=True) as caught:
        simplefilter("always", DataWarning)
        yield
    messages += dict.fromkeys(str(w.message) for w in caught if w.category is DataWarning)


def render(fits: Fits, options: Namespace, warnings: list[str]) -> str:
    """The command's standard output, in the form that the options ask for."""
    if options.csv:
        return _csv(fits, options)
    if options.json:
        return _json(fits, options, warnings)
    return _text(fits, options)


def label(group: Group) -> str:
    """The parts joined by " / ". A part that could be taken for a join is quoted."""
    if len(group) == 1:
        return group[0]
    return " / ".join(
        json.dumps(part, ensure_ascii=False) if _LIKE_A_JOIN.search(part) else part
        for part in group
    )


def title(group: Group, options: Namespace) -> str:
    """Such as "site = 'A'", or nothing if there are no groups."""
    return f"{' / '.join(options.by)} = {label(group)!r}" if group else ""


def _report(fit: Fit, options: Namespace) -> Report:
    request = Request(
        level=options.level,
        method=options.interval,
        side=options.side,
        quantiles=options.quantile,
        fractions_below=options.fraction_below,
        fractions_above=options.fraction_above,
    )
    return fit._report(request)


def _note_tolerance_limits(report: Report) -> None:
    """Someone who sends the output to a file should still see this caution on the screen."""
    for caution in report.cautions:
        if "quantile" in caution:
            warn(caution, DataWarning, stacklevel=1)


def _text(fits: Fits, options: Namespace) -> str:
    blocks = []
    for group, fit in fits.items():
        if isinstance(fit, InputError):
            body = f"No fit: {fit}"
        else:
            body = fit_text.summary(_report(fit, options))
        blocks.append(f"{title(group, options)}\n{body}".lstrip())
    return "\n\n".join(blocks)


def _csv(fits: Fits, options: Namespace) -> str:
    lines = [_csv_line([*map(_not_a_formula, options.by), *COLUMNS])]
    for group, fit in fits.items():
        if isinstance(fit, InputError):
            warn(f"no fit for {title(group, options)}: {fit}", DataWarning, stacklevel=1)
            rows = [row_without_fit(fit)]
        else:
            report = _report(fit, options)
            _note_tolerance_limits(report)
            rows = report.rows()
        for row in rows:
            cells = [_finite(x) if isinstance(x, float) else x for x in row.values()]
            lines.append(_csv_line([*map(_not_a_formula, group), *cells]))
    return "\n".join(lines)


def _csv_line(cells: list[Any]) -> str:
    """The writer quotes a carriage return only if its own lines end with one."""
    line = io.StringIO()
    csv.writer(line).writerow(cells)
    return line.getvalue().removesuffix("\r\n")


def _not_a_formula(text: str) -> str:
    """After an apostrophe, a spreadsheet takes no label for a formula."""
    return f"'{text}" if text.startswith(tuple("=+-@'")) else text


def _json(fits: Fits, options: Namespace, warnings: list[str]) -> str:
    if () in fits:
        result = _json_of_fit(fits[()], options)
    else:
        result = {"groups": {label(group): _json_of_fit(x, options) for group, x in fits.items()}}
    return as_json(result | {"warnings": warnings})


def _json_of_fit(fit: Fit | InputError, options: Namespace) -> dict[str, Any]:
    if isinstance(fit, InputError):
        return {"error": str(fit)}
    report = _report(fit, options)
    _note_tolerance_limits(report)
    intervals = {name: [*map(_finite, ends)] for name, ends in report.intervals.items()}
    result: dict[str, Any] = {
        "model": fit.model,
        "describes": "the parent population",
        "n": fit.n,
        "units": fit.units,
        "estimates": fit.estimates,
        "standard_errors": fit.standard_errors,
        "covariance": fit.covariance,
        "level": options.level,
        "interval": report.method,
        "side": options.side,
        "confidence_intervals": intervals,
        "log_likelihood": fit.log_likelihood,
    }
    if report.censoring:
        result["censoring"] = report.censoring
    for kind, argument, estimate in report.derived:
        if argument is None:
            result[kind] = _json_of_estimate(estimate)
        else:
            result.setdefault(_JSON_KEYS[kind], {})[argument] = _json_of_estimate(estimate)
    if fit.uncorrected_correlations:
        result["uncorrected_correlations"] = fit.uncorrected_correlations
    if fit.independence:
        result["independence"] = fit.independence._asdict()
    return result | {"cautions": report.cautions}


def _json_of_estimate(estimate: Estimate) -> dict[str, Any]:
    return {"estimate": _finite(estimate.estimate), "interval": [*map(_finite, estimate.interval)]}


def _finite(x: float) -> float | None:
    return x if math.isfinite(x) else None  # JSON has no infinity
