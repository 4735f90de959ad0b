"""Passes the columns of a file to the library's fit, once for each group."""

from argparse import Namespace
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from truncens import marks
from truncens.censored.fit import fit_censored
from truncens.cli import output
from truncens.concomitant.fit import fit_concomitant
from truncens.errors import InputError
from truncens.fit import Fit
from truncens.groups import fit_groups
from truncens.numerics.arrays import Array
from truncens.readers.problems import FileError
from truncens.readers.table import Table
from truncens.selected.fit import fit_selected
from truncens.truncated.fit import fit_truncated


class _Call(NamedTuple):
    """One of the library's fits, and the keyword arguments for it."""

    function: Callable[..., Fit]
    arguments: dict[str, Any]


def fit_table(table: Table, options: Namespace) -> output.Fits:
    """Returns the fit of each group by its label, which is () if there are no groups.

    The library knows a bad observation only by its index, so its error is raised again as a
    FileError that has the row's number in the file.
    """
    call = _call_for_model(table.columns, options)
    try:
        if table.labels:
            return _fit_each_group(call, table)
        return {(): call.function(**call.arguments)}
    except InputError as error:
        row = None if error.index is None else table.row_numbers[error.index]
        raise FileError(error.cause, row) from None


def _fit_each_group(call: _Call, table: Table) -> output.Fits:
    """Returns each group's fit or the reason why it has none, provided that some group has one."""
    results = list(fit_groups(call.function, table.columns["group"], **call.arguments).values())
    if not any(isinstance(result, Fit) for result in results):
        label = output.label(table.labels[0])
        raise InputError(f"no group has an estimate. For {label!r}: {results[0]}")
    return dict(zip(table.labels, results, strict=True))


def _call_for_model(columns: dict[str, Array], options: Namespace) -> _Call:
    """Returns the library's fit for the chosen model, with its arguments."""
    if options.model == "selected":
        return _selected(columns, options)
    if options.model == "concomitant":
        return _concomitant(columns, options)
    if options.model == "censored":
        below = columns.get("truncated_below")
        above = columns.get("truncated_above")
        return _censored(columns, options, below, above)
    is_all_observed = "status" in columns and (columns["status"] == marks.OBSERVED).all()
    if is_all_observed and "removed" not in columns:
        return _truncated(columns, options)
    # The sample is truncated, but it also has censored values or intervals.
    return _censored(columns, options, options.lower, options.upper)


def _selected(columns: dict[str, Array], options: Namespace) -> _Call:
    scores = [columns[role] for role in options.roles if role in columns]
    arguments = {
        "scores": np.column_stack(scores),
        "cuts": options.cuts,
        "sum_cut": options.sum_cut,
        "applicant_sd": options.applicant_sd,
    }
    return _Call(fit_selected, arguments)


def _concomitant(columns: dict[str, Array], options: Namespace) -> _Call:
    arguments = {
        "y": columns["y"],
        "x": columns["x"],
        "n": options.n,
        "method": options.method,
        "largest": options.largest,
    }
    return _Call(fit_concomitant, arguments)


def _truncated(columns: dict[str, Array], options: Namespace) -> _Call:
    arguments = {
        "values": columns["value"],
        "counts": columns.get("count"),
        "log": options.log,
        "lower": options.lower,
        "upper": options.upper,
    }
    return _Call(fit_truncated, arguments)


def _censored(
    columns: dict[str, Array],
    options: Namespace,
    truncated_below: Array | float | None,
    truncated_above: Array | float | None,
) -> _Call:
    is_truncated = truncated_below is not None or truncated_above is not None
    arguments = {
        "values": columns.get("value"),
        "counts": columns.get("count"),
        "log": options.log,
        "status": columns.get("status"),
        "lower": columns.get("lower"),
        "upper": columns.get("upper"),
        "removed": columns.get("removed"),
        "censoring": options.censoring,
        "truncation": (truncated_below, truncated_above) if is_truncated else None,
    }
    return _Call(fit_censored, arguments)
