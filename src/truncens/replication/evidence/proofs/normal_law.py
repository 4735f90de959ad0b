"""The standard normal distribution as exact symbols, each with the rule for its derivative.

SymPy calls a function's `eval` to simplify it, and leaves it as it is if that returns None. It
calls `fdiff` for the derivative in the function's argument.
"""

from collections.abc import Sequence

from sympy import Add, Dummy, Expr, Function, Matrix, S, exp, log, oo, pi, sqrt

from truncens.replication.evidence.errors import ProofError
from truncens.replication.evidence.proofs.normal_form import apply_linearly


def _is_minus_a_symbol(z: Expr) -> bool:
    return bool((-z).is_Symbol)


class density(Function):
    """The density φ(z), for which φ(−z) = φ(z) and φ′(z) = −z φ(z)."""

    is_positive = True

    @classmethod
    def eval(cls, z: Expr) -> Expr | None:
        if _is_minus_a_symbol(z):
            return cls(-z)
        return None

    def fdiff(self, _: int = 1) -> Expr:
        return -self.args[0] * self


class area_below(Function):
    """The distribution function Φ(z), for which Φ(−z) = 1 − Φ(z) and Φ′ = φ."""

    is_positive = True

    @classmethod
    def eval(cls, z: Expr) -> Expr | None:
        if _is_minus_a_symbol(z):
            return 1 - cls(-z)
        if z == -oo:
            return S.Zero
        if z == oo:
            return S.One
        return None

    def fdiff(self, _: int = 1) -> Expr:
        return density(self.args[0])


class area_above(Function):
    """The upper tail 1 − Φ(z). The algebra does not know that it and `area_below` add to 1."""

    is_positive = True

    @classmethod
    def eval(cls, z: Expr) -> Expr | None:
        if z == -oo:
            return S.One
        if z == oo:
            return S.Zero
        return None

    def fdiff(self, _: int = 1) -> Expr:
        return -density(self.args[0])


def explicit_density(z: Expr) -> Expr:
    """Return φ(z) written out, for a proof in which it must combine with other exponentials."""
    return exp(-z * z / 2) / sqrt(2 * pi)


def log_density(
    values: Sequence[Expr], means: Sequence[Expr], sds: Sequence[Expr], correlations: Matrix
) -> Expr:
    """Return the log-density of a multivariate normal distribution at `values`."""
    z = Matrix([(value - mean) / sd for value, mean, sd in zip(values, means, sds, strict=True)])
    determinant = correlations.det()
    constant = len(values) * log(2 * pi) + log(determinant) + 2 * Add(*map(log, sds))
    quadratic_form = (z.T * correlations.adjugate() * z)[0] / determinant
    return -(constant + quadratic_form) / 2


def normal_integral(integrand: Expr, z: Expr, start: Expr, end: Expr, above: bool = False) -> Expr:
    """Return the integral of a polynomial in z times φ(z), from `start` to `end`.

    The result is written with `area_above` if `above` is true, and otherwise with `area_below`.
    """

    def of_monomial(monomial: Expr) -> Expr:
        rest, power = (monomial / density(z)).as_coeff_exponent(z)
        if rest != 1 or not (power.is_Integer and power >= 0):
            raise ProofError(f"{monomial} is not a power times the normal density")
        at_end = _antiderivative(int(power), S(end), above)
        at_start = _antiderivative(int(power), S(start), above)
        return at_end - at_start

    return apply_linearly(integrand, [z], of_monomial)


def _antiderivative(k: int, z: Expr, above: bool) -> Expr:
    """Return an antiderivative of z^k φ(z), by ∫ z^k φ = −z^(k−1) φ + (k − 1) ∫ z^(k−2) φ."""
    if k == 0:
        return -area_above(z) if above else area_below(z)
    boundary_term = S.Zero if z.is_infinite else z ** (k - 1) * density(z)
    if k == 1:
        return -boundary_term
    return (k - 1) * _antiderivative(k - 2, z, above) - boundary_term


def normal_mean(polynomial: Expr, z: Dummy) -> Expr:
    """Return the expectation of a polynomial in the standard normal variable z."""
    return normal_integral(polynomial * density(z), z, -oo, oo)
