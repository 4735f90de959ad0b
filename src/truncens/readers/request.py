"""What a user has said about a file."""

import re
from dataclasses import dataclass, field

from truncens.readers.problems import as_typed

_ONE_VARIABLE = [["value"], ["lower", "upper"]], ["status", "count", "limit"]
# For each fit: the sets of columns that would do, and the optional ones.
COLUMNS = {
    "truncated": _ONE_VARIABLE,
    "censored": _ONE_VARIABLE,
    "selected": ([["x1", "x2"]], ["x3"]),
    "concomitant": ([["y", "x"]], []),
}


@dataclass(frozen=True)
class Request:
    """`renamed` has the user's heading for a role. A limit is a number or a heading."""

    fit: str
    renamed: dict[str, str] = field(default_factory=dict)
    limits: dict[str, str] = field(default_factory=dict)
    by: tuple[str, ...] = ()
    status_codes: dict[str, str] | None = None
    ignored: tuple[str, ...] = ()
    decimal: str | None = None
    header_row: int | None = None
    skipped_rows: tuple[int, ...] = ()
    read_as: dict[str, str] = field(default_factory=dict)
    cuts: dict[str, list[float]] = field(default_factory=dict)  # of selection, by their option

    @property
    def is_univariate(self) -> bool:
        return self.fit in ("truncated", "censored")

    def forms(self) -> list[dict[str, str]]:
        """Each set of columns that would do, as the heading for each role."""
        forms, optional = COLUMNS[self.fit]
        named = [
            {role: plain(self.renamed.get(role, role)) for role in form}
            for form in forms
            if self.renamed.keys() <= {*form, *optional}
        ]
        ignored = set(map(plain, self.ignored))
        return [form for form in named if not ignored & set(form.values())] or named

    def matches(self, headings: list[str]) -> list[dict[str, str]]:
        """The forms that these headings offer. R's users call the ends left and right."""
        names = set(map(plain, headings))
        found = [form for form in self.forms() if names >= set(form.values())]
        if not found and {"lower": "lower", "upper": "upper"} in self.forms():
            return [{"lower": "left", "upper": "right"}] if names >= {"left", "right"} else []
        # Beside truncated values, lower and upper are the gauge.
        return found[:1] if self.fit == "truncated" else found


def plain(heading: str) -> str:
    return " ".join(as_typed(heading).casefold().split())


def as_code(entry: str) -> str:
    """1 and 1.0 are one code."""
    return re.sub(r"(?<=\d)[.,]0+$", "", plain(entry))
