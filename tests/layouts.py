"""Writes random samples as each trade would, and says what the right fit is.

A laboratory has non-detects, a life test has survivors, and periodic inspection gives intervals.
Each trade has several layouts, and its own headings and codes.
"""

import io
import math
from typing import NamedTuple

import numpy as np
from openpyxl import Workbook
from scipy import optimize, stats


class Flags(NamedTuple):
    heading: str
    censored: str | int  # the code of a censored row
    observed: str | int

    def column(self, is_censored):
        return [self.censored if each else self.observed for each in is_censored]


class Truth(NamedTuple):
    """What a file says: each row stands for `count` units between `low` and `high`."""

    low: np.ndarray
    high: np.ndarray
    count: np.ndarray


class File(NamedTuple):
    layout: str
    columns: dict  # the cells under each heading
    contents: bytes
    right: tuple  # the lognormal fit's mu and sigma


LAB_VALUES = ["value", "Result", "conc", "Concentration", "Pb", "result_ug_L", "Messwert"]
LIFE_VALUES = ["value", "hours", "Time", "Cycles", "life", "days", "km"]
LIMITS = ["LOD", "MDL", "RL", "DL", "LOQ", "Detection Limit", "reporting_limit", "limit"]
COUNTS = ["count", "Frequency", "freq", "n", "Qty", "Number in State", "Units"]
LAB_FLAGS = [
    Flags("bdl", 1, 0),
    Flags("censored", 1, 0),
    Flags("Cen", "TRUE", "FALSE"),
    Flags("detected", "N", "Y"),
    Flags("Qualifier", "U", ""),
    Flags("remark", "<", ""),
    Flags("flag", "ND", ""),
    Flags("under_LOQ", 1, 0),
    Flags("D_Pb", 0, 1),
    Flags("status", "left", "observed"),
    Flags("nondetect", "yes", "no"),
    Flags("BLQ", 1, 0),
]
LIFE_FLAGS = [
    Flags("status", 0, 1),
    Flags("event", 0, 1),
    Flags("Censor", 1, 0),
    Flags("failed", "no", "yes"),
    Flags("State", "S", "F"),
    Flags("Censoring", "C", "F"),
    Flags("runout", "x", ""),
    Flags("delta", 0, 1),
    Flags("Outcome", "Suspended", "Failed"),
    Flags("status", "right", "observed"),
    Flags("dead", 0, 1),
]
ENDS = [
    ("lower", "upper"),
    ("Start", "End"),
    ("from", "to"),
    ("left", "right"),
    ("L", "R"),
    ("Last Inspected", "State End Time"),
    ("time1", "time2"),
    ("min", "max"),
    ("Low", "High"),
]


def lognormal_fit(truth):
    """Returns mu and sigma, by a likelihood that owes nothing to the library."""
    with np.errstate(divide="ignore"):
        low = np.log(truth.low)
        high = np.log(truth.high)

    def negative_log_likelihood(point):
        mu, log_sigma = point
        z_low = (low - mu) / math.exp(log_sigma)
        z_high = (high - mu) / math.exp(log_sigma)
        log_density = -z_low * z_low / 2 - log_sigma
        probability = np.maximum(stats.norm._cdf(z_high) - stats.norm._cdf(z_low), 1e-300)
        return -truth.count @ np.where(low == high, log_density, np.log(probability))

    start = [np.where(np.isfinite(low), low, high).mean(), -0.5]
    tolerances = {"xatol": 1e-6, "fatol": 1e-10}
    best = optimize.minimize(
        negative_log_likelihood, start, method="Nelder-Mead", options=tolerances
    )
    mu, log_sigma = best.x
    return mu, math.exp(log_sigma)


def pick(rng, choices):
    return choices[rng.integers(len(choices))]


def with_marks(values, is_censored, template):
    """Returns the values, with each censored one written by a template such as "<{}"."""
    pairs = zip(values, is_censored, strict=True)
    return [template.format(value) if censored else value for value, censored in pairs]


def non_detects(rng, layout):
    """Returns the columns and the truth of concentrations, some of them below their limits."""
    x = np.exp(rng.normal(0.6, 0.9, rng.integers(14, 40))).round(2) + 0.01
    limit = rng.choice(pick(rng, [[1.0], [0.8, 1.6], [0.5, 1.0, 2.0]]), len(x))
    x[:5] = [0.1, 0.1, 2.3, 3.1, 5.7]  # so that some are censored, and some are not
    is_below = x < limit
    shown = np.where(is_below, limit, x)
    truth = Truth(low=np.where(is_below, 0, x), high=shown, count=np.ones(len(x)))

    name = pick(rng, LAB_VALUES)
    if layout == "marks":
        template = pick(rng, ["<{}", "< {}", "{} U", "ND (<{})"])
        return {name: with_marks(shown, is_below, template)}, truth
    flags = pick(rng, LAB_FLAGS)
    columns = {name: shown.tolist(), flags.heading: flags.column(is_below)}
    if layout == "flag and limit":
        # A non-detect shows this share of its limit, or nothing.
        share = pick(rng, [1, 0.5, 0, 0.5**0.5, None])
        for row in np.flatnonzero(is_below):
            columns[name][row] = "" if share is None else round(limit[row] * share, 3)
        columns[pick(rng, LIMITS)] = limit.tolist()
    return columns, truth


def lives(rng, layout):
    """Returns the columns and the truth of lifetimes, some of them beyond the end of the test."""
    x = np.exp(rng.normal(5.6, 0.7, rng.integers(14, 40))).round()
    end = rng.choice(pick(rng, [[400.0], [300.0, 450.0]]), len(x))
    x[:5] = [900, 900, 95, 170, 260]  # so that some are censored, and some are not
    is_running = x > end
    shown = np.minimum(x, end)
    truth = Truth(low=shown, high=np.where(is_running, np.inf, x), count=np.ones(len(x)))

    name = pick(rng, LIFE_VALUES)
    if layout == "marks":
        template = pick(rng, [">{:g}", "{:g}+"])
        return {name: with_marks(shown, is_running, template)}, truth
    flags = pick(rng, LIFE_FLAGS)
    return {name: shown.tolist(), flags.heading: flags.column(is_running)}, truth


def inspections(rng, layout):
    """Returns the columns and the truth of failures that were found at regular inspections."""
    period = pick(rng, [24, 100, 250])
    times = np.append(period * np.arange(rng.integers(5, 8)), np.inf)
    low = times[:-1]
    high = times[1:]
    count = rng.integers(1, 12, len(low))
    if "count" not in layout:  # a row for each unit
        low = low.repeat(count)
        high = high.repeat(count)
        count = np.ones(len(low))
    is_running = high == np.inf

    low_heading, high_heading = pick(rng, ENDS)
    open_end = pick(rng, ["", "*", "NA"])
    first_start = pick(rng, [0, open_end])
    # Beside a state, a survivor's upper end usually repeats its age.
    repeats_age = "state" in layout and rng.random() >= 0.3
    columns = {
        low_heading: [first_start if start == 0 else start for start in low],
        high_heading: high.tolist(),
    }
    for row in np.flatnonzero(is_running):
        columns[high_heading][row] = low[row] if repeats_age else open_end
    if "count" in layout:
        columns[pick(rng, COUNTS)] = count.tolist()
    if "state" in layout:
        flags = pick(rng, [Flags("State F or S", "S", "F"), *LIFE_FLAGS])
        columns[flags.heading] = flags.column(is_running)
    return columns, Truth(low, high, count)


LAYOUTS = [
    (non_detects, "marks"),
    (non_detects, "flag"),
    (non_detects, "flag and limit"),
    (non_detects, "flag and limit"),  # twice, as it has the most variants
    (lives, "marks"),
    (lives, "flag"),
    (inspections, "ends"),
    (inspections, "ends, count"),
    (inspections, "ends, state"),
    (inspections, "ends, count, state"),
]


def generated(seed):
    """Returns a random file, perhaps with unrelated columns, and with its columns in any order."""
    rng = np.random.default_rng(seed)
    draw, layout = LAYOUTS[seed % len(LAYOUTS)]
    columns, truth = draw(rng, layout)
    size = len(truth.count)
    if rng.random() < 0.3:
        columns[pick(rng, ["ID", "Sample", "Serial"])] = [f"A{100 + i}" for i in range(size)]
    if rng.random() < 0.15:
        columns["temp"] = rng.normal(20, 2, size).round(1).tolist()

    header = [list(columns)[i] for i in rng.permutation(len(columns))]
    order = rng.permutation(size) if rng.random() < 0.7 else range(size)
    rows = [header]
    for row in order:
        rows.append([_as_written(columns[heading][row]) for heading in header])
    if rng.random() < 0.2:
        contents = workbook(rows)
    else:
        contents = "".join(",".join(map(str, row)) + "\n" for row in rows).encode()
    return File(f"{draw.__name__}: {layout}", columns, contents, lognormal_fit(truth))


def _as_written(cell):
    """Returns a cell as a text, an int or a float, so that a whole number has no decimals."""
    if isinstance(cell, str):
        return cell
    return int(cell) if cell == int(cell) else float(cell)


def workbook(rows, change=None):
    """Returns a workbook of these rows. `change` is called with the sheet before it is saved."""
    book = Workbook()
    for row in rows:
        book.active.append([None if cell == "" else cell for cell in row])
    if change:
        change(book.active)
    return saved(book)


def saved(book):
    """Returns the bytes of an openpyxl workbook's file."""
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()
