"""Models for what holds where some derivatives of the log-likelihood are zero.

Those equations are linear in the sums C(i, j) of the standard scores. We solve each parameter's
equation for one of the sums, and leave the parameters free.
"""

from collections.abc import Sequence
from functools import cached_property

from sympy import Expr, Matrix, Pow, Symbol, sqrt

from truncens.replication.evidence.proofs.linear_equations import Solution, solve_linear
from truncens.replication.evidence.proofs.models import ByLikelihoodEquations
from truncens.replication.evidence.proofs.normal_form import normal_form
from truncens.replication.evidence.proofs.signs import POSITIVE, Signs
from truncens.replication.papers.bhattacharyya.models.likelihood import Trainees
from truncens.replication.papers.bhattacharyya.models.symbols import (
    m1,
    m2,
    m3,
    n,
    sigma1,
    sigma2,
    sigma3,
)

# The (i, j) of the sum for which each parameter's equation is solved.
SUM_FOR = {
    "m1": (1, 0),
    "m2": (2, 0),
    "m3": (3, 0),
    "sigma1": (1, 1),
    "sigma2": (2, 2),
    "sigma3": (3, 3),
    "rho12": (1, 2),
    "rho13": (1, 3),
    "rho23": (2, 3),
}

# The sample's moments of the standard scores, by the scores' numbers. The divisor is n.
sample_mean = {i: Symbol(f"d{i}", real=True) for i in (1, 2, 3)}
sample_sd = {i: Symbol(f"s{i}", positive=True) for i in (1, 2, 3)}


def sample_covariance(i: int, j: int) -> Expr:
    return Symbol(f"c{min(i, j)}{max(i, j)}", real=True)


def sample_correlation(i: int, j: int) -> Expr:
    return sample_covariance(i, j) / sample_sd[i] / sample_sd[j]


class Maximum(ByLikelihoodEquations, Trainees):
    """The derivatives of L are zero in the parameters that `maximised_in` names."""

    maximised_in: Sequence[str]

    def equations(self) -> tuple[Sequence[Expr], Sequence[Expr]]:
        """Return the derivatives that are zero, and the sums to solve for."""
        derivatives = [self.Derivative("L", name) for name in self.maximised_in]
        return derivatives, [self.C(*SUM_FOR[name]) for name in self.maximised_in]


class Estimates(Maximum):
    """A maximum at which the sums are written in the sample's moments, for (16) and (19)."""

    Xbar1 = m1 + sigma1 * sample_mean[1]  # the sample's mean of X1
    Xbar2 = m2 + sigma2 * sample_mean[2]  # of X2
    Xbar3 = m3 + sigma3 * sample_mean[3]  # of X3
    s1 = sigma1 * sample_sd[1]  # its standard deviation of X1
    s2 = sigma2 * sample_sd[2]  # of X2
    s3 = sigma3 * sample_sd[3]  # of X3
    g12 = sample_correlation(1, 2)  # its correlation of X1 and X2
    g13 = sample_correlation(1, 3)  # of X1 and X3
    g23 = sample_correlation(2, 3)  # of X2 and X3
    Rbar33 = Symbol("Rbar33", positive=True)  # a cofactor of its correlation matrix

    def __init__(self, **meanings: object) -> None:
        super().__init__(**meanings)
        correlations = Matrix(
            [[1, self.g12, self.g13], [self.g12, 1, self.g23], [self.g13, self.g23, 1]]
        )
        self.Rbar13 = correlations.cofactor(0, 2)
        self.Rbar23 = correlations.cofactor(1, 2)
        # The standard deviations and Rbar33 are symbols so that they are known to be positive. They
        # get their values in the covariances only when the equations are applied.
        sds = {sd: sqrt(sample_covariance(i, i)) for i, sd in sample_sd.items()}
        self._in_covariances = sds | {self.Rbar33: correlations.cofactor(2, 2).xreplace(sds)}

    def equations(self) -> tuple[Sequence[Expr], Sequence[Expr]]:
        """Return the derivatives that are zero, and the means and covariances to solve for."""
        unknown = {}
        sums = {}
        for name, (i, j) in SUM_FOR.items():
            if j == 0:
                unknown[name] = sample_mean[i]
                average = sample_mean[i]
            else:
                unknown[name] = sample_covariance(i, j)
                average = sample_covariance(i, j) + sample_mean[i] * sample_mean[j]
            sums[normal_form(self.C(i, j))] = n * average
        derivatives = [
            normal_form(self.Derivative("L", name)).xreplace(sums) for name in self.maximised_in
        ]
        return derivatives, [unknown[name] for name in self.maximised_in]

    @cached_property
    def solution(self) -> Solution:
        """The solution, means first, since the other equations are linear only given the means."""
        derivatives, unknowns = self.equations()
        count = len([unknown for unknown in unknowns if unknown in sample_mean.values()])
        means = solve_linear(derivatives[:count], unknowns[:count])  # they come first in the lists
        given_means = [derivative.xreplace(means.values) for derivative in derivatives[count:]]
        covariances = solve_linear(given_means, unknowns[count:])
        return Solution(
            means.values | covariances.values, means.determinant * covariances.determinant
        )

    def apply_assumptions(self, expression: Expr) -> Expr:
        return super().apply_assumptions(expression.xreplace(self._in_covariances))

    def must_vanish(self, left: Expr, right: Expr, signs: Signs) -> Sequence[Expr]:
        """Return the gap between the sides, or between their squares if that clears a root.

        Equal squares show the sides to be equal only if both are known to be positive.
        """
        has_root = any(not power.exp.is_integer for power in right.atoms(Pow))
        if has_root and signs.shows(left, POSITIVE) and signs.shows(right, POSITIVE):
            return super().must_vanish(left**2, right**2, signs)
        return super().must_vanish(left, right, signs)
