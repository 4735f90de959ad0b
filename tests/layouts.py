"""Writes random samples as each trade would, and says what the right fit is."""

import io
import math
from typing import NamedTuple

import numpy as np
from openpyxl import Workbook
from scipy import optimize, stats

LAB_VALUES = ["value", "Result", "conc", "Concentration", "Pb", "result_ug_L", "Messwert"]
LIFE_VALUES = ["value", "hours", "Time", "Cycles", "life", "days", "km"]
LIMITS = ["LOD", "MDL", "RL", "DL", "LOQ", "Detection Limit", "reporting_limit", "limit"]
COUNTS = ["count", "Frequency", "freq", "n", "Qty", "Number in State", "Units"]
# Each has a heading, the code of a censored row, and that of an observed one.
LAB_FLAGS = [
    *(("bdl", 1, 0), ("censored", 1, 0), ("Cen", "TRUE", "FALSE"), ("detected", "N", "Y")),
    *(("Qualifier", "U", ""), ("remark", "<", ""), ("flag", "ND", ""), ("under_LOQ", 1, 0)),
    *(("D_Pb", 0, 1), ("status", "left", "observed"), ("nondetect", "yes", "no"), ("BLQ", 1, 0)),
]
LIFE_FLAGS = [
    *(("status", 0, 1), ("event", 0, 1), ("Censor", 1, 0), ("failed", "no", "yes")),
    *(("State", "S", "F"), ("Censoring", "C", "F"), ("runout", "x", ""), ("delta", 0, 1)),
    *(("Outcome", "Suspended", "Failed"), ("status", "right", "observed"), ("dead", 0, 1)),
]
ENDS = [
    *(("lower", "upper"), ("Start", "End"), ("from", "to"), ("left", "right"), ("L", "R")),
    *(("Last Inspected", "State End Time"), ("time1", "time2"), ("min", "max"), ("Low", "High")),
]


class File(NamedTuple):
    layout: str
    columns: dict
    contents: bytes
    right: tuple


def lognormal_fit(low, high, count):
    """By a likelihood that owes nothing to the library."""
    with np.errstate(divide="ignore"):
        a, b = np.log(low), np.log(high)

    def loss(point):
        z, w = (a - point[0]) / math.exp(point[1]), (b - point[0]) / math.exp(point[1])
        within = np.maximum(stats.norm._cdf(w) - stats.norm._cdf(z), 1e-300)
        return -count @ np.where(a == b, -z * z / 2 - point[1], np.log(within))

    start = [np.where(np.isfinite(a), a, b).mean(), -0.5]
    best = optimize.minimize(
        loss, start, method="Nelder-Mead", options={"xatol": 1e-6, "fatol": 1e-10}
    )
    return best.x[0], math.exp(best.x[1])


def pick(rng, choices):
    return choices[rng.integers(len(choices))]


def non_detects(rng, layout):
    x = np.exp(rng.normal(0.6, 0.9, rng.integers(14, 40))).round(2) + 0.01
    limit = rng.choice(pick(rng, [[1.0], [0.8, 1.6], [0.5, 1.0, 2.0]]), len(x))
    x[:2], x[2:5] = 0.1, [2.3, 3.1, 5.7]
    below = x < limit
    shown, name = np.where(below, limit, x), pick(rng, LAB_VALUES)
    bounds = np.where(below, 0, x), shown, np.ones(len(x))
    if layout == "marks":
        mark = pick(rng, ["<{}", "< {}", "{} U", "ND (<{})"])
        return {
            name: [mark.format(v) if b else v for v, b in zip(shown, below, strict=True)]
        }, bounds
    heading, yes, no = pick(rng, LAB_FLAGS)
    columns = {name: shown.tolist(), heading: [yes if b else no for b in below]}
    if layout == "flag and limit":
        share = pick(rng, [1, 0.5, 0, 0.5**0.5, None])
        stand_in = [("" if share is None else round(v * share, 3)) for v in limit]
        columns[name] = [s if b else v for s, v, b in zip(stand_in, x, below, strict=True)]
        columns[pick(rng, LIMITS)] = limit.tolist()
    return columns, bounds


def lives(rng, layout):
    x = np.exp(rng.normal(5.6, 0.7, rng.integers(14, 40))).round()
    end = rng.choice(pick(rng, [[400.0], [300.0, 450.0]]), len(x))
    x[:2], x[2:5] = 900, [95, 170, 260]
    running, name = x > end, pick(rng, LIFE_VALUES)
    shown = np.minimum(x, end)
    bounds = shown, np.where(running, np.inf, x), np.ones(len(x))
    if layout == "marks":
        mark = pick(rng, [">{:g}", "{:g}+"])
        return {
            name: [mark.format(v) if r else v for v, r in zip(shown, running, strict=True)]
        }, bounds
    heading, yes, no = pick(rng, LIFE_FLAGS)
    return {name: shown.tolist(), heading: [yes if r else no for r in running]}, bounds


def inspections(rng, layout):
    times = np.array([0, *(pick(rng, [24, 100, 250]) * np.arange(1, rng.integers(5, 8))), np.inf])
    count = rng.integers(1, 12, len(times) - 1)
    low, high, counted = times[:-1], times[1:], "count" in layout
    if not counted:
        low, high, count = low.repeat(count), high.repeat(count), np.ones(count.sum())
    (first, second), gap = pick(rng, ENDS), pick(rng, ["", "*", "NA"])
    start = pick(rng, [0, gap])
    columns = {first: [a or start for a in low]}
    running = [gap] * len(low) if "state" not in layout or rng.random() < 0.3 else low
    columns[second] = [r if b == np.inf else b for r, b in zip(running, high, strict=True)]
    if counted:
        columns[pick(rng, COUNTS)] = count.tolist()
    if "state" in layout:
        heading, yes, no = pick(rng, [("State F or S", "S", "F"), *LIFE_FLAGS])
        columns[heading] = [yes if b == np.inf else no for b in high]
    return columns, (low, high, count)


LAYOUTS = [
    *((non_detects, name) for name in ("marks", "flag", "flag and limit", "flag and limit")),
    *((lives, name) for name in ("marks", "flag")),
    *((inspections, f"ends{rest}") for rest in ("", ", count", ", state", ", count, state")),
]


def generated(seed):
    rng = np.random.default_rng(seed)
    draw, layout = LAYOUTS[seed % len(LAYOUTS)]
    columns, bounds = draw(rng, layout)
    size = len(bounds[0])
    if rng.random() < 0.3:
        columns[pick(rng, ["ID", "Sample", "Serial"])] = [f"A{100 + i}" for i in range(size)]
    if rng.random() < 0.15:
        columns["temp"] = rng.normal(20, 2, size).round(1).tolist()
    names = [list(columns)[i] for i in rng.permutation(len(columns))]
    order = rng.permutation(size) if rng.random() < 0.7 else range(size)
    rows = [names, *([_plain(columns[name][i]) for name in names] for i in order)]
    if rng.random() < 0.2:
        contents = workbook(rows)
    else:
        contents = "".join(",".join(map(str, row)) + "\n" for row in rows).encode()
    return File(f"{draw.__name__}: {layout}", columns, contents, lognormal_fit(*bounds))


def _plain(cell):
    return cell if isinstance(cell, str) else int(cell) if cell == int(cell) else float(cell)


def workbook(rows, change=lambda sheet: None):
    book = Workbook()
    for row in rows:
        book.active.append([None if cell == "" else cell for cell in row])
    change(book.active)
    book.save(stream := io.BytesIO())
    return stream.getvalue()
