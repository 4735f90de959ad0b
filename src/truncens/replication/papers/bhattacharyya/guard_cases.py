"""Bhattacharyya, Rao and Kapoor's symbols to 50 digits, for the guard on the proofs."""

from decimal import Decimal

import numpy as np

from truncens.replication.evidence.guard import arithmetic
from truncens.replication.evidence.guard.arithmetic import Value, area_above, density, log, sqrt
from truncens.replication.evidence.guard.evaluation import Case, Cases

PARAMETERS = {
    "m1": Decimal("0.3"),
    "m2": Decimal("-0.2"),
    "m3": Decimal("0.9"),
    "sigma1": Decimal("1.1"),
    "sigma2": Decimal("0.7"),
    "sigma3": Decimal("1.9"),
    "rho12": Decimal("0.13"),  # small, so that one panel of quadrature suffices in `MarkInEach`
    "rho13": Decimal("0.5"),
    "rho23": Decimal("-0.4"),
}


def _means(at: dict[str, Decimal]) -> Value:
    return np.array([at["m1"], at["m2"], at["m3"]])


def _sds(at: dict[str, Decimal]) -> Value:
    return np.array([at["sigma1"], at["sigma2"], at["sigma3"]])


def _correlations(at: dict[str, Decimal]) -> Value:
    return np.array(
        [
            [1, at["rho12"], at["rho13"]],
            [at["rho12"], 1, at["rho23"]],
            [at["rho13"], at["rho23"], 1],
        ]
    )


def _covariance(at: dict[str, Decimal]) -> Value:
    return _correlations(at) * np.outer(_sds(at), _sds(at))


def _cofactor(matrix: Value, i: int, j: int) -> Value:
    """Return a cofactor of a 3 × 3 matrix, counting its rows and columns from 1."""
    (a, b), (c, d) = np.delete(np.delete(matrix, i - 1, axis=0), j - 1, axis=1)
    return (-1) ** (i + j) * (a * d - b * c)


class MarkOnSum(Case):
    """Candidates who are selected by the sum of two tests. Their sample is not at its maximum."""

    n = 1  # unless the equation has this index
    dimension = 3  # the number of scores in the likelihood
    T = Decimal("-0.6")  # the pass mark
    phi = staticmethod(density)
    I = staticmethod(area_above)  # noqa: E741

    def __init__(self, **indices: int) -> None:
        super().__init__(**indices)
        vars(self).update(PARAMETERS)
        vars(self).update({f"{name}hat": value for name, value in PARAMETERS.items()})
        self.m = _means(PARAMETERS)[:2].sum()
        self.sigma = sqrt(_covariance(PARAMETERS)[:2, :2].sum())
        self.xi = (self.T - self.m) / self.sigma

        self.G = self.Derivative("G")
        slope = {name: self.Derivative("G", name) for name in PARAMETERS}
        rho = PARAMETERS["rho12"]
        self.P1 = self.sigmai(1) * slope["m1"] / self.G
        self.P2 = self.sigmai(2) * slope["m2"] / self.G
        self.P3 = (1 - rho**2) / rho * slope["rho12"] / self.G
        self.alpha1 = slope["sigma1"] / slope["m1"]
        self.alpha2 = slope["sigma2"] / slope["m2"]

        self.scores = self.sample()
        self.X1, self.X2, self.X3 = self.scores[0]
        self.L = self.Derivative("L")
        self.f = arithmetic.exp(self.L)  # the density, if there is one candidate

    def sample(self) -> Value:
        """Return the three scores of each candidate, in a row."""
        first = np.array([Decimal("1.2"), Decimal("0.4"), Decimal("-0.7")])
        return np.array([first / alpha for alpha in range(1, self.n + 1)])

    def chance_of_selection(self, **at: Decimal) -> Value:
        sd_of_sum = sqrt(_covariance(at)[:2, :2].sum())
        return area_above((self.T - at["m1"] - at["m2"]) / sd_of_sum)

    def log_likelihood(self, **at: Decimal) -> Value:
        used = slice(self.dimension)
        normal = arithmetic.log_density(
            self.scores[:, used], _means(at)[used], _covariance(at)[used, used]
        )
        return normal - self.n * log(self.chance_of_selection(**at))

    def Derivative(self, of: str, *names: str) -> Value:
        function = self.chance_of_selection if of == "G" else self.log_likelihood
        return arithmetic.derivative(function, PARAMETERS, *names)

    def X(self, i: int, alpha: int) -> Value:
        return self.scores[alpha - 1, i - 1]

    def sigmai(self, i: int) -> Value:
        return _sds(PARAMETERS)[i - 1]

    def R(self, i: int, j: int) -> Value:
        return _cofactor(_correlations(PARAMETERS), i, j)

    def C(self, i: int, j: int) -> Value:
        """Return the sum of products of standard scores i and j, or the sum of i if j is 0."""
        standard = ((self.scores - _means(PARAMETERS)) / _sds(PARAMETERS)).T
        return sum(standard[i - 1] if j == 0 else standard[i - 1] * standard[j - 1])


class MarkInEach(MarkOnSum):
    """Candidates who are selected by a pass mark in each test."""

    C1 = Decimal("-0.5")
    C2 = Decimal("0.1")

    def __init__(self, **indices: int) -> None:
        super().__init__(**indices)
        self.xi1, self.xi2 = self._standard_marks(PARAMETERS)

    def _standard_marks(self, at: dict[str, Decimal]) -> tuple[Decimal, Decimal]:
        return (self.C1 - at["m1"]) / at["sigma1"], (self.C2 - at["m2"]) / at["sigma2"]

    def chance_of_selection(self, **at: Decimal) -> Value:
        """Return G. By Plackett's identity, its slope in ρ is the density at the two marks."""
        a, b = self._standard_marks(at)

        def at_marks(rho: Decimal) -> Decimal:
            spread = sqrt(1 - rho**2)
            return density(a) * density((b - rho * a) / spread) / spread

        return area_above(a) * area_above(b) + arithmetic.integral(at_marks, 0, at["rho12"])


class Maximum(MarkOnSum):
    """A sample whose means and covariances are those of all who pass, so its scores are zero."""

    needs: tuple[str, ...] = ("n >= 4",)  # for a covariance matrix of three scores

    def __init__(self, **indices: int) -> None:
        super().__init__(**indices)
        means = self.scores.sum(axis=0) / self.n
        covariance = (self.scores - means).T @ (self.scores - means) / self.n
        sds = np.array([sqrt(variance) for variance in covariance.diagonal()])
        correlations = covariance / np.outer(sds, sds)
        self.Xbar1, self.Xbar2, self.Xbar3 = means
        self.s1, self.s2, self.s3 = sds
        self.g12 = correlations[0, 1]
        self.g13 = correlations[0, 2]
        self.g23 = correlations[1, 2]
        self.Rbar13 = _cofactor(correlations, 1, 3)
        self.Rbar23 = _cofactor(correlations, 2, 3)
        self.Rbar33 = _cofactor(correlations, 3, 3)

    def sample(self) -> Value:
        """Return the scores, from the moments of the selected by Pearson's formulas."""
        covariance = _covariance(PARAMETERS)
        slopes = covariance[:, :2].sum(axis=1) / self.sigma  # on the sum in standard units
        hazard = density(self.xi) / self.G
        scores = np.tile(_means(PARAMETERS) + hazard * slopes, (self.n, 1))
        remaining = covariance - hazard * (hazard - self.xi) * np.outer(slopes, slopes)
        for i in range(self.dimension):
            column = remaining[i] / sqrt(remaining[i, i])  # of the Cholesky factor
            scores = scores + np.outer(arithmetic.contrast(i + 1, self.n), column)
            remaining = remaining - np.outer(column, column)
        return scores


class TwoTests(Maximum):
    """The maximum of the likelihood of the two tests alone."""

    needs = ("n >= 3",)
    dimension = 2


def cases(labels: list[str]) -> Cases:
    """Return the case in which to evaluate each equation, by its label."""
    return {
        **{str(number): MarkOnSum for number in (1, 2, 3, 4, 5, 6, 18)},
        **{str(number): Maximum for number in (7, 8, 9, 10, 11, 12, 13, 14, 15, 19)},
        "16": TwoTests,
        "17": MarkInEach,
        **{label: TwoTests for label in labels if label.startswith("∂²L")},
    }
