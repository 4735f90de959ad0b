"""Models for the expected information, (4.6) to (4.20), and the moments (4.22) to (4.24).

An expectation over the last standard lifetime Z_k has no closed form. The paper calls these ψ, in
(4.4). We leave each one as an opaque symbol, so an equation is proved whatever their values are.
"""

from collections.abc import Sequence
from functools import cache, cached_property

from sympy import Add, Dummy, Expr, Function, Integral, Matrix, Mul, S, Symbol, ff, oo, sqrt

from truncens.replication.evidence.errors import ProofError
from truncens.replication.evidence.proofs.differentiation import differentiate
from truncens.replication.evidence.proofs.linear_equations import solve_linear
from truncens.replication.evidence.proofs.normal_form import apply_linearly, normal_form
from truncens.replication.evidence.proofs.normal_law import (
    area_above,
    area_below,
    density,
    normal_integral,
    normal_mean,
)
from truncens.replication.evidence.proofs.signs import NOT_NEGATIVE, Signs
from truncens.replication.papers.harrell_sen.models.likelihood import unit_derivatives
from truncens.replication.papers.harrell_sen.models.symbols import (
    CONDITIONAL_INDEPENDENCE,
    CONDITIONAL_MEAN,
    CONDITIONAL_VARIANCE,
    NORMAL_MOMENTS,
    PARAMETERS,
    k,
    last,
    muY,
    n,
    rho,
    row,
    sY,
    x,
    y,
    z,
)
from truncens.replication.papers.harrell_sen.models.vectors import Vectors

Expectation = Function("E")  # over the last lifetime; it is never worked out
residual = Symbol("e", real=True)  # of a concomitant given its lifetime, in standard units

# The parameters' numbers in the paper's information matrix, which start from 1.
OF_LIFETIME = (2, 4)  # μY and σY
OTHERS = (1, 3, 5)  # μX, σX and ρ


def _mean_over_last(expression: Expr) -> Expr:
    """Return the expectation of a function of Z_k, as a linear combination of opaque ones."""

    def of_monomial(monomial: Expr) -> Expr:
        return S.One if monomial == 1 else Expectation(monomial)

    return apply_linearly(expression, [last], of_monomial)


def _mean_below_last(polynomial: Expr) -> Expr:
    """Return the mean of a polynomial in a standard normal z, given that z is below Z_k."""
    return normal_integral(polynomial * density(z), z, -oo, last) / area_below(last)


class Information(Vectors):
    """The information matrix, and the Cramér–Rao bounds for μY and σY."""

    method = "taking expectations"
    standard_results = (CONDITIONAL_INDEPENDENCE, NORMAL_MOMENTS)

    omega = Function("omega")(row)  # the mean squares of the standard lifetimes

    def psi(self, a: int, b: int, c: int, d: int) -> Expr:
        """Return (4.4): the mean of φ^a Φ^−b (1 − Φ)^−c Z^d at the last standard lifetime."""
        return _mean_over_last(
            density(last) ** a * last**d / area_below(last) ** b / area_above(last) ** c
        )

    @cache  # noqa: B019, as a model lasts as long as its job
    def I(self, i: int, j: int) -> Expr:  # noqa: E743
        """Return minus the expected second derivative of L, in parameters number i and j."""
        names = list(PARAMETERS)
        unit = unit_derivatives(names[i - 1], names[j - 1])

        # For an observed pair, average first over the concomitant, and then over the lifetime.
        concomitant = CONDITIONAL_MEAN + sqrt(CONDITIONAL_VARIANCE) * residual
        observed = unit.observed.xreplace({x: concomitant, y: muY + sY * z})
        given_lifetime = normal_mean(observed, residual)
        means = {S.One: S.One, z: self.u, z**2: self.omega}
        by_rank = apply_linearly(given_lifetime, [z], lambda power: means[power]).factor()

        return normal_form(-self.total(by_rank) - (n - k) * _mean_over_last(unit.censored))

    def boundmuY(self, correlation: Expr) -> Expr:
        """Return the lower bound for the variance of an estimate of μY, at a value of ρ."""
        information = self._about_lifetime.xreplace({rho: S(correlation)})
        return information[1, 1] / _determinant(information)

    def boundsY(self, correlation: Expr) -> Expr:
        """Return the lower bound for the variance of an estimate of σY, at a value of ρ."""
        information = self._about_lifetime.xreplace({rho: S(correlation)})
        return information[0, 0] / _determinant(information)

    @cached_property
    def _about_lifetime(self) -> Matrix:
        """The 2 × 2 information about (μY, σY), when the other three parameters are unknown.

        It is the Schur complement: own − cross′ others⁻¹ cross, in blocks of the whole matrix.
        """
        own = self._block(OF_LIFETIME, OF_LIFETIME)
        cross = self._block(OTHERS, OF_LIFETIME)
        others = self._block(OTHERS, OTHERS)
        solved = Matrix.hstack(_solve(others, cross[:, 0]), _solve(others, cross[:, 1]))
        return own - cross.T * solved

    def _block(self, rows: Sequence[int], columns: Sequence[int]) -> Matrix:
        """Return a block of the information matrix. Symmetric entries are computed once."""
        return Matrix([[self.I(min(i, j), max(i, j)) for j in columns] for i in rows])


def _determinant(matrix: Matrix) -> Expr:
    """Return the determinant of a 2 × 2 matrix, without SymPy's slow attempt to simplify it."""
    return matrix[0, 0] * matrix[1, 1] - matrix[0, 1] * matrix[1, 0]


def _solve(matrix: Matrix, vector: Matrix) -> Matrix:
    """Return the inverse of a matrix, times a vector."""
    unknowns = [Dummy() for _ in vector]
    equations = list(matrix * Matrix(unknowns) - vector)
    solution = solve_linear(equations, unknowns)
    return Matrix(list(solution.values.values()))


class BelowLast(Information):
    """Sums over the observed lifetimes, by conditioning on the last one.

    Given Z_k, the other k − 1 are a random sample from the normal distribution below it. That gives
    (4.23) and (4.24), and the moments of U* in the footnote to section 6.
    """

    standard_results = (
        NORMAL_MOMENTS + " below a limit",
        "the earlier lifetimes being a random sample from below the last",
    )

    Phi = area_below

    def __init__(self) -> None:
        super().__init__()
        self._sums = {
            normal_form(self.total(self.u)): _mean_over_last(last + (k - 1) * self.ES(1)),
            normal_form(self.total(self.omega)): _mean_over_last(last**2 + (k - 1) * self.ES(2)),
        }

        # U* = S2 − S1²/k, where S1 sums the earlier values less the last, and S2 their squares.
        # Given the last, the terms are independent, with the moments m1 to m4. A product of sums is
        # expanded by which of its indices are equal: there are n1 ways to choose one index, n2 to
        # choose two different ones in order, and so on.
        m1, m2, m3, m4 = (_mean_below_last((z - last) ** power) for power in (1, 2, 3, 4))
        n1, n2, n3, n4 = (ff(k - 1, size) for size in (1, 2, 3, 4))
        s2 = n1 * m2
        s1_s1 = n1 * m2 + n2 * m1**2
        s2_s2 = n1 * m4 + n2 * m2**2
        s2_s1_s1 = n1 * m4 + n2 * (2 * m3 * m1 + m2**2) + n3 * m2 * m1**2
        s1_fourth = n1 * m4 + n2 * (4 * m3 * m1 + 3 * m2**2) + 6 * n3 * m2 * m1**2 + n4 * m1**4

        self.EU = _mean_over_last(s2 - s1_s1 / k)  # the mean of U*
        mean_square = _mean_over_last(k * k * s2_s2 - 2 * k * s2_s1_s1 + s1_fourth)  # of kU*
        self.c13 = mean_square.diff(self.psiab(1, 3)) / (k - 1)  # Saw's coefficient of ψ13

    def ES(self, r: int) -> Expr:
        """Return the mean of the rth power of a standard value that lies below the last."""
        return _mean_below_last(z**r)

    def psiab(self, a: int, b: int) -> Expr:
        """Return the footnote's ψ with two subscripts, the mean of (φ/Φ)^a Z^b at Z_k."""
        return self.psi(a, a, 0, b)

    def apply_assumptions(self, expression: Expr) -> Expr:
        """Return the expression with the sums of u and of ω worked out by conditioning."""
        return normal_form(expression).xreplace(self._sums)


class AnyPower(Vectors):
    """The model for the recurrence (4.22), in which the power r is a symbol."""

    method = "differentiating in a limit"
    standard_results = ("a power times the normal density or area vanishing at −∞",)

    r = Symbol("r", integer=True, nonnegative=True)  # the power
    Phi = area_below

    def ES(self, r: Expr) -> Expr:
        """Return the mean of the rth power of a standard value that lies below the last."""
        return self.Integral(lambda s: s**r * density(s), -oo, last) / area_below(last)

    def check_call(self, name: str, arguments: Sequence[Expr], signs: Signs) -> None:
        """Refuse a moment whose power may be negative, since its integral would diverge."""
        super().check_call(name, arguments, signs)
        if name == "ES":
            signs.require(arguments[0], NOT_NEGATIVE, "the power of a moment")

    def must_vanish(self, left: Expr, right: Expr, signs: Signs) -> Sequence[Expr]:
        """Return the slope in Z_k of the gap between the sides, once they are multiplied by Φ(Z_k).

        If that slope is zero, and each term of the gap vanishes at −∞, then the gap is zero.
        """
        gap = ((left - right) * area_below(last)).expand()
        for term in Add.make_args(gap):
            if term != 0 and not _is_power_times_tail(term):
                raise ProofError(f"the term {term} may not vanish at −∞")
        return [differentiate(gap, last)]


def _is_power_times_tail(term: Expr) -> bool:
    """Return whether a term is a power of Z_k, times φ(Z_k), Φ(Z_k) or an integral up to Z_k."""
    _, varying = term.as_independent(last)
    not_powers = [factor for factor in Mul.make_args(varying) if factor.as_base_exp()[0] != last]
    if len(not_powers) != 1:
        return False
    (tail,) = not_powers
    if tail.func is Integral:
        limits = tail.limits[0][1:]
        return bool(limits == (-oo, last))
    return tail in (density(last), area_below(last))
