"""A fit as a short table for people."""

import math
from collections.abc import Mapping

# A row's estimate, its standard error if one is shown, and its interval.
Line = tuple[float, float | None, tuple[float, float]]


def table(lines: Mapping[str, Line], level: float, method: str, side: str | None) -> list[str]:
    kind = f"{side} limit" if side else "interval"
    rows = [["parameter", "estimate", "std. error", f"{100 * level:g}% {kind} ({method})"]]
    for name, (value, error, ends) in lines.items():
        estimate, low, high = (
            "(not found)" if math.isnan(x) else _shown(x, error) if error else _figures(x)
            for x in (value, *ends)
        )
        interval = {
            None: f"{low} to {high}",
            "lower": f"at least {low}",
            "upper": f"at most {high}",
        }
        rows.append([name, estimate, _shown(error, error) if error else "", interval[side]])
    return aligned(rows)


def label(kind: str, x: float | str | None) -> str:
    """Such as "mean", "10% quantile" or "fraction below 5"."""
    if x is None:
        return kind
    return f"{100 * float(x):.10g}% {kind}" if kind == "quantile" else f"{kind} {float(x):.10g}"


def aligned(rows: list[list[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.rjust, row, widths)) for row in rows]


def units(counts: Mapping[str, float]) -> str:
    names = {"left": "left-censored", "right": "right-censored", "interval": "interval-censored"}
    return ", ".join(f"{count:,} {names.get(kind, kind)}" for kind, count in counts.items())


def _figures(value: float) -> str:
    return f"{value:.0f}" if 1e4 < abs(value) < 1e12 else f"{value:.5g}"


def _shown(value: float, error: float) -> str:
    """`value` down to the fourth significant digit of its standard error."""
    if not math.isfinite(value):
        return str(value)
    decimals = 3 - math.floor(math.log10(error))
    if -6 <= decimals <= 10 and abs(value) < 1e15:
        return f"{value:.{max(decimals, 0)}f}"
    digits = decimals + math.floor(math.log10(abs(value) or error))
    return f"{value:.{min(max(digits, 0), 15)}e}"
