"""The moments of order statistics, as integrals against their densities (2.1) and (4.1)."""

from collections.abc import Callable, Sequence
from functools import cache
from itertools import pairwise

from sympy import Expr, S, factorial

from truncens.replication.evidence.errors import ProofError
from truncens.replication.evidence.language.parsing import STANDARD_ARITIES
from truncens.replication.evidence.proofs.models import Body, Model
from truncens.replication.evidence.proofs.signs import NOT_NEGATIVE, Signs
from truncens.replication.papers.saran_pushkarna.models.symbols import (
    P1,
    Q1,
    Exact,
    i,
    j,
    k,
    lam,
    nu,
    t,
    u,
    x,
)

# The indices that identify a moment: (r, n, k) for a single one, and (r, s, n, i, j) for a product.
MomentIndices = tuple[Exact, ...]


class Moments(Model):
    """Single and product moments. A subclass says what F and f are, and a keyword gives a rank."""

    F: Callable[..., Expr]  # the truncated distribution function
    f: Callable[..., Expr]  # the truncated density
    r: Exact  # a rank
    s: Exact  # a later rank
    n: Exact  # the size of the sample
    subscripts = ("r", "s", "n")

    # These mean what they do in `symbols`.
    lam = lam
    nu = nu
    Q1 = Q1
    P1 = P1
    x = x
    i = i
    j = j
    k = k
    t = t
    u = u

    # Which of its two variables a product moment is integrated over first.
    later_rank_is_inner = True

    def check_call(self, name: str, arguments: Sequence[Expr], signs: Signs) -> None:
        """Refuse an index that may be negative, or a value of f or F from outside the cuts."""
        super().check_call(name, arguments, signs)
        if name not in STANDARD_ARITIES:
            for index in arguments:
                if index.is_integer:
                    signs.require(index, NOT_NEGATIVE, f"each index of {name}")
        if name in ("f", "F"):
            (point,) = arguments
            signs.require(point - self.Q1, NOT_NEGATIVE, f"the argument of {name} less Q1")
            signs.require(P1 - point, NOT_NEGATIVE, f"P1 less the argument of {name}")

    def C(self, r: Exact, n: Exact) -> Expr:
        """Return the constant in the density (2.1) of rank r."""
        _require_increasing(0, r, n + 1)
        return factorial(n) / (factorial(r - 1) * factorial(n - r))

    def Crs(self, r: Exact, s: Exact, n: Exact) -> Expr:
        """Return the constant in the joint density (4.1) of ranks r and s."""
        return self.C(r, n) * self.C(s - r, n - r)

    def weight(self, r: Exact, n: Exact, x: Expr) -> Expr:
        """Return the density of rank r, divided by f(x)."""
        return self.C(r, n) * self.F(x) ** (r - 1) * (1 - self.F(x)) ** (n - r)

    def joint_weight(self, r: Exact, s: Exact, n: Exact, x: Expr, y: Expr) -> Expr:
        """Return the joint density of ranks r and s, divided by f(x) f(y)."""
        lower = self.F(x) ** (r - 1)
        middle = (self.F(y) - self.F(x)) ** (s - r - 1)
        upper = (1 - self.F(y)) ** (n - s)
        return self.Crs(r, s, n) * lower * middle * upper

    def integral(
        self, power: Exact, weight: Body, start: Exact, end: Expr, of: MomentIndices | None = None
    ) -> Expr:
        """Return the integral of x^power weight(x) f(x).

        If this is the innermost integral of a moment, `of` says which, for a subclass to use.
        """
        return self.Integral(lambda x: x**power * weight(x) * self.f(x), start, end)

    @cache  # noqa: B019, as a model lasts as long as its job
    def mu(self, r: Exact, n: Exact, k: Exact) -> Expr:
        """Return the single moment E X_r^k."""
        return self.integral(k, lambda x: self.weight(r, n, x), self.Q1, P1, of=(r, n, k))

    @cache  # noqa: B019
    def pm(self, r: Exact, s: Exact, n: Exact, i: Exact, j: Exact) -> Expr:
        """Return the product moment E X_r^i X_s^j. The lower cut stands for rank 0."""
        if r == 0:
            return self.Q1**i * self.mu(s, n, j)
        if r == s:
            return self.mu(r, n, i + j)
        indices = (r, s, n, i, j)

        def over_later(x: Expr) -> Expr:
            return self.integral(j, lambda y: self.joint_weight(r, s, n, x, y), x, P1, indices)

        def over_earlier(y: Expr) -> Expr:
            return self.integral(i, lambda x: self.joint_weight(r, s, n, x, y), self.Q1, y, indices)

        if self.later_rank_is_inner:
            return self.integral(i, over_later, self.Q1, P1)
        return self.integral(j, over_earlier, self.Q1, P1)

    def mean(self, r: Exact, n: Exact) -> Expr:
        """Return E X_r."""
        return self.mu(r, n, 1)

    def product(self, r: Exact, s: Exact, n: Exact) -> Expr:
        """Return E X_r X_s."""
        return self.pm(r, s, n, 1, 1)


def _require_increasing(*ranks: Exact) -> None:
    if not all(S(high - low).is_positive for low, high in pairwise(ranks)):
        raise ProofError("a rank lies outside its sample")
