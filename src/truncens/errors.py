"""How a method refuses, or warns."""


class InputError(ValueError):
    """The input breaks a rule. `index` is the offending observation, from 0, if there is one."""

    def __init__(self, cause: str, index: int | None = None) -> None:
        super().__init__(cause if index is None else f"at index {index}: {cause}")
        self.cause = cause
        self.index = index


class NoEstimateError(InputError):
    """The input is valid, but its likelihood has no maximum at finite parameters."""


class TooFewRowsError(InputError):
    """There are fewer units than the model needs."""


class DataWarning(UserWarning):
    """The fit went ahead, but something in the input may make it the wrong one."""
