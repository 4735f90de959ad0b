"""The paper's algorithm, run from the corrected text of its equations, in any precision.

1. The mean of the maximum comes from (3.1), and the other means from the sum that ends section 3.
2. Higher single moments come from (2.2) to (2.6), each of which raises the power.
3. The product of adjacent ranks comes from (5.5), and other products from (5.15).
4. Higher product moments come from (4.2) to (4.10).

Each moment is computed when it is first needed, and is then remembered.
"""

from collections.abc import Callable, Sequence
from functools import cache

from truncens.replication.evidence.formulas import Formulas, corrected
from truncens.replication.evidence.language.scope import Scope
from truncens.replication.papers.saran_pushkarna.inputs import Shape
from truncens.replication.papers.saran_pushkarna.notation import Arithmetic, Notation, Number

# The equations that define the cuts, the integrals and the percentage point of the minimum.
CLOSED_FORMS = (
    *("1.5", "1.6", "3.2", "3.3", "5.6", "5.10", "5.11", "5.12", "5.14"),
    *("constants of section 6", "percentage point of the minimum"),
)
PRODUCT_RELATIONS = ("4.2", "4.3", "4.6", "4.7", "4.8", "4.10")
# The formulas divide by λ and ν, and take the logarithm of 1 − P. This stands for a zero in those.
NEARLY_ZERO = 1e-18


class NoRelationError(Exception):
    """None of the allowed relations gives a product moment."""


class Algorithm:
    """The moments of one distribution, by the paper's formulas.

    With `upper_tails`, Φ − 1 stands for Φ. The means use Φ only in differences, so this changes
    nothing on paper, but it keeps their digits when both values of Φ are near 1. It must not be
    used for product moments. `relations` are the recurrences that those may use.

    Attributes
    ----------
    mu
        mu(r, n, k) is the single moment E X_r^k.
    pm
        pm(r, s, n, i, j) is the product moment E X_r^i X_s^j.
    """

    def __init__(
        self,
        formulas: Formulas,
        arithmetic: Arithmetic,
        shape: Shape,
        upper_tails: bool = False,
        relations: Sequence[str] = PRODUCT_RELATIONS,
    ) -> None:
        self.relations = relations
        self.is_exponential = shape["nu"] == 0
        self.law = Notation(
            arithmetic,
            lam=shape["lam"] or NEARLY_ZERO,
            nu=shape["nu"] or NEARLY_ZERO,
            q=shape["q"],
            p=shape["p"] if shape["p"] < 1 else 1 - arithmetic.mpf(NEARLY_ZERO),
        )
        self.mu = cache(self._single_moment)
        self.pm = cache(self._product_moment)
        self._sides = cache(lambda label: formulas.sides(label, chosen=corrected))
        self._definitions = formulas.definitions(*CLOSED_FORMS, chosen=corrected)
        self._functions = {
            "unit": arithmetic.one,
            "pi": arithmetic.pi,
            "exp": arithmetic.exp,
            "log": arithmetic.log,
            "sqrt": arithmetic.sqrt,
            "Phi": (lambda z: -arithmetic.ncdf(-z)) if upper_tails else arithmetic.ncdf,
        }
        # The only means on the right side of any equation that we use are those of maxima.
        moments = {"mu": self.mu, "pm": self.pm, "mean": cache(self._mean_of_maximum)}
        self.scope = Scope(self._functions | moments, self._definitions, self.law)
        self.law.Q1 = self.scope["Q1"]
        self.law.P1 = self.scope["P1"]

    def mean(self, r: int, n: int) -> Number:
        """Return E X_r, as an alternating sum of the means of maxima."""
        return self._right_side("means from maxima", r=r, n=n)

    def adjacent(self, r: int, n: int) -> Number:
        """Return E X_r X_{r+1}, by (5.5)."""
        return self._right_side("5.5", r=r, n=n)

    def covariance(self, r: int, s: int, n: int) -> Number:
        """Return the covariance of ranks r ≤ s."""
        return self.pm(r, s, n, 1, 1) - self.mu(r, n, 1) * self.mu(s, n, 1)

    def smallest_point(self, n: int, level: float) -> Number:
        """Return the point that the least of n values falls below with probability `level`."""
        given = self._functions | {"n": n, "p": self.law.arithmetic.mpf(level)}
        return Scope(given, self._definitions, self.law)["xp"]

    def _right_side(self, label: str, **meanings: object) -> Number:
        return self.scope.value(self._sides(label)[-1], **meanings)

    def _mean_of_maximum(self, _: int, n: int) -> Number:
        """Return E X_n in a sample of n, by (3.1). The first argument is the rank, which is n."""
        return self._right_side("3.1", n=n)

    def _single_moment(self, r: int, n: int, k: int) -> Number:
        """Return E X_r^k. The left side of each recurrence is ν times the moment of power k + 2."""
        if k == 0:
            return self.law.arithmetic.one
        if self.is_exponential:
            return self._exponential_single_moment(r, n, k)
        if k == 1:
            return self.mean(r, n)
        return self._right_side(single_relation(r, n), r=r, n=n, k=k - 2) / self.law.nu

    def _product_moment(self, r: int, s: int, n: int, i: int, j: int) -> Number:
        """Return E X_r^i X_s^j. The lower cut stands for rank 0."""
        if r == 0:
            return self.law.Q1**i * self.mu(s, n, j)
        if r == s or j == 0:
            return self.mu(r, n, i + j)
        if i == 0:
            return self.mu(s, n, j)
        if self.is_exponential:
            return self._exponential_product_moment(r, s, n, i, j)
        if i == 1 and j == 1:
            return self.adjacent(r, n) if s == r + 1 else self._product_apart(r, s, n)

        for_second = _relation_for_second_power(r, s, n)
        if j >= 2 and for_second in self.relations:
            return self._right_side(for_second, r=r, s=s, n=n, i=i, j=j - 2)
        for_first = _relation_for_first_power(r, s)
        if i >= 2 and for_first in self.relations:
            return self._right_side(for_first, r=r, s=s, n=n, i=i - 2, j=j)
        raise NoRelationError

    def _product_apart(self, r: int, s: int, n: int) -> Number:
        """Return E X_r X_s for s > r + 1, by solving (5.15) for its most distant ranks."""
        left, right = self._sides("5.15")

        def residual(trial: int) -> Number:
            def product(*ranks: int) -> Number:
                return trial if ranks == (r, s, n) else self.pm(*ranks, 1, 1)

            meanings = {"r": r + 1, "s": s, "n": n, "product": product}
            return self.scope.value(left, **meanings) - self.scope.value(right, **meanings)

        return _root_of_linear(residual)

    # Remarks 2.2 and 4.2. As ν tends to 0, the moments of the highest power drop out of each
    # recurrence. What is left of its right side is then zero, and we solve that for the next power.

    def _exponential_single_moment(self, r: int, n: int, k: int) -> Number:
        """Return E X_r^k when ν = 0."""

        def right_side(trial: int) -> Number:
            def mu(rank: int, size: int, power: int) -> Number:
                if (rank, size, power) == (r, n, k):
                    return trial
                return 0 if power > k else self.mu(rank, size, power)

            return self._right_side(single_relation(r, n), r=r, n=n, k=k - 1, mu=mu)

        return _root_of_linear(right_side)

    def _exponential_product_moment(self, r: int, s: int, n: int, i: int, j: int) -> Number:
        """Return E X_r^i X_s^j when ν = 0."""
        label = _relation_for_second_power(r, s, n)

        def mu(rank: int, size: int, power: int) -> Number:
            return 0 if power > i + j else self.mu(rank, size, power)

        def right_side(trial: int) -> Number:
            def pm(*indices: int) -> Number:
                if indices == (r, s, n, i, j):
                    return trial
                *_, first_power, second_power = indices
                return 0 if first_power + second_power > i + j else self.pm(*indices)

            return self._right_side(label, r=r, s=s, n=n, i=i, j=j - 1, mu=mu, pm=pm)

        return _root_of_linear(right_side)


def _root_of_linear(function: Callable[[int], Number]) -> Number:
    """Return the root of a linear function, from its values at 0 and 1."""
    at_zero = function(0)
    return at_zero / (at_zero - function(1))


def single_relation(r: int, n: int) -> str:
    """Return the label of the recurrence for the single moments of rank r."""
    if n == 1:
        return "2.2"
    if r == 1:
        return "2.3"
    if r == n:
        return "2.6"
    return "2.4"


def _relation_for_second_power(r: int, s: int, n: int) -> str:
    """Return the label of the recurrence that raises the power of the later rank, s."""
    if s == n:
        return "4.6"
    if s == r + 1:
        return "4.2"
    return "4.3"


def _relation_for_first_power(r: int, s: int) -> str:
    """Return the label of the recurrence that raises the power of the earlier rank, r."""
    if s > r + 1:
        return "4.10"
    if r == 1:
        return "4.7"
    return "4.8"
