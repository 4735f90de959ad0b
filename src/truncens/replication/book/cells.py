"""One printed number as a table's cell: four views of it, and how much its error matters."""

from decimal import Decimal
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup

from truncens.replication.book.numbers import like
from truncens.replication.files import Row

# A cell gains a shade and an arrow at each of these errors, relative to the right value.
STEPS = (0.01, 0.05, 0.2)
NOTHING = "–"
TIMES = "\u202f×"  # which begins a power of ten


class Views(NamedTuple):
    printed: Markup
    reproduced: Markup
    corrected: Markup
    difference: str  # printed less corrected
    arrows: str


def views(claim: Row, extra: int = 0) -> Views:
    """The views of a row of the ledger. Our values have `extra` more decimals than the printed."""
    printed = claim["printed"]
    right = claim["best"] or claim["reproduced"]
    shown = like(printed, printed, 0) if printed else "lost"

    def ours(value: str) -> Markup:
        if not value:
            return Markup(NOTHING)
        text = like(value, printed, extra)
        rounds_to_printed = like(value, printed, 0) == shown
        return Markup(text) if not printed or rounds_to_printed else underlined(text, shown)

    if not (printed and right):
        return Views(Markup(shown), ours(claim["reproduced"]), ours(right), NOTHING, "")
    return Views(
        printed=underlined(shown, like(right, printed, 0)),
        reproduced=ours(claim["reproduced"]),
        corrected=ours(right),
        difference=like(str(Decimal(printed) - Decimal(right)), printed, 0),
        arrows=_arrows(claim, right),
    )


def _arrows(claim: Row, right: str) -> str:
    """Up to three arrows, pointing up if the printed number is too large in size."""
    printed = claim["printed"]
    # Rounding, a simulation's own scatter and a misreading are not errors of the paper.
    is_rounding = like(printed, printed, 0) == like(right, printed, 0)
    if is_rounding or claim["verdict"] == "consistent" or claim["cause"] == "scan":
        return ""
    if Decimal(right) == 0:
        return ""
    error = float(abs(Decimal(printed) / Decimal(right)) - 1)
    steps_reached = [step for step in STEPS if abs(error) >= step]
    return ("↑" if error > 0 else "↓") * len(steps_reached)


def underlined(text: str, other: str) -> Markup:
    """`text`, with each digit underlined that `other` has otherwise in the same decimal place."""
    # A power of ten is the same in both, and is no digit of either.
    mantissa, times, power = text.partition(TIMES)
    other_mantissa = other.partition(TIMES)[0]
    shift = len(other_mantissa.partition(".")[0]) - len(mantissa.partition(".")[0])

    def differs(index: int) -> bool:
        there = index + shift  # the same decimal place in the other number
        if not mantissa[index].isdigit() or there >= len(other_mantissa):
            return False
        return there < 0 or other_mantissa[there] != mantissa[index]

    pieces = []
    for is_different, indices in groupby(range(len(mantissa)), differs):
        run = "".join(mantissa[index] for index in indices)
        pieces.append(Markup("<u>{}</u>").format(run) if is_different else run)
    return Markup("").join([*pieces, times, power])
