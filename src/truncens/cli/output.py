"""A fit, or one for each group, as text or JSON."""

import json
import math
from argparse import Namespace
from typing import Any

import numpy as np

from truncens.errors import InputError
from truncens.fit import Estimate, Fit

# By label; the only label is None if the rows were not grouped.
Fits = dict[Any, Fit | InputError]


def as_json(result: dict[str, Any]) -> str:
    return json.dumps(result, indent=2, default=np.ndarray.tolist, allow_nan=False)


def render(fits: Fits, options: Namespace, warnings: list[str]) -> str:
    if options.json:
        fields = {label: _fields(fit, options) for label, fit in fits.items()}
        return as_json((fields.get(None) or {"groups": fields}) | {"warnings": warnings})
    return "\n\n".join(
        ("" if label is None else f"{options.by} = {label!r}\n") + _text(fit, options)
        for label, fit in fits.items()
    )


def _text(fit: Fit | InputError, options: Namespace) -> str:
    if isinstance(fit, InputError):
        return f"No fit: {fit}"
    wanted = (options.quantile, options.fraction_below, options.fraction_above)
    asked = options.level, options.interval, options.side
    return fit.summary(*asked, *([*map(float, typed)] for typed in wanted))


def _fields(fit: Fit | InputError, options: Namespace) -> dict[str, Any]:
    if isinstance(fit, InputError):
        return {"error": str(fit)}
    asked = options.level, options.interval, options.side
    intervals = fit.confidence_intervals(*asked)
    result = {
        "model": fit.model,
        "describes": "the parent population",
        "n": fit.n,
        "units": fit.units,
        "estimates": fit.estimates,
        "standard_errors": fit.standard_errors,
        "covariance": fit.covariance,
        "level": options.level,
        "interval": fit._method(options.interval),
        "side": options.side,
        "confidence_intervals": {name: [*map(_finite, ends)] for name, ends in intervals.items()},
        "log_likelihood": fit.log_likelihood,
    }
    if fit.log:
        result |= {"mean": _pair(fit.mean(*asked)), "median": _pair(fit.quantile(0.5, *asked))}
    for key, typed, quantity in (
        ("quantiles", options.quantile, fit.quantile),
        ("fractions_below", options.fraction_below, fit.fraction_below),
        ("fractions_above", options.fraction_above, fit.fraction_above),
    ):
        if typed:
            result[key] = {x: _pair(quantity(float(x), *asked)) for x in typed}
    if fit.independence:
        result["independence"] = fit.independence._asdict()
    return result


def _pair(estimate: Estimate) -> dict[str, Any]:
    return {"estimate": _finite(estimate.estimate), "interval": [*map(_finite, estimate.interval)]}


def _finite(x: float) -> float | None:
    return x if math.isfinite(x) else None  # JSON has no infinity
