"""The Mahalanobis-sample example of section 4."""

import math
from functools import partial
from itertools import combinations_with_replacement

import numpy as np
from scipy import special

from truncens.censored import fit_censored
from truncens.censored_information import staged_information
from truncens.fit import Fit
from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Record, claim, propagate, uncheckable
from truncens.replication.papers.iyer_singh import as_printed
from truncens.replication.papers.iyer_singh.as_printed import (
    TABLE_BASIS,
    TABLE_ERROR,
    Example,
    Point,
)
from truncens.summary import Summary

BASIS = f"five-decimal inputs and {TABLE_BASIS}"
QUANTITIES = ("m", "sigma", "residual4", "residual5", "se_m", "se_sigma")


def read_sample(given: Record) -> Example:
    sample = Example(**given)
    return sample._replace(times=np.array(sample.times), withdrawn=np.array(sample.withdrawn))


def exact_fit(sample: Example) -> Fit:
    if not sample.nu2 > sample.nu1**2:
        raise ValueError("nu2 must exceed the square of (mean − end)")
    failures = Summary(sample.k, sample.mean, math.sqrt(sample.nu2 - sample.nu1**2))
    counts = [*sample.withdrawn, sample.survivors]
    return fit_censored([*sample.times, sample.end], "right", counts, observed=failures)


def run(inputs: Record) -> Record:
    sample = read_sample(inputs["sample"])
    fit = exact_fit(sample)
    m, sigma = fit.estimates.values()
    errors = _corrected_errors(sample, m, sigma)
    best = dict(zip(QUANTITIES, (m, sigma, 0.0, 0.0, *errors), strict=True))
    start = {row: np.array(values) for row, values in inputs["printed_estimates"].items()}
    half_widths = [5e-6] * 4 + [TABLE_ERROR] * 3 * (len(sample.times) + 1)

    def worked(row: str, *names: str) -> Record:
        sheet = partial(_worksheet, sample, start[row])
        values, allowances = sheet(np.zeros(len(half_widths))), propagate(sheet, half_widths)
        return {
            name: claim(value, best[name], allowance, BASIS)
            for name, value, allowance in zip(QUANTITIES, values, allowances, strict=True)
            if name in names
        }

    unknown = "it starts from the numbers failed by each withdrawal, which are not printed"
    average = dict(zip(QUANTITIES, (start["first"] + start["second"]) / 2, strict=False))
    rows = {
        "first": {name: uncheckable(unknown, best[name]) for name in average}
        | worked("first", "residual4", "residual5"),
        "second": worked("first", "m", "sigma") | worked("second", "residual4", "residual5"),
        "average": {name: claim(value, best[name]) for name, value in average.items()}
        | worked("average", *QUANTITIES[2:]),
    }
    claims = {f"example.{row}.{name}": rows[row][name] for row in rows for name in rows[row]}
    record = {
        "claims": claims | {"sample.nu1": claim(sample.nu1)},
        "sample": inputs["sample"],
        "exact": best,
        "observed_errors": fit.standard_errors,
        "path": _path(sample, start["first"]),
        "error_candidates": _error_candidates(sample, fit, *start["average"]),
        "first_candidates": _first_candidates(sample),
    }
    return {"record": record}


def _worksheet(sample: Example, estimate: Array, errors: Array) -> Array:
    """QUANTITIES from one pair of estimates, with `errors` in the inputs and table entries."""
    sample = sample._replace(mean=sample.mean + errors[0], nu2=sample.nu2 + errors[1])
    m, sigma = estimate + errors[2:4]
    lookups = errors[4:].reshape(3, -1)
    j = Point.at((sample.times - m) / sigma, lookups[:, :-1])
    T = Point.at((sample.end - m) / sigma, lookups[:, -1])
    information = as_printed.information_as_printed(sample.withdrawn / sample.size, j, T)
    residuals = np.abs(as_printed.residuals(sample, sigma, j, T))  # printed without signs
    standard_errors = _errors(information, sigma, sample.size)
    return np.concatenate([as_printed.iterate(sample, j, T), residuals, standard_errors])


def _errors(information: Array, sigma: float, size: int) -> Array:
    return sigma * np.sqrt(as_printed.invert(information)[::2] / size)


def _corrected_errors(sample: Example, m: float, sigma: float) -> Array:
    j, T = sample.points(m, sigma)
    information = staged_information(T.eta, j.eta, sample.withdrawn / sample.size)
    return _errors(information[np.triu_indices(2)], sigma, sample.size)


def _path(sample: Example, estimate: Array) -> list[Record]:
    """The paper's iteration, carried on from its first iterate until it has converged."""
    path = []
    for cycle in range(1, 101):
        j, T = sample.points(*estimate)
        first, second = as_printed.residuals(sample, estimate[1], j, T)
        values = dict(zip(QUANTITIES, (*estimate, first, second), strict=False))
        path.append({"cycle": cycle} | values)
        estimate = as_printed.iterate(sample, j, T)
    return path


def _error_candidates(sample: Example, fit: Fit, m: float, sigma: float) -> list[Record]:
    """Standard errors by other readings of the method, and after each slip in a single term."""
    shares, (j, T) = sample.withdrawn / sample.size, sample.points(m, sigma)
    terms = as_printed.information_terms_as_printed(shares, j, T)
    information = as_printed.information_as_printed(shares, j, T)
    candidates = {
        "the formulas as printed": _errors(information, sigma, sample.size),
        "the corrected information": _corrected_errors(sample, m, sigma),
        "the observed information": np.sqrt(fit.covariance.diagonal()),
        "N − n for N": _errors(information, sigma, sample.size - sample.withdrawn.sum()),
        "the true σ for its estimate": _errors(information, 1.0, sample.size),
    }
    for i, equation in enumerate(("3.4", "3.6", "3.5")):
        for name, term in terms[i].items():
            for slip, times in (("left out", 1), ("with its sign reversed", 2)):
                i11, i12, i22 = changed = information - times * term * np.eye(3)[i]
                if i11 > 0 and i11 * i22 > i12 * i12:
                    label = f"{name} in ({equation}) {slip}"
                    candidates[label] = _errors(changed, sigma, sample.size)
    return [{"route": route, "values": values} for route, values in candidates.items()]


def _first_candidates(sample: Example) -> list[Record]:
    """The first iterate for every possible number of failures before each withdrawal."""
    remaining = sample.size - sample.withdrawn.sum()
    T = Point.at(special.ndtri(sample.k / remaining))
    return [
        {
            "route": counts,
            "values": as_printed.iterate(sample, Point.at(special.ndtri(counts / remaining)), T),
        }
        for counts in np.array(
            list(combinations_with_replacement(range(1, sample.k + 1), len(sample.times)))
        )
    ]
