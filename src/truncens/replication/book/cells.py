"""One printed number as a table's cell: four views of it, and how much its error matters."""

from decimal import Decimal
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup

from truncens.replication.book.numbers import like
from truncens.replication.files import Row

# A cell gains a shade and an arrow at each of these errors, relative to the right value.
STEPS = (0.01, 0.05, 0.2)


class Views(NamedTuple):
    printed: Markup
    reproduced: Markup
    corrected: Markup
    difference: str  # printed less corrected
    arrows: str


def views(claim: Row, extra: int = 0) -> Views:
    """Ours have `extra` more decimals than the printed number."""
    printed, right = claim["printed"], claim["best"] or claim["reproduced"]
    ours = [like(value, printed, extra) if value else "–" for value in (claim["reproduced"], right)]
    if not (printed and right):
        return Views(
            Markup(like(printed, printed, 0) if printed else "lost"),
            Markup(ours[0]),
            Markup(ours[1]),
            "–",
            "",
        )
    shown, rounded = like(printed, printed, 0), like(right, printed, 0)
    gap, arrows = Decimal(printed) - Decimal(right), ""
    # Rounding, a simulation's own scatter and a misreading are not errors of the paper.
    if (
        shown != rounded
        and claim["verdict"] != "consistent"
        and claim["cause"] != "scan"
        and Decimal(right)
    ):
        error = float(abs(Decimal(printed) / Decimal(right)) - 1)
        arrows = ("↑" if error > 0 else "↓") * sum(abs(error) >= step for step in STEPS)
    marked = [
        underlined(text, shown) if value and like(value, printed, 0) != shown else Markup(text)
        for text, value in zip(ours, (claim["reproduced"], right), strict=True)
    ]
    return Views(
        underlined(shown, rounded), marked[0], marked[1], like(str(gap), printed, 0), arrows
    )


def underlined(text: str, other: str) -> Markup:
    """`text`, with each digit underlined that `other` has otherwise in the same decimal place."""
    # A power of ten is the same in both, and is no digit of either.
    (text, times, power), other = text.partition("\u202f×"), other.partition("\u202f×")[0]
    shift = len(other.partition(".")[0]) - len(text.partition(".")[0])

    def differs(place: tuple[int, str]) -> bool:
        at = place[0] + shift
        return place[1].isdigit() and (at < 0 or other[at : at + 1] not in (place[1], ""))

    runs = ((flag, "".join(c for _, c in run)) for flag, run in groupby(enumerate(text), differs))
    marked = (Markup("<u>{}</u>").format(run) if flag else run for flag, run in runs)
    return Markup("").join([*marked, times, power])
