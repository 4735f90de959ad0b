"""What `fit`, `power` and `order-stats` print."""

import json
import math
import sys
from argparse import Namespace
from typing import Any

import numpy as np

from truncens import checks, rank_moments
from truncens.censored import fit_censored
from truncens.concomitant import fit_concomitant
from truncens.errors import InputError
from truncens.fit import Fit
from truncens.linear_exponential_ranks import order_statistics
from truncens.numerics.arrays import Array
from truncens.power import independence_power
from truncens.readers.source import FileError
from truncens.readers.table import read_table
from truncens.selected import fit_selected
from truncens.truncated import fit_truncated


def _fit(options: Namespace) -> str:
    checks.probability("--level", options.level)
    name = "standard input" if options.file == "-" else options.file
    given = {column: getattr(options, f"{column}_column") for column in options.columns}
    renamed = {column: heading for column, heading in given.items() if heading is not None}
    try:
        table = read_table(options.file, options.model, renamed, options.decimal, options.sheet)
        try:
            fit = _estimate(options, table.columns)
        except InputError as error:
            row = None if error.index is None else table.row_numbers[error.index]
            raise FileError(error.cause, row) from None
    except FileError as error:
        raise InputError(f"{name}{f', row {error.row}' if error.row else ''}: {error}") from None
    if options.json:
        text = _fit_as_json(fit, options.level, options.interval)
    else:
        text = fit.summary(options.level, options.interval)
    if options.plot is not None:
        from truncens.plots.fits import save_plot  # loads matplotlib

        save_plot(options, table.columns, fit)
    for note in table.notes:
        print(f"truncens: note: {name}: {note}", file=sys.stderr)
    return text


def _estimate(options: Namespace, data: dict[str, Array]) -> Fit:
    if options.model == "truncated":
        return fit_truncated(data["value"], options.lower, options.upper)
    if options.model == "censored":
        values, status, counts, lower, upper = map(data.get, options.columns)
        return fit_censored(values, status, counts, lower=lower, upper=upper)
    if options.model == "selected":
        scores = np.column_stack([data[name] for name in options.columns if name in data])
        return fit_selected(scores, cuts=options.cuts, sum_cut=options.sum_cut)
    return fit_concomitant(data["y"], data["x"], options.n, options.method)


def _fit_as_json(fit: Fit, level: float, method: str) -> str:
    intervals = {
        name: [end if math.isfinite(end) else None for end in ends]  # JSON has no infinity
        for name, ends in fit.confidence_intervals(level, method).items()
    }
    result = {
        "model": fit.model,
        "describes": "the parent population",
        "n": fit.n,
        "estimates": fit.estimates,
        "standard_errors": fit.standard_errors,
        "covariance": fit.covariance,
        "level": level,
        "interval": method,
        "confidence_intervals": intervals,
        "log_likelihood": fit.log_likelihood,
    }
    if fit.independence:
        result["independence"] = fit.independence._asdict()
    return _json(result)


def _json(result: dict[str, Any]) -> str:
    return json.dumps(result, indent=2, default=np.ndarray.tolist, allow_nan=False)


def _power(options: Namespace) -> str:
    power = independence_power(options.n, options.k, options.rho, options.alpha)
    if options.json:
        return _json(power._asdict())
    return (
        f"Power of the two-sided test of independence at level {options.alpha:g}\n"
        f"from the {options.k:,} smallest y of {options.n:,}, when rho = {options.rho:g}\n\n"
        f"exact                     {power.exact:.4f}\n"
        f"one-moment approximation  {power.one_moment:.4f}\n"
        f"two-moment approximation  {power.two_moment:.4f}"
    )


def _order_stats(options: Namespace) -> str:
    result = order_statistics(options.n, options.lam, options.nu, options.q, options.p)
    if result.covariance is None:
        limit = rank_moments.MAX_COVARIANCE_N
        print(f"truncens: note: covariances are given for n up to {limit}", file=sys.stderr)
    if options.json:
        return _json(result._asdict())
    columns = {"mean": result.means}
    if result.covariance is not None:
        columns["sd"] = np.sqrt(result.covariance.diagonal())
    columns |= {
        f"{level:.0%} point": result.percentage_points[level] for level in (0.05, 0.5, 0.95)
    }
    lines = [f"{'rank':>6}" + "".join(f"{name:>13}" for name in columns)]
    for rank, row in enumerate(zip(*columns.values(), strict=True), 1):
        lines.append(f"{rank:>6}" + "".join(f"{value:>#13.6g}" for value in row))
    return "\n".join(lines)


COMMANDS = {"fit": _fit, "power": _power, "order-stats": _order_stats}
