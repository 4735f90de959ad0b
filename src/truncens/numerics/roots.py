"""The roots of many increasing functions at once, by the secant method with safeguards.

scipy's elementwise solver needs a finite bracket, and its overhead alone would take longer than
the rest of a confidence interval.
"""

from collections.abc import Callable

import numpy as np

from truncens.numerics.arrays import Array

MOST_STEPS = 200
FREE_SECANTS = 8  # after this many steps, every other one bisects, which crosses any plateau
FARTHEST = 1e15  # a search that passes this has no root


def of_increasing(
    function: Callable[[Array, Array], Array],
    low: Array,
    high: Array,
    guess: Array,
    tolerance: float,
) -> Array:
    """For each problem, a point where the function is within `tolerance` of zero, or else NaN.

    `function` takes the indices of the problems that are still open, and a point for each. Each
    root lies from `low` to `high`, which may be infinite. The first step takes the slope to be 1,
    so scale the problem to make that roughly true. If the function jumps across zero, the result is
    the place of the jump.
    """
    roots = np.full(len(guess), np.nan)
    problems = np.arange(len(guess))
    x = guess
    previous_x = guess
    previous_value = np.zeros(len(guess))
    for attempt in range(MOST_STEPS):
        value = function(problems, x)
        low = np.where(value < 0, x, low)
        high = np.where(value > 0, x, high)
        is_bracketed = np.isfinite(high - low)

        inverse_slope = (x - previous_x) / (value - previous_value) if attempt else 1
        secant = x - value * inverse_slope
        stride = 3 * np.maximum(abs(x), 1)  # the longest step towards an infinite end
        is_trusted = (low < secant) & (secant < high) & (is_bracketed | (abs(secant - x) < stride))
        if attempt >= FREE_SECANTS and attempt % 2 == 1:
            is_trusted[:] = False

        # A secant step leaves an error of about the product of the last two errors.
        error = abs(value)
        if attempt:
            error = error * np.where(is_trusted, np.fmin(abs(previous_value), 1), 1)
        is_done = (error < tolerance) | (high - low < 1e-12 * abs(x))
        roots[problems[is_done]] = np.where(is_trusted, secant, x)[is_done]

        is_open = ~is_done & ~np.isnan(value) & (abs(x) < FARTHEST)
        if not is_open.any():
            break
        safe_step = np.where(is_bracketed, (low + high) / 2, x - np.sign(value) * stride)
        next_x = np.where(is_trusted, secant, safe_step)
        problems = problems[is_open]
        previous_x = x[is_open]
        previous_value = value[is_open]
        x = next_x[is_open]
        low = low[is_open]
        high = high[is_open]
    return roots
