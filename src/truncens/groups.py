"""One fit for each group of rows."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Hashable, Iterable
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from truncens import checks, fit_html, marks
from truncens.errors import InputError, NoEstimateError, TooFewRowsError
from truncens.fit import Fit
from truncens.named_columns import axis_labels, in_named_order
from truncens.numerics.arrays import Array
from truncens.results import DEFAULT_REQUEST, row_without_fit

# The arguments that are split among the groups, when they have an entry for each row.
_BY_ROW = ("values", "status", "counts", "removed", "lower", "upper", "scores", "y", "x")

Arguments = dict[str, Any]  # of a fit, by name


class GroupFits(dict[Hashable, Fit | InputError]):
    """What `fit_groups` returns: a dictionary of each group's `Fit`, or of its error.

    A notebook shows it as a table.

    Examples
    --------
    >>> from truncens import fit_censored, fit_groups
    >>> fits = fit_groups(fit_censored, list("aaaabb"), ["<0.5", 0.8, 1.1, 1.6, "<10", "<10"])
    >>> list(fits)
    ['a', 'b']
    """

    def table(
        self,
        level: float = 0.95,
        method: str = "wald",
        side: str | None = None,
        quantiles: float | Iterable[float] = (),
        fractions_below: float | Iterable[float] = (),
        fractions_above: float | Iterable[float] = (),
    ) -> list[dict[str, Any]]:
        """The rows of every group's `Fit.table`, as `pandas.DataFrame` takes them.

        Parameters
        ----------
        level, method, side, quantiles, fractions_below, fractions_above
            As for `Fit.table`.

        Returns
        -------
        list of dict
            Each starts with the key `group`. A group with no estimate has one row, whose
            `quantity` is "no fit", and whose `cautions` give the reason.

        Examples
        --------
        >>> from truncens import fit_censored, fit_groups
        >>> fits = fit_groups(fit_censored, list("aaaabb"), ["<0.5", 0.8, 1.1, 1.6, "<10", "<10"])
        >>> [(row["group"], row["quantity"]) for row in fits.table()]
        [('a', 'mu'), ('a', 'sigma'), ('b', 'no fit')]
        """
        wanted = [*map(checks.one_or_more, (quantiles, fractions_below, fractions_above))]
        rows = []
        for group, fit in self.items():
            if isinstance(fit, Fit):
                own = fit.table(level, method, side, *wanted)
            else:
                own = [row_without_fit(fit)]
            rows += [{"group": group} | row for row in own]
        return rows

    def _repr_html_(self) -> str:
        return fit_html.of_groups(
            {
                group: fit._report(DEFAULT_REQUEST) if isinstance(fit, Fit) else fit
                for group, fit in self.items()
            }
        )


def fit_groups(
    fit: Callable[..., Fit], groups: ArrayLike, /, *arguments: Any, **options: Any
) -> GroupFits:
    """Fit each group of rows separately, such as each site or each batch.

    Parameters
    ----------
    fit : function
        `fit_truncated`, `fit_censored`, `fit_selected` or `fit_concomitant`.
    groups : array_like
        A label for each row. It may also be several columns of labels, which then make tuples.
    *arguments, **options
        The fit's own arguments. Those with an entry for each row, such as `values`, `status` and
        `counts`, are split among the groups. Every group gets any other unchanged: so the `n` of
        `fit_concomitant` is the size of each group, and not their total.

    Returns
    -------
    GroupFits
        A dictionary of each group's `Fit`, in order of first appearance. A group with no estimate,
        or with too few rows, has its error in place of a fit.

    Raises
    ------
    InputError
        If any row or option is invalid. Its `index` counts among all the rows.

    Examples
    --------
    >>> from truncens import fit_censored, fit_groups
    >>> fits = fit_groups(fit_censored, list("aaaabb"), ["<0.5", 0.8, 1.1, 1.6, "<10", "<10"])
    >>> round(fits["a"].estimates["mu"], 4), type(fits["b"]).__name__
    (0.9272, 'NoEstimateError')
    """
    given = dict(inspect.signature(fit).bind(*arguments, **options).arguments)
    labels = _labels(groups, given)
    checks.same_order(groups=groups, **{name: given.get(name) for name in _BY_ROW})
    if not _arguments_by_row(given):
        raise InputError("groups need the rows themselves, as lists, arrays or columns")
    if "scores" in given:  # before it loses its names
        given["scores"] = in_named_order(given["scores"])
    names = axis_labels(
        given.get("scores"), value=given.get("values"), y=given.get("y"), x=given.get("x")
    )
    given = _with_arrays(given, labels)

    fits = GroupFits()
    for label, rows in _rows_of_each_group(labels).items():
        try:
            fits[label] = replace(fit(**_for_rows(given, rows)), _labels=names)
        except InputError as error:
            if error.index is not None:
                raise InputError(error.cause, int(rows[error.index])) from None
            if not isinstance(error, NoEstimateError | TooFewRowsError):
                raise
            fits[label] = error
    return fits


def _arguments_by_row(given: Arguments) -> list[str]:
    return [name for name in _BY_ROW if np.ndim(given.get(name, 0)) > 0]


def _labels(groups: Any, given: Arguments) -> Array:
    """Each row's label, which is a tuple if there are several columns of them."""
    checks.refuse_masked("groups", groups)
    labels = np.asarray(groups, object)
    is_missing = checks.is_missing(groups)
    if labels.ndim == 2:
        if _is_list_of_columns(groups, labels, given):
            labels = labels.T
            is_missing = is_missing.T
        labels = np.fromiter(map(tuple, labels), object)
    if labels.ndim != 1 or len(labels) == 0:
        raise InputError("groups must hold one label for each row")
    checks.refuse_first(is_missing, lambda _: "the group is missing (NaN)")
    return labels


def _is_list_of_columns(groups: Any, labels: Array, given: Arguments) -> bool:
    """Whether a nested list is [sites, years], rather than [(site, year), (site, year), …]."""
    by_row = _arguments_by_row(given)
    rows = len(given[by_row[0]]) if by_row else 0
    if not isinstance(groups, list | tuple) or labels.shape[1] != rows:
        return False
    # If the table is square, its shape cannot tell us, and tuples are taken to be rows.
    return not (len(labels) == rows and isinstance(groups[0], tuple))


def _rows_of_each_group(labels: Array) -> dict[Hashable, Array]:
    names, group_of_row = marks.levels(labels)
    ends = np.bincount(group_of_row).cumsum()
    rows = np.split(np.argsort(group_of_row, kind="stable"), ends[:-1])
    return dict(zip(names, rows, strict=True))


def _with_arrays(given: Arguments, labels: Array) -> Arguments:
    """The arguments, with each that has an entry for every row made an array."""
    changed = {name: _array(name, given[name], labels) for name in _arguments_by_row(given)}
    if given.get("truncation"):
        changed["truncation"] = [_array("truncation", end, labels) for end in given["truncation"]]
    return given | changed


def _array(name: str, values: Any, labels: Array) -> Any:
    if np.ndim(values) == 0:
        return values
    checks.refuse_masked(name, values)
    column = np.asarray(values)
    if column.dtype == object and hasattr(values, "isna"):
        column = np.where(values.isna(), np.nan, column)
    checks.same_length(groups=labels, **{name: column})
    return column


def _for_rows(given: Arguments, rows: Array) -> Arguments:
    """The arguments for one group's rows alone."""
    own = {name: given[name][rows] for name in _arguments_by_row(given)}
    if given.get("truncation"):
        own["truncation"] = tuple(end[rows] if np.ndim(end) else end for end in given["truncation"])
    return given | own
