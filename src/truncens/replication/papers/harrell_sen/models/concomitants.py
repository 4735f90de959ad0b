"""Models for sections 2 and 3: the distribution of the concomitants, and estimates from them alone.

Once the lifetimes are known the concomitants are independent and normal, which gives their density
(2.1) and their moments (2.2). Averaging over the lifetimes gives (2.4).

Watterson's estimate of μX, (3.1), is the intercept of the least-squares line of X on the normal
scores u. The mean square of concomitant i about that estimate is σX² (aᵢ + ρ² bᵢ), where a and b
are the subject of (3.5) and (3.6).
"""

from sympy import Dummy, Expr, Function, S, exp

from truncens.replication.evidence.proofs.atoms import Kronecker
from truncens.replication.evidence.proofs.models import ByLogarithms
from truncens.replication.evidence.proofs.normal_form import apply_linearly, normal_form
from truncens.replication.papers.harrell_sen.models.symbols import (
    CONDITIONAL_INDEPENDENCE,
    CONDITIONAL_MEAN,
    CONDITIONAL_VARIANCE,
    LIFETIME_LOG_DENSITY,
    NORMAL_MOMENTS,
    PAIR_LOG_DENSITY,
    column,
    k,
    normal_score,
    rho,
    row,
    standard_x,
    standard_y,
    sX,
    z,
)
from truncens.replication.papers.harrell_sen.models.vectors import Vectors, entry

weight = Function("c", real=True)  # of a rank, in the quadratic estimate (3.3); it may be anything
error = Function("e")  # of a rank: its standard concomitant, less ρ times its standard lifetime


class Densities(ByLogarithms, Vectors):
    """The model for (2.1)."""

    standard_results = (CONDITIONAL_INDEPENDENCE,)

    @property
    def conditional(self) -> Expr:
        """The density of all the concomitants, given the lifetimes."""
        log_densities = self.at_each_pair(PAIR_LOG_DENSITY - LIFETIME_LOG_DENSITY)
        return exp(self.total(log_densities))


class Concomitants(Vectors):
    """The first two moments of the concomitants, and the estimates (3.1) and (3.3)."""

    method = "taking expectations"
    standard_results = (CONDITIONAL_INDEPENDENCE, NORMAL_MOMENTS)

    EXY = CONDITIONAL_MEAN.xreplace({z: standard_y(row)})  # the mean of X, given Y
    EX = CONDITIONAL_MEAN.xreplace({z: normal_score(row)})  # the mean of X
    cv = weight(row)  # the weights c of (3.3)
    ci = weight  # an entry of c

    def __init__(self) -> None:
        super().__init__()
        # The mean of XX′, given Y.
        self.EXXY = CONDITIONAL_VARIANCE * self.Ik + self.outer(self.EXY, self.EXY)

        sum_of_scores = normal_form(self.total(self.u))
        sum_of_squares = normal_form(self.total(self.u**2))
        self.ubar = sum_of_scores / k  # the mean of the normal scores
        determinant = k * sum_of_squares - sum_of_scores**2  # of the normal equations
        self.alpha = (sum_of_squares - sum_of_scores * self.u) / determinant  # Watterson's weights
        self.mut = self.dot(self.alpha, self.X)  # Watterson's estimate

        mean_squares = self._mean_squares_about_estimate()
        self.av = mean_squares.xreplace({rho: S.Zero})  # the vector a
        self.bv = mean_squares.xreplace({rho: S.One}) - self.av  # the vector b
        self.Evart = sX**2 * self.dot(mean_squares, self.cv)  # the mean of the estimate (3.3)

    def _mean_squares_about_estimate(self) -> Expr:
        """Return the vector whose entry i is E(Xᵢ − Watterson's estimate)²/σX²."""
        mean_products = self.E(self.outer(self.X, self.X))
        i = Dummy(integer=True)
        contrast = Kronecker(i, row, k) - self.alpha  # its product with X is Xᵢ less the estimate
        return self.form(contrast, mean_products).xreplace({i: row}) / sX**2

    def E(self, expression: Expr) -> Expr:
        """Return the expectation of a vector or matrix that is at most quadratic in X and Z.

        Each standard concomitant is ρZ plus an error, which is independent of all else.
        """
        expression = expression.replace(standard_x, lambda i: rho * standard_y(i) + error(i))
        means = {
            S.One: S.One,
            standard_y(row): normal_score(row),
            standard_y(column): normal_score(column),
            standard_y(row) * standard_y(column): self.V + normal_score(row) * normal_score(column),
            error(row) * error(column): CONDITIONAL_VARIANCE / sX**2 * self.Ik,
        }
        for i in (row, column):
            means[error(i)] = S.Zero
            means[error(i) * standard_y(row)] = S.Zero
            means[error(i) * standard_y(column)] = S.Zero
        return apply_linearly(expression, [error, standard_y], lambda monomial: means[monomial])

    def alphai(self, i: Expr) -> Expr:
        """Return the weight of rank i in Watterson's estimate."""
        return entry(self.alpha, i)

    def ai(self, i: Expr) -> Expr:
        """Return entry i of a."""
        return entry(self.av, i)

    def bi(self, i: Expr) -> Expr:
        """Return entry i of b."""
        return entry(self.bv, i)
