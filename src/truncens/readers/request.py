"""What a user has said about a file, and which columns each kind of fit needs."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from truncens.readers.problems import as_typed

# A form is one set of columns that would do for a fit, as the heading of each role.
Form = dict[str, str]


class _Needs(NamedTuple):
    alternatives: list[list[str]]  # any one of these sets of roles would do
    optional: list[str]


_ONE_VARIABLE = _Needs(
    [["value"], ["lower", "upper"]], optional=["status", "count", "limit", "removed"]
)
_NEEDS_OF_FIT = {
    "truncated": _ONE_VARIABLE,
    "censored": _ONE_VARIABLE,
    "selected": _Needs([["x1", "x2"]], optional=["x3"]),
    "concomitant": _Needs([["y", "x"]], optional=[]),
}
# The roles that hold the sample's measurements, as opposed to its flags, counts and limits.
MEASURED_ROLES = ("value", "lower", "upper", "x1", "x2", "x3", "y", "x")
SKIP = "skip"  # the meaning, in --read-as, that leaves a row out

# 5, -0.5, .5, 1e3 or inf
_NUMBER = re.compile(r"[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf)", re.IGNORECASE)
# The end of 1.0 or 2,00
_ZERO_DECIMALS = re.compile(r"(?<=\d)[.,]0+$")


@dataclass(frozen=True)
class Request:
    """The options of `truncens fit` that bear on how the file is read."""

    fit: str  # "truncated", "censored", "selected" or "concomitant"
    renamed: dict[str, str] = field(default_factory=dict)  # the user's heading for a role
    limits: dict[str, str] = field(default_factory=dict)  # a number or a heading, by role
    by: tuple[str, ...] = ()  # the headings of the groups
    status_codes: dict[str, str] | None = None  # the status that each flag means
    ignored: tuple[str, ...] = ()  # headings
    decimal: str | None = None  # "point" or "comma"
    header_row: int | None = None  # a row number, or 0 if there is no header
    skipped_rows: tuple[int, ...] = ()  # row numbers
    read_as: dict[str, str] = field(default_factory=dict)  # what each word in a value's cell means
    cuts: dict[str, list[float]] = field(default_factory=dict)  # by option, such as "--lower"

    @property
    def is_univariate(self) -> bool:
        return self.fit in ("truncated", "censored")

    @property
    def optional_roles(self) -> list[str]:
        return _NEEDS_OF_FIT[self.fit].optional

    def forms(self) -> list[Form]:
        """Returns each set of columns that would do for the fit and agrees with the options.

        A form that needs an ignored column is dropped, unless that would leave none.
        """
        forms = []
        for roles in _NEEDS_OF_FIT[self.fit].alternatives:
            if self.renamed.keys() <= {*roles, *self.optional_roles}:
                forms.append({role: normalise(self.renamed.get(role, role)) for role in roles})
        ignored = set(map(normalise, self.ignored))
        return [form for form in forms if ignored.isdisjoint(form.values())] or forms

    def forms_among(self, headings: list[str]) -> list[Form]:
        """Returns the forms whose columns are all among these headings."""
        present = set(map(normalise, headings))
        forms = self.forms()
        found = [form for form in forms if present.issuperset(form.values())]
        accepts_ends = {"lower": "lower", "upper": "upper"} in forms
        if not found and accepts_ends and present >= {"left", "right"}:
            return [{"lower": "left", "upper": "right"}]  # as R's users call the ends
        if self.fit == "truncated":
            # Beside truncated values, lower and upper are the limits of truncation.
            return found[:1]
        return found


def normalise(text: str) -> str:
    """Returns a heading or an entry as it is compared: in lower case, with single spaces."""
    return " ".join(as_typed(text).casefold().split())


def as_code(entry: str) -> str:
    """Returns an entry as codes are compared: normalised, and with 1.0 the same as 1."""
    return _ZERO_DECIMALS.sub("", normalise(entry))


def is_number(argument: str) -> bool:
    """Returns whether an option's argument is a number, and so not the name of a column."""
    return bool(_NUMBER.fullmatch(argument))
