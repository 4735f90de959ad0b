"""How a method refuses, or warns."""

import inspect
import traceback
import warnings


class InputError(ValueError):
    """The input breaks a rule: NaN, a value outside its limits, too few rows, and so on.

    Parameters
    ----------
    cause : str
        What is wrong. It is kept as an attribute.
    index : int, optional
        The offending observation, counted from 0. It is kept as an attribute.

    Examples
    --------
    >>> from truncens import InputError, fit_truncated
    >>> try:
    ...     fit_truncated([3, 4, -1, 5], lower=0)
    ... except InputError as error:
    ...     print(error.index)
    2
    """

    def __init__(self, cause: str, index: int | None = None) -> None:
        super().__init__(cause if index is None else f"at index {index}: {cause}")
        self.cause = cause
        self.index = index


class NoEstimateError(InputError):
    """The input is valid, but its likelihood has no maximum at finite parameters.

    The message says why. This is a kind of `InputError`.

    Examples
    --------
    >>> from truncens import NoEstimateError, fit_censored
    >>> try:
    ...     fit_censored(["<1", "<1", "<2"])
    ... except NoEstimateError as error:
    ...     print(str(error).split(",")[0])
    no finite estimate exists: every value is censored on the left
    """


class TooFewRowsError(InputError):
    """There are fewer units than the model needs."""


class DataWarning(UserWarning):
    """The fit went ahead, but something may make it the wrong one.

    It tells of doubtful input, such as rounded values that pile up on a limit of truncation, or
    pandas columns whose indexes are in different orders. It
    also says when a limit is not by the method asked for, or was not found and is NaN.

    Examples
    --------
    To stop at any such doubt:

    >>> import warnings
    >>> from truncens import DataWarning, fit_censored
    >>> with warnings.catch_warnings(action="error", category=DataWarning):
    ...     fit = fit_censored(["<2", 3, 4, 6])
    """


class DoubtfulValuesWarning(DataWarning):
    """A warning from `truncens.suspicions`. The command gives these in its own words instead."""


def warn(text: str, category: type[DataWarning] = DataWarning) -> None:
    """Issues a warning at the line of the user's own code that called into this package."""
    # Search the whole stack, since numpy's decorators put frames of their own among ours.
    outermost = 1
    for level, (frame, _) in enumerate(traceback.walk_stack(inspect.currentframe()), start=1):
        if frame.f_globals.get("__name__", "").startswith("truncens."):
            outermost = level
    warnings.warn(text, category, stacklevel=outermost + 1)
