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

from truncens.errors import DataWarning, InputError
from truncens.fit import DERIVED, Estimate, Fit

Fits = dict[tuple[str, ...], Fit | InputError]  # by a label from each column of --by
_PLURALS = dict(zip(DERIVED, ("quantiles", "fractions_below", "fractions_above"), strict=True))


def as_json(result: dict[str, Any]) -> str:
    return json.dumps(result, indent=2, default=np.ndarray.tolist, allow_nan=False)


@contextmanager
def heeding(messages: list[str]) -> Iterator[None]:
    """Adds the library's own warnings to `messages`."""
    with catch_warnings(record=True) as caught:
        simplefilter("always", DataWarning)
        yield
    messages += dict.fromkeys(str(w.message) for w in caught if w.category is DataWarning)


def render(fits: Fits, options: Namespace, warnings: list[str]) -> str:
    if options.csv:
        return _csv(fits, options)
    if options.json:
        fields = {label(parts): _fields(fit, options) for parts, fit in fits.items()}
        return as_json((fields[""] if () in fits else {"groups": fields}) | {"warnings": warnings})
    return "\n\n".join(
        f"{title(parts, options)}\n{_text(fit, options)}".lstrip() for parts, fit in fits.items()
    )


def label(parts: tuple[str, ...]) -> str:
    """A part that could blur the joins is quoted, so that different groups never share a label."""
    blurs = re.compile(r'(^| )/( |$)|^"' if len(parts) > 1 else "$^")
    return " / ".join(json.dumps(p, ensure_ascii=False) if blurs.search(p) else p for p in parts)


def title(parts: tuple[str, ...], options: Namespace) -> str:
    return f"{' / '.join(options.by)} = {label(parts)!r}" if parts else ""


def _csv(fits: Fits, options: Namespace) -> str:
    columns = ["quantity", "estimate", "lower", "upper", "n", "censored"]
    rows: list[list[Any]] = [[*map(_inert, options.by), *columns]]
    asked = options.level, options.interval, options.side
    for parts, fit in fits.items():
        if isinstance(fit, InputError):
            warn(f"no fit for {title(parts, options)}: {fit}", DataWarning, stacklevel=1)
            found = [dict.fromkeys(columns) | {"quantity": "no fit"}]
        else:
            found = fit.table(*asked, *_wanted(options))
            _note_tolerance_limits(fit, options)
        for row in found:
            cells = (_finite(x) if isinstance(x, float) else x for x in row.values())
            rows.append([*map(_inert, parts), *cells])
    return "\n".join(map(_csv_line, rows))


def _csv_line(row: list[Any]) -> str:
    """The writer quotes a carriage return only if its own lines end with one."""
    csv.writer(text := io.StringIO()).writerow(row)
    return text.getvalue().removesuffix("\r\n")


def _note_tolerance_limits(fit: Fit, options: Namespace) -> None:
    asked = options.level, options.interval, options.side, [*map(float, options.quantile)]
    for remark in fit._tolerance_limits(*asked) if options.interval != "adjusted" else ():
        warn(remark, DataWarning, stacklevel=1)


def _inert(text: str) -> str:
    """After an apostrophe, a spreadsheet takes no label for a formula."""
    return f"'{text}" if text.startswith(tuple("=+-@'")) else text


def _wanted(options: Namespace) -> tuple[list[str], ...]:
    return options.quantile, options.fraction_below, options.fraction_above


def _text(fit: Fit | InputError, options: Namespace) -> str:
    if isinstance(fit, InputError):
        return f"No fit: {fit}"
    asked = options.level, options.interval, options.side
    return fit.summary(*asked, *([*map(float, typed)] for typed in _wanted(options)))


def _fields(fit: Fit | InputError, options: Namespace) -> dict[str, Any]:
    if isinstance(fit, InputError):
        return {"error": str(fit)}
    asked = options.level, options.interval, options.side
    intervals = fit.confidence_intervals(*asked)
    used = fit._limits(options.interval)
    result = {
        "model": fit.model,
        "describes": "the parent population",
        "n": fit.n,
        "units": fit.units,
        "estimates": fit.estimates,
        "standard_errors": fit.standard_errors,
        "covariance": fit.covariance,
        "level": options.level,
        "interval": used.method,
        "side": options.side,
        "confidence_intervals": {name: [*map(_finite, ends)] for name, ends in intervals.items()},
        "log_likelihood": fit.log_likelihood,
    }
    if used.censoring:
        result["censoring"] = used.censoring
    _note_tolerance_limits(fit, options)
    for kind, x, estimate in fit._quantities(asked, *_wanted(options)):
        if x is None:
            result[kind] = _pair(estimate)
        else:
            result.setdefault(_PLURALS[kind], {})[x] = _pair(estimate)
    if fit.uncorrected_correlations:
        result["uncorrected_correlations"] = fit.uncorrected_correlations
    if fit.independence:
        result["independence"] = fit.independence._asdict()
    return result


def _pair(estimate: Estimate) -> dict[str, Any]:
    return {"estimate": _finite(estimate.estimate), "interval": [*map(_finite, estimate.interval)]}


def _finite(x: float) -> float | None:
    return x if math.isfinite(x) else None  # JSON has no infinity
