"""Rows that are not what they seem: summaries, codes for "missing", and unmarked non-detects."""

import re

import numpy as np

from truncens import marks
from truncens.numerics.arrays import Array, step_of
from truncens.readers.column import GLANCE, Column
from truncens.readers.doubts.sample import Sample
from truncens.readers.layout.grid import Grid
from truncens.readers.numerals import MISSING, is_numeral
from truncens.readers.problems import Doubt, FileError, Offer, as_typed, listed, offer
from truncens.readers.values.cells import OBSERVED
from truncens.readers.values.columns import MEASURED, SUMMARY, Reading

_MISSING_CODES = [-9999, -999, -99, 999, 9999, 99999]
FAR = 5  # ranges of the other values: a code for "missing" is chosen to be unlike them
TAIL = 8  # rows at the foot, where summaries stand
LABELS = 5  # columns of text in which a summary's name is sought
CHANCE = 0.001  # that a value equals the others' mean, to its last digit, by accident
COARSE = 0.1  # of the values' sd: half of a finer step would hardly move the estimates
ZEROS = 0.1  # of measured values: so many exact zeros are no accident


def doubts(reading: Reading, sample: Sample) -> list[Doubt]:
    found = _summaries(reading, sample)
    for role in filter(MEASURED.__contains__, reading.numbers):
        found += _codes(reading.grid, reading.roles.used[role].heading, reading.numbers[role])
    for option, cuts in sample.request.cuts.items():
        found += _piled_on(option, cuts, reading.numbers)
    if sample.lacks_censoring and "value" in sample.roles and not sample.request.limits:
        found += _unmarked_censoring(reading.grid.titles, sample.values)
    return found


def _summaries(reading: Reading, sample: Sample) -> list[Doubt]:
    grid, values, exact = reading.grid, sample.values, sample.status == OBSERVED
    texts = next(iter(sample.roles.values())).texts
    labels = [c for c in reading.roles.unused if not c.holds_values or _ends_in_text(c)][:LABELS]
    n = len(values)
    named, unlike, nameless = np.zeros((3, n), bool)
    for column in labels:
        tail = set(column.places[-TAIL:].tolist()) | set(
            range(min(len(column.entries), 10 * GLANCE))
        )
        hits = np.isin(column.places, [i for i in tail if SUMMARY.fullmatch(column.entries[i])])
        named |= hits if 2 * hits.sum() < n else False
        # A label with no digit below labels that all have one, in whatever language.
        digits = [bool(re.search(r"\d", text)) for text in column.texts[-3 * TAIL :].tolist()]
        if digits[0] and digits == sorted(digits, reverse=True):
            unlike[-len(digits) :] |= ~np.array(digits)
            # Each summary has a name of its own, and none speaks of censoring.
            names = column.texts[unlike].tolist()
            if len(set(names)) < len(names) or any(map(marks.suggests_censoring, names)):
                nameless |= unlike
            nameless |= unlike & column.rows_with(MISSING)
    found = np.flatnonzero(named)
    if len(found):
        others = [values[~named], values[~named & exact]]
        matched = [_is_statistic(texts[i], values[i], others, True) for i in found[:TAIL]]
        # One row called Max may be a person's.
        words = {text.casefold() for c in labels for text in c.texts[found[:TAIL]].tolist()}
        if all(matched) and (len(found) > 1 or not words & {"max", "min"}):
            cause = f"row(s) {_rows(grid, found)} are summaries of the others"
            raise FileError(cause, grid.rows[found[0]], _skip(grid, found))
    else:
        # With no name, a value that equals an earlier one may as well be a unit at its limit.
        if nameless.any() and values[first := np.argmax(nameless)] in values[:first]:
            unlike &= ~nameless
        found = _unnamed_summaries(texts, values, exact, unlike)
        found = found[:0] if "lower" in sample.roles and not unlike.any() else found
    if len(found):
        cause = f"row(s) {_rows(grid, found)} were read as data, but may summarize the others"
        return [Doubt(cause, _skip(grid, found))]
    return []


def _ends_in_text(column: Column) -> bool:
    return not all(map(is_numeral, column.cells[-TAIL:].tolist()))


def _unnamed_summaries(texts: Array, values: Array, exact: Array, unlike: Array) -> Array:
    n = len(values)
    starts = [int(np.argmax(unlike))] if unlike.any() else []
    for start in [*starts, *range(max(n - 3, 5), n)]:
        others = [values[:start], values[:start][exact[:start]]]
        if _is_statistic(texts[start], values[start], others, bool(unlike[start])):
            return np.arange(start, n)
    return np.zeros(0, int)


def _is_statistic(text: str, value: float, samples: list[Array], labelled: bool) -> bool:
    """With no label, only a match too close for chance counts."""
    decimals = re.search(r"[.,](\d+)$", as_typed(text))
    half = max(0.5001 * 10.0 ** -(len(decimals[1]) if decimals else 0), 1e-12 * abs(value))
    for x in (sample for sample in samples if len(sample) > 1):
        statistics = [x.sum()] if labelled or abs(x.sum()) > 2 * np.abs(x).max() else []
        # With no rounding at all, the coincidence is rarer by a factor of n.
        is_exact = np.isclose(x.mean(), value, rtol=1e-12, atol=0)
        if labelled or 2 * half < x.std() * CHANCE * (min(len(x), 20) if is_exact else 1):
            statistics += [x.mean()]
        if labelled:
            statistics += [x.min(), x.max(), np.median(x), len(x)]
            statistics += [spread(ddof=ddof) for spread in (x.std, x.var) for ddof in (0, 1)]
        if any(abs(statistic - value) <= half for statistic in statistics):
            return True
    return False


def _codes(grid: Grid, heading: str, values: Array) -> list[Doubt]:
    coded = np.isin(values, _MISSING_CODES)
    rest = values[~coded & np.isfinite(values)] if coded.any() else values[:0]
    if len(rest) < 3:
        return []
    found = np.flatnonzero(coded & (np.abs(values - np.median(rest)) > FAR * np.ptp(rest)))
    cause = f"in row(s) {_rows(grid, found)}, far from the rest. If that is a code, use --read-as"
    return [Doubt(f"{heading} is {values[i]:g} {cause}") for i in found[:1]]


def _unmarked_censoring(titles: list[tuple[int, str]], values: Array) -> list[Doubt]:
    advice = "give it with --left-limit or --right-limit"
    for number, text in titles:
        if marks.suggests_censoring(text):
            cause = f"no value is censored, but row {number} says {text[:60]!r}. If that is a "
            return [Doubt(cause + f"limit, {advice}. If not, name the header with --header-row")]
    zeros = int((values == 0).sum())
    if zeros >= max(3, ZEROS * len(values)) and values.min() == 0 and (values % 1).any():
        cause = f"no value is censored, but {zeros:,} are exactly 0. If they are non-detects, give "
        return [Doubt(cause + "their limit, as --read-as 0 '<0.5' would")]
    return []


def _piled_on(option: str, cuts: list[float], numbers: dict[str, Array]) -> list[Doubt]:
    """A rounded value on a cut may have been half a step beyond it, which the model forbids."""
    names = ["x1", "x2"] if "x1" in numbers else ["value"] * ("value" in numbers)
    columns = [numbers[name] for name in names]
    moved, piled = list(cuts), 0.0
    judged = [np.sum(columns, axis=0)] if option == "--sum-cut" else columns[: len(cuts)]
    for i, values in enumerate(judged):
        weight = numbers.get("count", np.ones(np.shape(values)))
        on_cut = weight[np.isclose(values, cuts[i], rtol=1e-12, atol=0)].sum()
        rejected = "x1" in numbers and (values < cuts[i]).any()  # then no cut enters the fit
        if on_cut > 1 and not rejected and (step := step_of(values)) > COARSE * np.nanstd(values):
            moved[i] += step / 2 if option.endswith(("upper", "above")) else -step / 2
            piled += on_cut
    typed = [f"{cut:.12g}" for cut in moved]
    cause = f"{piled:,.0f} values lie exactly on {option}. If they were rounded first, the true "
    cause += "cut is half a step further out, and the estimates can change much"
    said = f"values were rounded before they were judged by {option}"
    return [Doubt(cause, offer(said, option, *typed))] if piled else []


def _rows(grid: Grid, places: Array) -> str:
    return listed(grid.rows[places].tolist())


def _skip(grid: Grid, places: Array) -> list[Offer]:
    numbers = ",".join(map(str, grid.rows[places].tolist()))
    return offer(f"row(s) {_rows(grid, places)} are no units", "--skip-row", numbers)
