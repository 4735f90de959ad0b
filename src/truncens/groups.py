"""One fit for each group of rows."""

import inspect
from collections.abc import Callable, Hashable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from truncens import checks, marks
from truncens.errors import InputError, NoEstimateError, TooFewRowsError
from truncens.fit import Fit
from truncens.numerics.arrays import Array

# The arguments that are split, when they have an entry for each row.
_BY_ROW = ("values", "status", "counts", "lower", "upper", "scores", "y", "x")


def fit_groups(
    fit: Callable[..., Fit], groups: ArrayLike, /, *arguments: Any, **options: Any
) -> dict[Hashable, Fit | InputError]:
    """Calls one of the four fits on each group's rows, in order of first appearance.

    `groups` has a label for each row, or several columns of them, which make tuples. The other
    arguments are the fit's own. A group with no estimate, or too few rows, gets its error in place
    of a fit. A bad row stops them all.

    >>> from truncens import fit_censored
    >>> fits = fit_groups(fit_censored, list("aaaabb"), ["<0.5", 0.8, 1.1, 1.6, "<10", "<10"])
    >>> round(fits["a"].estimates["mu"], 4), type(fits["b"]).__name__
    (0.9272, 'NoEstimateError')
    """
    given = inspect.signature(fit).bind(*arguments, **options).arguments
    labels, missing = _labels(groups, given)
    if labels.ndim != 1 or not len(labels):
        raise InputError("groups must hold one label for each row")
    checks.refuse_first(missing, lambda _: "the group is missing (NaN)")
    checks.same_order(groups=groups, **{name: given.get(name) for name in _BY_ROW})
    if not any(np.ndim(given.get(name, 0)) for name in _BY_ROW):
        raise InputError("groups need the rows themselves, as lists, arrays or columns")
    columns = {name: _column(name, given[name], labels) for name in _BY_ROW if name in given}
    window = [_column("truncation", limit, labels) for limit in given.get("truncation") or ()]
    names, places = marks.levels(labels)
    members = np.split(np.argsort(places, kind="stable"), np.bincount(places).cumsum()[:-1])
    fits: dict[Hashable, Fit | InputError] = {}
    for label, rows in zip(names, members, strict=True):
        own = {name: _part(column, rows) for name, column in columns.items()}
        own |= {"truncation": tuple(_part(limit, rows) for limit in window)} if window else {}
        try:
            fits[label] = fit(**given | own)
        except InputError as error:
            if error.index is not None:
                raise InputError(error.cause, int(rows[error.index])) from None
            if not isinstance(error, NoEstimateError | TooFewRowsError):
                raise
            fits[label] = error
    return fits


def _labels(groups: Any, given: dict[str, Any]) -> tuple[Array, Array]:
    """Each row's label, and whether it is missing. A list may hold columns, or each row's tuple."""
    labels, missing = np.asarray(groups, object), checks.missing(groups)
    if labels.ndim != 2:
        return labels, missing
    rows = next((len(given[name]) for name in _BY_ROW if np.ndim(given.get(name, 0))), 0)
    is_columns = isinstance(groups, list | tuple) and labels.shape[1] == rows
    if is_columns and not (len(labels) == rows and isinstance(groups[0], tuple)):
        labels, missing = labels.T, missing.T
    return np.fromiter(map(tuple, labels), object), np.asarray(missing.any(axis=1))


def _column(name: str, values: Any, labels: Array) -> Any:
    if not np.ndim(values):
        return values
    column = np.asarray(values)
    if column.dtype == object and hasattr(values, "isna"):
        column = np.where(values.isna(), np.nan, column)
    checks.same_length(groups=labels, **{name: column})
    return column


def _part(column: Any, rows: Array) -> Any:
    return column[rows] if np.ndim(column) else column
