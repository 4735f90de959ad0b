"""Models for the two rules of selection, in which G is a known function of the parameters.

The terms P and α then follow by differentiating G, which gives (17) and (18). For a pass mark on
the sum, the paper also gives the second derivatives of the log-likelihood.
"""

from sympy import Dummy, Expr, Function, Symbol, log, sqrt

from truncens.replication.evidence.proofs.differentiation import differentiate
from truncens.replication.evidence.proofs.normal_law import area_above, density
from truncens.replication.papers.bhattacharyya.models.likelihood import Trainees
from truncens.replication.papers.bhattacharyya.models.maximum import Maximum
from truncens.replication.papers.bhattacharyya.models.symbols import (
    SYMBOL_OF,
    m1,
    m2,
    rho12,
    sigma1,
    sigma2,
)
from truncens.replication.papers.bhattacharyya.names import RESTRICTED_NAMES


class KnownRule(Trainees):
    """Gives P and α their values, from a subclass's `log_G`."""

    method = "differentiating the chance of selection"

    phi = density  # the standard normal density
    I = area_above  # the standard normal upper tail  # noqa: E741

    def __init__(self, **meanings: object) -> None:
        super().__init__(**meanings)
        self.P1 = sigma1 * self.log_G("m1")
        self.P2 = sigma2 * self.log_G("m2")
        self.P3 = (1 - rho12**2) / rho12 * self.log_G("rho12")
        self.alpha1 = self.log_G("sigma1") / self.log_G("m1")
        self.alpha2 = self.log_G("sigma2") / self.log_G("m2")


class quadrant(Function):
    """quadrant(a, b, ρ) is the probability that two standard scores exceed a and b."""

    def fdiff(self, place: int = 1) -> Expr:
        """Return the derivative in the first, second or third argument. SymPy calls this."""
        a, b, rho = self.args
        if place == 1:
            return -density(a) * area_above((b - rho * a) / sqrt(1 - rho**2))
        if place == 2:
            return -density(b) * area_above((a - rho * b) / sqrt(1 - rho**2))
        # By Plackett's identity, the derivative in ρ is the mixed derivative in a and b.
        x = Dummy()
        y = Dummy()
        return quadrant(x, y, rho).diff(x).diff(y).xreplace({x: a, y: b})


class MarkInEach(KnownRule):
    """Selection by a pass mark in each test, for (17)."""

    assumes = "a mark in each test"
    standard_results = (
        "the conditional distribution of one normal score once another is known",
        "Plackett's identity, that the derivative of G in ρ is its mixed derivative in the marks",
    )

    C1 = Symbol("C1", real=True)  # the pass mark in X1
    C2 = Symbol("C2", real=True)  # the pass mark in X2
    xi1 = (C1 - m1) / sigma1  # the first mark in standard units
    xi2 = (C2 - m2) / sigma2  # the second mark in standard units
    G = quadrant(xi1, xi2, rho12)

    def log_G(self, *names: str) -> Expr:
        """Return log G, differentiated in each of the named parameters in turn."""
        return differentiate(log(self.G), *(SYMBOL_OF[name] for name in names))


class MarkOnSum(KnownRule):
    """Selection by a pass mark on the sum of the two tests, for (18)."""

    assumes = "a mark on the sum"
    standard_results = ("the normality of a sum of two normal scores",)

    m = m1 + m2  # the mean of the sum
    sigma = sqrt(sigma1**2 + sigma2**2 + 2 * rho12 * sigma1 * sigma2)  # its standard deviation
    xi = Symbol("xi", real=True)  # the pass mark in standard units
    T = m + sigma * xi  # the pass mark
    G = area_above(xi)

    def log_G(self, *names: str) -> Expr:
        """Return log G, differentiated in each of the named parameters in turn."""
        # The mark is held fixed while we differentiate, and only then put into standard units.
        mark = Dummy(real=True)
        log_of_share = log(area_above((mark - self.m) / self.sigma))
        derivative = differentiate(log_of_share, *(SYMBOL_OF[name] for name in names))
        return derivative.xreplace({mark: self.T})


class Curvature(Maximum, MarkOnSum):
    """The second derivatives of the log-likelihood of the two tests, at its maximum."""

    assumes = "a mark on the sum, and the likelihood equations hold"
    dimension = 2
    maximised_in = RESTRICTED_NAMES
