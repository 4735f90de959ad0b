"""Models for the density (1), the log-likelihood (2), and its derivatives (3) to (6).

A selected candidate's density is the normal density divided by G, the probability of selection. So

    L = Σ log(normal density of candidate α) − n log G.
"""

from functools import cache

from sympy import Dummy, Expr, S, Symbol, exp, log

from truncens.replication.evidence.proofs.differentiation import differentiate
from truncens.replication.evidence.proofs.models import ByLogarithms, Model
from truncens.replication.evidence.proofs.normal_law import log_density
from truncens.replication.papers.bhattacharyya.models.symbols import (
    CORRELATION_MATRIX,
    MEANS,
    SDS,
    SYMBOL_OF,
    candidate,
    n,
    rho12,
    sigma1,
    sigma2,
    standard_score,
)

COFACTORS = CORRELATION_MATRIX.adjugate()


def score(i: int, alpha: Expr) -> Expr:
    """Return score i of candidate α, counting the scores from 1."""
    return MEANS[i - 1] + SDS[i - 1] * standard_score(i, alpha)


@cache
def normal_term(dimension: int, *names: str) -> Expr:
    """Return the normal log-density of a candidate, differentiated in the named parameters.

    It is the density of the first two scores or of all three, as `dimension` says.
    """
    # The scores are held fixed while we differentiate, and only then put into standard units.
    x = [Dummy(real=True) for _ in range(dimension)]
    correlations = CORRELATION_MATRIX[:dimension, :dimension]
    term = log_density(x, MEANS[:dimension], SDS[:dimension], correlations)
    term = differentiate(term, *(SYMBOL_OF[name] for name in names))
    return term.xreplace({value: score(i, candidate) for i, value in enumerate(x, 1)})


class Trainees(Model):
    """A selected sample, where G is any function of the five restricted parameters.

    The five symbols P and α stand for its derivatives, and are otherwise free. An estimate such as
    `m1hat` means the parameter itself, since the equations that use it hold only at the maximum.
    """

    method = "differentiating the likelihood"
    generic_indices = (candidate,)
    differentiable = ("L", "G")
    dimension = 3  # the number of scores in the likelihood

    n = n  # the number of candidates selected
    X = staticmethod(score)  # X(i, α) is score i of candidate α
    X1 = score(1, candidate)
    X2 = score(2, candidate)
    X3 = score(3, candidate)

    G = Symbol("G", positive=True)  # the probability of selection
    P1 = Symbol("P1", real=True)  # σ1 ∂log G/∂m1
    P2 = Symbol("P2", real=True)  # σ2 ∂log G/∂m2
    P3 = Symbol("P3", real=True)  # (1 − ρ12²)/ρ12 times ∂log G/∂ρ12
    alpha1 = Symbol("alpha1", real=True)  # ∂G/∂σ1 over ∂G/∂m1
    alpha2 = Symbol("alpha2", real=True)  # ∂G/∂σ2 over ∂G/∂m2

    def __init__(self, **meanings: object) -> None:
        estimates = {f"{name}hat": symbol for name, symbol in SYMBOL_OF.items()}
        super().__init__(**(SYMBOL_OF | estimates | meanings))

    def sigmai(self, i: int) -> Expr:
        """Return the standard deviation of score i."""
        return SDS[i - 1]

    def R(self, i: int, j: int) -> Expr:
        """Return a cofactor of the correlation matrix."""
        return COFACTORS[i - 1, j - 1]

    def C(self, i: int, j: int) -> Expr:
        """Return the sum of products of standard scores i and j, or the sum of i if j is 0."""
        if j == 0:
            return self.Sum(lambda alpha: standard_score(i, alpha), 1, n)
        return self.Sum(lambda alpha: standard_score(i, alpha) * standard_score(j, alpha), 1, n)

    def log_G(self, *names: str) -> Expr:
        """Return log G, or its derivative in a named parameter."""
        if not names:
            return log(self.G)
        (name,) = names  # a second derivative needs a particular rule
        derivatives = {
            "m1": self.P1 / sigma1,
            "m2": self.P2 / sigma2,
            "sigma1": self.alpha1 * self.P1 / sigma1,
            "sigma2": self.alpha2 * self.P2 / sigma2,
            "rho12": self.P3 * rho12 / (1 - rho12**2),
        }
        return derivatives.get(name, S.Zero)

    @cache  # noqa: B019, as a model lasts as long as its job
    def Derivative(self, of: str, *names: str) -> Expr:
        """Return the first derivative of G, or any derivative of L, in the named parameters."""
        if of == "G":
            return self.G * self.log_G(*names)
        term = normal_term(self.dimension, *names)
        total = self.Sum(lambda alpha: term.xreplace({candidate: alpha}), 1, n)
        return total - n * self.log_G(*names)

    @property
    def L(self) -> Expr:
        """The log-likelihood."""
        return self.Derivative("L")

    @property
    def f(self) -> Expr:
        """The density of a selected candidate's three scores."""
        return exp(normal_term(3)) / self.G


class Density(ByLogarithms, Trainees):
    """The model for (1)."""
