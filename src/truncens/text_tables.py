"""Pieces of text that the summaries of fits and of plans share."""

from collections.abc import Mapping

from truncens.results import QUANTILE

_KINDS = {"left": "left-censored", "right": "right-censored", "interval": "interval-censored"}


def label(kind: str, argument: float | str | None) -> str:
    """The name of a quantity, such as "mean", "10% quantile" or "fraction below 5"."""
    if argument is None:
        return kind
    if kind == QUANTILE:
        return f"{100 * float(argument):.10g}% {kind}"
    return f"{kind} {float(argument):.10g}"


def aligned(rows: list[list[str]]) -> list[str]:
    """The lines of a table whose columns are aligned on the right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.rjust, row, widths)) for row in rows]


def units(counts: Mapping[str, float]) -> str:
    """Counts of units by kind, such as "5 exact, 3 right-censored"."""
    return ", ".join(f"{count:,} {_KINDS.get(kind, kind)}" for kind, count in counts.items())
