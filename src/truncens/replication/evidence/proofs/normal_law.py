"""The normal distribution as exact symbols, each with the rule for its derivative."""

from collections.abc import Sequence

from sympy import Add, Dummy, Expr, Function, Matrix, S, exp, log, oo, pi, sqrt

from truncens.replication.evidence.proofs.algebra import ProofError, linear


def _is_minus_a_symbol(z: Expr) -> bool:
    return bool((-z).is_Symbol)


class density(Function):
    is_positive = True

    @classmethod
    def eval(cls, z: Expr) -> Expr | None:
        return cls(-z) if _is_minus_a_symbol(z) else None

    def fdiff(self, _: int = 1) -> Expr:
        return -self.args[0] * self


class area_below(Function):
    is_positive = True

    @classmethod
    def eval(cls, z: Expr) -> Expr | None:
        return 1 - cls(-z) if _is_minus_a_symbol(z) else {-oo: S.Zero, oo: S.One}.get(z)

    def fdiff(self, _: int = 1) -> Expr:
        return density(self.args[0])


class area_above(Function):
    is_positive = True

    @classmethod
    def eval(cls, z: Expr) -> Expr | None:
        return {-oo: S.One, oo: S.Zero}.get(z)

    def fdiff(self, _: int = 1) -> Expr:
        return -density(self.args[0])


def explicit_density(z: Expr) -> Expr:
    return exp(-z * z / 2) / sqrt(2 * pi)


def log_density(x: Sequence[Expr], mean: Sequence[Expr], sd: Sequence[Expr], r: Matrix) -> Expr:
    """Of normal variables with the correlation matrix r."""
    z = Matrix([(value - m) / s for value, m, s in zip(x, mean, sd, strict=True)])
    constant = len(x) * log(2 * pi) + log(r.det()) + 2 * Add(*map(log, sd))
    return -(constant + (z.T * r.adjugate() * z)[0] / r.det()) / 2


def normal_integral(integrand: Expr, z: Expr, start: Expr, end: Expr, above: bool = False) -> Expr:
    """Of a polynomial in z times its density. The result uses areas `above`, or else below."""

    def primitive(power: int, at: Expr) -> Expr:
        if power == 0:
            return -area_above(at) if above else area_below(at)
        edge = 0 if at.is_infinite else at ** (power - 1) * density(at)
        return ((power - 1) * primitive(power - 2, at) if power > 1 else S.Zero) - edge

    def of_monomial(monomial: Expr) -> Expr:
        rest, power = (monomial / density(z)).as_coeff_exponent(z)
        if rest != 1 or not (power.is_Integer and power >= 0):
            raise ProofError(f"{monomial} is not a power times the normal density")
        return primitive(int(power), S(end)) - primitive(int(power), S(start))

    return linear(integrand, [z], of_monomial)


def normal_mean(e: Expr, z: Dummy) -> Expr:
    """The expectation of a polynomial in the standard normal z."""
    return normal_integral(e * density(z), z, -oo, oo)
