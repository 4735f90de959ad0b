"""The paper's procedure, run from the text of its equations.

A time t is written in standard units as η = (t − m)/σ. The authors look up each η in a normal
table, for its ordinate f and the area p below it. All their formulas are in terms of those
`Lookup`s: one for each stage, and last one for the end of the trial.

Any number here may be an array, and then many cases are worked at once.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import special

from truncens.censored.fit import fit_censored
from truncens.fit import Fit
from truncens.numerics.arrays import Array, Numeric
from truncens.numerics.normal import density
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import CorrectionChoice, Formulas, as_printed
from truncens.replication.evidence.language.scope import Scope
from truncens.summary import Summary

# The paper does not name its normal tables. We allow for the usual four decimals.
TABLE_ERROR = 5e-5
TABLE_BASIS = "four-decimal normal tables, worst case"
# The label of the equation that gives each entry of the information matrix.
INFORMATION = {"3.4": "I11", "3.6": "I12", "3.5": "I22"}


class Lookup(NamedTuple):
    """A line of a normal table: a standard score η, its ordinate f, and the area p below it."""

    eta: Numeric
    f: Numeric
    p: Numeric

    @classmethod
    def at(
        cls, eta: Numeric, eta_error: float = 0, f_error: float = 0, p_error: float = 0
    ) -> "Lookup":
        """The line for η, from a table that is out by these errors."""
        eta = eta + eta_error
        return cls(eta, density(eta) + f_error, special.ndtr(eta) + p_error)


class StagedSample(NamedTuple):
    """Of `size` units, `withdrawn` left at `times`, and k failed by the `end`.

    The failures have this `mean`, and their mean square about the end is `nu2`.
    """

    size: Numeric
    k: Numeric
    mean: Numeric
    nu2: Numeric
    end: Numeric
    times: Sequence[Numeric]
    withdrawn: Sequence[Numeric]

    @property
    def nu1(self) -> Numeric:
        """The failures' mean, measured from the end."""
        return self.mean - self.end

    @property
    def survivors(self) -> Numeric:
        """The units still working at the end."""
        return self.size - self.k - sum(self.withdrawn)

    @property
    def shares(self) -> Array:
        """The proportion of all the units that is withdrawn at each stage."""
        return np.array(self.withdrawn) / self.size

    def lookups(self, m: Numeric, sigma: Numeric) -> list[Lookup]:
        """The table's lines for the stages and the end, at these estimates."""
        return [Lookup.at((time - m) / sigma) for time in (*self.times, self.end)]

    def exact_fit(self) -> Fit:
        """The maximum of the likelihood, by the library."""
        if not self.nu2 > self.nu1**2:
            raise ValueError("nu2 must exceed the square of (mean − end)")
        failures = Summary(self.k, self.mean, math.sqrt(self.nu2 - self.nu1**2))
        counts = [*self.withdrawn, self.survivors]
        return fit_censored([*self.times, self.end], "right", counts, observed=failures)


class Procedure:
    """The paper's formulas, with the `chosen` corrections. By default there are none."""

    def __init__(self, formulas: Formulas, chosen: CorrectionChoice = as_printed) -> None:
        labels = ("2.a.xi", "2.a.xiv", "2.b.6", *INFORMATION, "3.7")
        self.definitions = formulas.definitions(*labels, chosen=chosen)
        self._sides = {
            label: formulas.sides(label, chosen) for label in ("2.b.4", "2.b.5", "2.b.7")
        }

    def information(self, shares: Sequence[Numeric] | Array, lookups: list[Lookup]) -> Array:
        """I11, I12 and I22, by (3.4) to (3.7), when these `shares` of the units are withdrawn."""
        scope = self.information_scope(shares, lookups)
        return np.array([scope[name] for name in INFORMATION.values()])

    def information_scope(self, shares: Sequence[Numeric] | Array, lookups: list[Lookup]) -> Scope:
        """The values of the symbols in those formulas. With N = 1, each n_j is a share."""
        return Scope(_symbols_of_design(shares, lookups) | {"N": 1}, self.definitions)

    def residuals(self, sample: StagedSample, sigma: float, lookups: list[Lookup]) -> Array:
        """The left side minus the right, in the likelihood equations (2.b.4) and (2.b.5)."""
        return np.array([self._gap(label, sample, sigma, lookups) for label in ("2.b.4", "2.b.5")])

    def cycle(self, sample: StagedSample, lookups: list[Lookup]) -> Array:
        """The next (m, σ): σ from (2.b.7), and then m from (2.b.6), with the lookups held fixed."""
        # The gap in (2.b.7) is a quadratic in u = 1/σ. Its values at u = 1, 2 and 3 give it as
        # a·(u − 2)² + b·(u − 2) + c, and we want the larger root.
        at_1, at_2, at_3 = (self._gap("2.b.7", sample, 1 / u, lookups) for u in (1, 2, 3))
        a = (at_1 + at_3) / 2 - at_2
        b = (at_3 - at_1) / 2
        c = at_2
        sigma = 1 / (2 + (np.sqrt(b * b - 4 * a * c) - b) / (2 * a))
        return np.array([self._scope(sample, sigma, lookups)["mhat"], sigma])

    def worksheet(self, sample: StagedSample, estimate: Array) -> Record:
        """One cycle from this (m, σ), with the values on its way, for the book."""
        m, sigma = estimate
        lookups = sample.lookups(m, sigma)
        scope = self._scope(sample, sigma, lookups)
        times = [*sample.times, sample.end]
        rows = [
            {"time": time, "eta": line.eta, "f": line.f, "F": 1 - line.p, "A": scope["A"](j)}
            for time, (j, line) in zip(times, _by_subscript(lookups).items(), strict=True)
        ]
        return {
            "from": estimate,
            "rows": rows,
            "next": self.cycle(sample, lookups),
            "theta": scope["theta"],
            "phi": scope["phi"],
        }

    def path(
        self, sample: StagedSample, first: Sequence[float] | Array, cycles: int
    ) -> list[Record]:
        """The estimates and residuals of so many cycles, given the result of the `first`."""
        m, sigma = first
        steps = []
        for number in range(1, cycles + 1):
            lookups = sample.lookups(m, sigma)
            residual4, residual5 = self.residuals(sample, sigma, lookups)
            steps.append(
                {
                    "cycle": number,
                    "m": m,
                    "sigma": sigma,
                    "residual4": residual4,
                    "residual5": residual5,
                }
            )
            m, sigma = self.cycle(sample, lookups)
        return steps

    def _scope(self, sample: StagedSample, sigma: Numeric, lookups: list[Lookup]) -> Scope:
        of_sample = {
            "N": sample.size,
            "k": sample.k,
            "n": sum(sample.withdrawn),
            "tbar": sample.mean,
            "nu": {1: sample.nu1, 2: sample.nu2}.get,
            "sigma": sigma,
            "sigmahat": sigma,
        }
        return Scope(_symbols_of_design(sample.withdrawn, lookups) | of_sample, self.definitions)

    def _gap(
        self, label: str, sample: StagedSample, sigma: Numeric, lookups: list[Lookup]
    ) -> Numeric:
        """An equation's left side minus its right."""
        left, right = map(self._scope(sample, sigma, lookups).value, self._sides[label])
        return left - right


def _by_subscript(lookups: list[Lookup]) -> dict[int | str, Lookup]:
    """The lookups under the paper's subscripts: 1, 2, … for the stages, and T for the end."""
    return dict(zip([*range(1, len(lookups)), "T"], lookups, strict=True))


def _symbols_of_design(withdrawn: Sequence[Numeric] | Array, lookups: list[Lookup]) -> Record:
    """The paper's symbols for the stages and the end."""
    line = _by_subscript(lookups)

    def line_of(eta: Numeric) -> Lookup:
        """f and F are read from the table, errors and all, and are never computed afresh."""
        return next(lookup for lookup in lookups if lookup.eta is eta)

    return {
        "l": len(lookups) - 1,
        "T": "T",
        "nj": lambda j: withdrawn[j - 1],
        "etaj": lambda j: line[j].eta,
        "etahj": lambda j: line[j].eta,
        "etaT": line["T"].eta,
        "etahT": line["T"].eta,
        "pj": lambda j: line[j].p,
        "pT": line["T"].p,
        "f": lambda eta: line_of(eta).f,
        "F": lambda eta: 1 - line_of(eta).p,
    }


def invert(information: Array) -> Array:
    """(σ11, σ12, σ22) from (I11, I12, I22), as in (3.9)."""
    i11, i12, i22 = information
    return np.array([i22, -i12, i11]) / (i11 * i22 - i12 * i12)


def standard_errors(information: Array, sigma: Numeric, size: int) -> Array:
    """The standard errors of the estimates of m and σ, in a trial of `size` units."""
    sigma11, _, sigma22 = invert(information)
    return sigma * np.sqrt(np.array([sigma11, sigma22]) / size)
