"""The paper's procedure, run from the text of its equations."""

import math
from typing import Any, NamedTuple

import numpy as np
from scipy import special

from truncens.censored.fit import fit_censored
from truncens.fit import Fit
from truncens.numerics.arrays import Array
from truncens.numerics.normal import density
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import CorrectionChoice, Formulas, as_printed
from truncens.replication.evidence.language.scope import Scope
from truncens.summary import Summary

# The paper does not name its normal tables. We allow for the usual four decimals.
TABLE_ERROR = 5e-5
TABLE_BASIS = "four-decimal normal tables, worst case"
INFORMATION = {"3.4": "I11", "3.6": "I12", "3.5": "I22"}


class Point(NamedTuple):
    """A deviate η with its ordinate f and area p."""

    eta: Any
    f: Any
    p: Any

    @classmethod
    def at(cls, eta: Any, errors: Any = (0, 0, 0)) -> "Point":
        """As looked up in a table that is out by `errors` in deviate, ordinate and area."""
        eta = eta + errors[0]
        return cls(eta, density(eta) + errors[1], special.ndtr(eta) + errors[2])


class Example(NamedTuple):
    """A sample's summary: k failures by time `end`, and `withdrawn` units at `times`."""

    size: int
    k: int
    mean: float
    nu2: float
    end: float
    times: list[float]
    withdrawn: list[int]

    @property
    def nu1(self) -> float:
        return self.mean - self.end

    @property
    def survivors(self) -> int:
        return self.size - self.k - sum(self.withdrawn)

    @property
    def shares(self) -> Array:
        return np.array(self.withdrawn) / self.size

    def points(self, m: Any, sigma: Any) -> list[Point]:
        """One for each stage, and last the end."""
        return [Point.at((time - m) / sigma) for time in (*self.times, self.end)]

    def exact_fit(self) -> Fit:
        if not self.nu2 > self.nu1**2:
            raise ValueError("nu2 must exceed the square of (mean − end)")
        failures = Summary(self.k, self.mean, math.sqrt(self.nu2 - self.nu1**2))
        counts = [*self.withdrawn, self.survivors]
        return fit_censored([*self.times, self.end], "right", counts, observed=failures)


class Procedure:
    """With the `chosen` corrections; by default none."""

    def __init__(self, formulas: Formulas, chosen: CorrectionChoice = as_printed) -> None:
        labels = ("2.a.xi", "2.a.xiv", "2.b.6", *INFORMATION, "3.7")
        self.definitions = formulas.definitions(*labels, chosen=chosen)
        self.sides = {f"2.b.{i}": formulas.sides(f"2.b.{i}", chosen) for i in (4, 5, 7)}

    def information(self, shares: Any, points: list[Point]) -> Array:
        """I11, I12 and I22."""
        scope = Scope(symbols(shares, points) | {"N": 1}, self.definitions)
        return np.array([scope[name] for name in INFORMATION.values()])

    def residuals(self, sample: Example, sigma: float, points: list[Point]) -> Array:
        """Left side less right side of (2.b.4) and (2.b.5)."""
        return np.array([self._gap(label, sample, sigma, points) for label in ("2.b.4", "2.b.5")])

    def iterate(self, sample: Example, points: list[Point]) -> Array:
        """One cycle: σ from (2.b.7), and then m from (2.b.6)."""
        # (2.b.7) is a quadratic in 1/σ, so three of its values fix its root.
        low, middle, high = (self._gap("2.b.7", sample, 1 / u, points) for u in (1, 2, 3))
        a, b = (low + high) / 2 - middle, (high - low) / 2
        sigma = 1 / (2 + (np.sqrt(b * b - 4 * a * middle) - b) / (2 * a))
        return np.array([self._scope(sample, sigma, points)["mhat"], sigma])

    def worksheet(self, sample: Example, estimate: Any) -> Record:
        """One cycle from this estimate, with the values on its way."""
        points = sample.points(*estimate)
        scope, times = self._scope(sample, estimate[1], points), (*sample.times, sample.end)
        stages = zip(points, times, (*range(1, len(points)), "T"), strict=True)
        rows = [
            {"time": time, "eta": point.eta, "f": point.f, "F": 1 - point.p, "A": scope["A"](j)}
            for point, time, j in stages
        ]
        sums = {name: scope[name] for name in ("theta", "phi")}
        return {"from": estimate, "rows": rows, "next": self.iterate(sample, points)} | sums

    def path(self, sample: Example, estimate: Any, cycles: int) -> list[Record]:
        """The iteration, carried on from its first iterate."""
        steps = []
        for cycle in range(1, cycles + 1):
            points = sample.points(*estimate)
            first, second = self.residuals(sample, estimate[1], points)
            steps.append({"cycle": cycle, "m": estimate[0], "sigma": estimate[1]})
            steps[-1] |= {"residual4": first, "residual5": second}
            estimate = self.iterate(sample, points)
        return steps

    def _scope(self, sample: Example, sigma: Any, points: list[Point]) -> Scope:
        given = {"N": sample.size, "k": sample.k, "n": sum(sample.withdrawn), "tbar": sample.mean}
        moments = {"nu": {1: sample.nu1, 2: sample.nu2}.get, "sigma": sigma, "sigmahat": sigma}
        return Scope(symbols(sample.withdrawn, points) | given | moments, self.definitions)

    def _gap(self, label: str, sample: Example, sigma: Any, points: list[Point]) -> Any:
        left, right = map(self._scope(sample, sigma, points).value, self.sides[label])
        return left - right


def symbols(withdrawn: Any, points: list[Point]) -> dict[str, Any]:
    """The paper's symbols for the stages and the end, as read from a table at `points`."""
    *stages, end = points
    named = dict(zip((*range(1, len(points)), "T"), points, strict=True))

    def looked_up(eta: Any) -> Point:
        return next(point for point in points if point.eta is eta)

    return {
        **dict.fromkeys(("etaj", "etahj"), lambda j: named[j].eta),
        **dict.fromkeys(("etaT", "etahT"), end.eta),
        "l": len(stages),
        "T": "T",
        "nj": lambda j: withdrawn[j - 1],
        "pj": lambda j: named[j].p,
        "pT": end.p,
        "f": lambda eta: looked_up(eta).f,
        "F": lambda eta: 1 - looked_up(eta).p,
    }


def invert(information: Any) -> Array:
    """(σ11, σ12, σ22) from (I11, I12, I22), as in (3.9)."""
    i11, i12, i22 = information
    return np.array([i22, -i12, i11]) / (i11 * i22 - i12 * i12)
