"""Models for the distributions of the estimates, (5.10) to (5.12), and of T*, in section 6.

Once the lifetimes are known, the concomitants follow an ordinary normal regression on them. The
modified estimates and the test statistic T* are functions of that regression's mean, slope and
residual sum of squares.
"""

from collections.abc import Sequence

from sympy import Expr, S, Symbol, sqrt

from truncens.replication.evidence.errors import ProofError
from truncens.replication.evidence.proofs.normal_form import apply_linearly
from truncens.replication.evidence.proofs.normal_law import normal_mean
from truncens.replication.evidence.proofs.polynomials import is_zero
from truncens.replication.evidence.proofs.signs import NOT_ZERO, Signs
from truncens.replication.papers.harrell_sen.models.concomitants import Concomitants
from truncens.replication.papers.harrell_sen.models.likelihood import SampleMoments
from truncens.replication.papers.harrell_sen.models.symbols import (
    CONDITIONAL_INDEPENDENCE,
    CONDITIONAL_MEAN,
    CONDITIONAL_VARIANCE,
    NORMAL_MOMENTS,
    column,
    k,
    muY,
    rho,
    row,
    sX,
    sY,
    z,
)
from truncens.replication.papers.harrell_sen.models.vectors import Vectors

# Given the lifetimes, these three are independent.
mean_error = Symbol("e1", real=True)  # the standard normal error in the mean of X
slope_error = Symbol("e2", real=True)  # the standard normal error in the slope of X on Y
chi_square = Symbol("W", positive=True)  # the residual sum of squares, over the errors' variance

# The means of the powers of a chi-square variable with k − 2 degrees of freedom.
CHI_SQUARE_MOMENTS = {
    S.One: S.One,
    chi_square: k - 2,
    1 / chi_square: 1 / (k - 4),
    1 / chi_square**2: 1 / ((k - 4) * (k - 6)),
}


class QuadraticForms(SampleMoments):
    """The model for (6.8), and for what the proof of Theorem 6.1 says about its matrix."""

    method = "substitution"
    standard_results = (
        CONDITIONAL_INDEPENDENCE,
        "the rank (tr A)²/tr A² of a multiple of a projection A",
    )

    def __init__(self) -> None:
        super().__init__()
        # The mean, given Y, of the vector U of (6.9).
        self.gamma = Concomitants.EXY / sqrt((sX * sY) ** 2 * (1 - rho**2) * self.Us)

    def square(self, matrix: Expr) -> Expr:
        """Return a matrix times itself."""
        return self.Sum(lambda i: matrix.xreplace({column: i}) * matrix.xreplace({row: i}), 1, k)

    def rank(self, matrix: Expr) -> Expr:
        """Return the rank of a matrix that is a multiple of a projection."""
        return self._trace(matrix) ** 2 / self._trace(self.square(matrix))

    def check_call(self, name: str, arguments: Sequence[Expr], signs: Signs) -> None:
        """Refuse to give the rank of a matrix, unless it is a multiple of a projection."""
        super().check_call(name, arguments, signs)
        if name != "rank":
            return
        (matrix,) = arguments
        square = self.square(matrix)
        trace = self._trace(matrix)
        trace_of_square = self._trace(square)
        signs.require(trace_of_square, NOT_ZERO, "the trace of the matrix's square")
        is_proportional_to_square = is_zero(trace * square - trace_of_square * matrix)
        if not is_proportional_to_square or is_zero(trace):
            raise ProofError("the matrix is no multiple of a projection")

    def _trace(self, matrix: Expr) -> Expr:
        return self.total(matrix.xreplace({column: row}))


class Regression(Vectors):
    """The statistics, written in the regression's three independent errors.

    The four statistics of the lifetimes may have any joint distribution.
    """

    method = "taking expectations"
    standard_results = (
        CONDITIONAL_INDEPENDENCE,
        "the distributions of least squares in a normal regression",
        NORMAL_MOMENTS,
    )

    signed_by_definition = (chi_square,)

    Ybar = Symbol("Ybar", real=True)  # the mean of the observed lifetimes
    SY = Symbol("S_Y", positive=True)  # their standard deviation
    muYs = Symbol("mu_Y*", real=True)  # any estimate of μY from them
    sYs = Symbol("sigma_Y*", positive=True)  # any estimate of σY from them

    def __init__(self) -> None:
        super().__init__()
        # The regression of X on Y.
        sd_of_mean = sqrt(CONDITIONAL_VARIANCE / k)
        true_slope = CONDITIONAL_MEAN.diff(z) / sY
        standardised_slope = true_slope * self.SY / sd_of_mean  # in its own standard errors
        slope = sd_of_mean / self.SY * (standardised_slope + slope_error)
        residual_variance = CONDITIONAL_VARIANCE * chi_square / k  # with divisor k

        # The statistics (5.1), and the estimates.
        expected_mean = CONDITIONAL_MEAN.xreplace({z: (self.Ybar - muY) / sY})
        self.Xbar = expected_mean + sd_of_mean * mean_error  # the mean of X
        self.SX = sqrt(residual_variance + slope**2 * self.SY**2)  # its standard deviation
        self.SXY = slope * self.SY**2  # its covariance with Y
        self.muXs = self.Xbar + slope * (self.muYs - self.Ybar)  # the estimate of μX, (5.9)
        self.sXs = sqrt(residual_variance + slope**2 * self.sYs**2)  # the estimate of σX, (5.8)

        # Moments given the lifetimes.
        self.EmuXY = _mean_given_y(self.muXs)  # the mean of the estimate of μX
        self.EkSXY = _mean_given_y(k * self.SXY)  # the mean of k SXY
        self.VkSXY = _mean_given_y((k * self.SXY) ** 2) - self.EkSXY**2  # its variance

        # The spread U* of the lifetimes, and the test statistic T*.
        self.Us = k * self.SY**2 / sY**2  # U*, (6.4)
        self.EU = self.E(self.Us)  # its mean
        self.EU2 = self.E(self.Us**2)  # its mean square
        self.VU = self.Var(self.Us)  # its variance
        self.zeta = standardised_slope**2 / self.Us  # the noncentrality of T*, over U*
        statistic = (k - 2) * (standardised_slope + slope_error) ** 2 / chi_square
        self.ET = self.E(statistic)  # the mean of T*
        self.ET2 = self.E(statistic**2)  # its mean square

        # The a and b for which a·F(b, k − 2) has those two moments. The numerator of F has mean 1
        # and variance 2/b, and is independent of its denominator.
        reciprocal_of_denominator = (k - 2) / chi_square
        self.a = self.ET / self.E(reciprocal_of_denominator)
        mean_square_of_numerator = self.ET2 / self.E((self.a * reciprocal_of_denominator) ** 2)
        self.b = 2 / (mean_square_of_numerator - 1)

    def E(self, expression: Expr) -> Expr:
        """Return an expectation. That of each monomial in the lifetimes' statistics is a symbol."""

        def of_monomial(monomial: Expr) -> Expr:
            return S.One if monomial == 1 else Symbol(f"E({monomial})")

        of_lifetimes = [self.Ybar, self.SY, self.muYs, self.sYs]
        return apply_linearly(_mean_given_y(expression), of_lifetimes, of_monomial)

    def Var(self, expression: Expr) -> Expr:
        """Return a variance."""
        return self.E(expression**2) - self.E(expression) ** 2


def _mean_given_y(expression: Expr) -> Expr:
    """Return the expectation over the regression's three errors."""
    expression = normal_mean(expression, mean_error)
    expression = normal_mean(expression, slope_error)
    return apply_linearly(expression, [chi_square], lambda power: CHI_SQUARE_MOMENTS[power])
