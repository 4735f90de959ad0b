"""The peak of a function of one variable, and the place where a rising function crosses zero."""

import math
from collections.abc import Callable

_GOLDEN = 0.381966


def peak(function: Callable[[float], float], bound: float, enough: float = math.inf) -> float:
    """The supremum on (−bound, bound) of a function with one peak or a plateau at one end.

    It may stop early, at a height of `enough`.
    """
    a, b = 0.0, 0.25
    fa, fb = function(a), function(b)
    if not fb >= fa:
        a, b, fa, fb = b, a, fb, fa
    while True:
        c = min(max(b + 2 * (b - a), -bound), bound)
        if fb >= enough or c == b:
            return fb
        if not (fc := function(c)) > fb:
            break
        a, b, fa, fb = b, c, fb, fc
    # Parabolas through the bracket, with golden sections whenever they shrink it too slowly.
    widths = [math.inf] * 2
    while fb < enough and (width := abs(c - a)) > 1e-8 and not fb - min(fa, fc) < 1e-11:
        p, q = (b - a) * (fb - fc), (b - c) * (fb - fa)
        x = (
            b - ((b - a) * p - (b - c) * q) / (2 * (p - q))
            if math.isfinite(p - q) and p != q
            else b
        )
        longer = a if abs(a - b) > abs(c - b) else c
        if width > widths[-2] / 2:
            x = b + _GOLDEN * (longer - b)
        elif abs(x - b) < width / 50:
            x = b + (longer - b) / 50
        widths.append(width)
        if (x - b) * (c - b) < 0:  # so that x lies between b and c
            a, c, fa, fc = c, a, fc, fa
        if (fx := function(x)) > fb:
            a, b, fa, fb = b, x, fb, fx
        else:
            c, fc = x, fx
    return fb


def crossing(excess: Callable[[float], float], step: float, far: float) -> float:
    """Where `excess`, negative at 0, turns positive in the direction of `step`; or ±infinity."""
    from scipy.optimize import brentq  # slow to import, and only needed here

    inside, outside = 0.0, math.copysign(min(abs(step), 1), step)
    while excess(outside) < 0:
        if abs(outside) >= far:
            return math.copysign(math.inf, step)
        inside, outside = outside, math.copysign(min(2 * abs(outside), far), step)
    return float(brentq(excess, inside, outside, xtol=1e-9 * min(abs(step), 1)))
