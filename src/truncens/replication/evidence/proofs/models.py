"""A model gives each symbol of an equation its exact meaning, and says what must then be zero.

`Model` itself proves by substitution: the left side minus the right must be zero. Each subclass
here is another method, which book/proofs.md explains under the words in its `method`. A paper's
proofs.py derives its models from these, and adds the meanings of its own symbols.
"""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

import sympy
from sympy import Add, Dummy, Expr, Mul, S

from truncens.replication.evidence.errors import ProofError
from truncens.replication.evidence.proofs import constructs
from truncens.replication.evidence.proofs.atoms import LogAbs
from truncens.replication.evidence.proofs.differentiation import differentiate
from truncens.replication.evidence.proofs.linear_equations import Solution, solve_linear
from truncens.replication.evidence.proofs.normal_form import normal_form
from truncens.replication.evidence.proofs.normal_law import density, explicit_density
from truncens.replication.evidence.proofs.signs import NOT_NEGATIVE, NOT_ZERO, POSITIVE, Signs

# The body of a sum or an integral, as a function of its variable.
Body = Callable[[Expr], Expr]


class Model:
    """The meaning of each symbol is the attribute of that name. Keywords add or replace meanings.

    For example, y = 1 + 2*x + x**2 is proved in `Model(x=x, y=(x + 1)**2)`.

    Attributes
    ----------
    method
        The name of the method of proof, for the book.
    standard_results
        The results, taken on trust, on which the meanings rest.
    only
        If the proof covers only a part of what the paper claims, that part.
    assumes
        Any condition that the model relies on, in words that the equation's domain must have.
    generic_indices
        Whole-number symbols that stand for any entry of a vector. The domain need not list them.
    constants
        The paper's names that are numbers by definition. The domain must state any other number.
    subscripts
        The paper's names whose values matter only to a text that reads them, such as a rank.
    signed_by_definition
        Its own variables that cannot but have the sign that they carry, such as a chi-square.
    differentiable
        The paper's names of the functions whose `Derivative` the model gives.
    integrates_tails
        Whether `Integral` works out an integral to infinity, and so shows that it converges.
    Derivative
        Given the names of a function and of its variables, it returns that derivative.
    """

    method = "substitution"
    standard_results: tuple[str, ...] = ()
    only = ""
    assumes = ""
    generic_indices: tuple[Expr, ...] = ()
    constants: tuple[str, ...] = ()
    subscripts: tuple[str, ...] = ()
    signed_by_definition: tuple[Expr, ...] = ()
    differentiable: tuple[str, ...] = ()
    integrates_tails = False
    Derivative: Any

    # The exact meanings of the names that every paper may use.
    unit = S.One  # see `language.compilation`
    pi = sympy.pi
    oo = sympy.oo
    exp = staticmethod(sympy.exp)
    log = staticmethod(sympy.log)
    sqrt = staticmethod(sympy.sqrt)
    factorial = staticmethod(sympy.factorial)
    binomial = staticmethod(sympy.binomial)

    def __init__(self, **meanings: Any) -> None:
        vars(self).update(meanings)

    def Sum(self, term: Body, start: Expr | int, end: Expr | int) -> Expr:
        """Return a sum, written out term by term if its limits are numbers."""
        if isinstance(start, int) and isinstance(end, int):
            return Add(*map(term, range(start, end + 1)))
        index = Dummy(integer=True)
        return sympy.Sum(term(index), (index, start, end))

    def Integral(self, integrand: Body, start: Expr | int, end: Expr | int) -> Expr:
        """Return an integral, without working it out."""
        variable = Dummy(real=True)
        return sympy.Integral(integrand(variable), (variable, start, end))

    def check_call(self, name: str, arguments: Sequence[Expr], signs: Signs) -> None:
        """Refuse arguments at which a function has no value, or not the one that we give it."""
        if name in ("log", "sqrt"):
            _require_positive_argument(name, arguments[0], signs)
        elif name == "factorial":
            _require_whole_arguments(name, arguments)
            _require_factorial_to_exist(name, arguments[0], signs)
        elif name == "binomial":
            _require_whole_arguments(name, arguments)
            n, k = arguments
            _require_factorial_to_exist(name, k, signs)
            _require_factorial_to_exist(name, n - k, signs)

    def apply_assumptions(self, expression: Expr) -> Expr:
        """Return the expression, rewritten by any equations that the model assumes."""
        return expression

    def must_vanish(self, left: Expr, right: Expr, signs: Signs) -> Sequence[Expr]:
        """Return expressions that, if all are zero, show the two sides to be equal."""
        return [self.apply_assumptions(left - right)]


def _require_positive_argument(name: str, argument: Expr, signs: Signs) -> None:
    """Refuse a logarithm or a square root of what may not be positive.

    Otherwise log(x**2) = 2*log(x) would be proved for a negative x.
    """
    signs.require(argument, POSITIVE, f"the argument of {name}")


def _require_whole_arguments(name: str, arguments: Sequence[Expr]) -> None:
    """Refuse a factorial or a binomial coefficient of what may not be a whole number.

    Otherwise binomial(x, 1) = x would be proved for x = 3/2, through factorials that do not exist.
    """
    if not all(argument.is_integer for argument in arguments):
        raise ProofError(f"the arguments of {name} must be whole")


def _require_factorial_to_exist(name: str, argument: Expr, signs: Signs) -> None:
    """Refuse a factorial of what may be negative.

    Otherwise factorial(n) = n*factorial(n - 1) would be proved for n = 0.
    """
    signs.require(argument, NOT_NEGATIVE, f"each factorial's argument in {name}")


class ByLogarithms(Model):
    """Two positive quantities are equal if their logarithms are."""

    method = "comparing logarithms"

    def must_vanish(self, left: Expr, right: Expr, signs: Signs) -> Sequence[Expr]:
        """Return the difference of the logarithms. Both sides must be positive products.

        The logarithms are of absolute values, so without that check x = −x would be proved.
        """
        for side in (left, right):
            if side.is_Add:  # whose factors can take minutes to find
                raise ProofError("each side must be a product")
            signs.require(side, POSITIVE, "each side")
        return [_log_abs(left) - _log_abs(right)]


def _log_abs(expression: Expr) -> Expr:
    """Return log|expression|, as a sum over the factors in which it is written."""
    if expression.is_Mul:
        return Add(*map(_log_abs, expression.args))
    if expression.is_Pow or expression.func is sympy.exp:
        base, power = expression.as_base_exp()
        return power * _log_abs(base)
    if expression.is_positive:
        return sympy.log(expression)
    return LogAbs(expression)


class ByLikelihoodEquations(Model):
    """Proves what holds where the likelihood equations do.

    They cannot be solved for the estimates, but they are linear in the data's sums. So we solve for
    those, substitute the solution, and leave the estimates free.
    """

    method = "solving the likelihood equations"
    assumes = "the likelihood equations hold"

    def equations(self) -> tuple[Sequence[Expr], Sequence[Expr]]:
        """Return the scores that are zero, and the sums to solve for."""
        raise NotImplementedError

    @cached_property
    def solution(self) -> Solution:
        scores, sums = self.equations()
        return solve_linear(scores, sums)

    def apply_assumptions(self, expression: Expr) -> Expr:
        return normal_form(expression).xreplace(self.solution.values)

    def must_vanish(self, left: Expr, right: Expr, signs: Signs) -> Sequence[Expr]:
        self._require_only_one_solution(signs)
        return super().must_vanish(left, right, signs)

    def _require_only_one_solution(self, signs: Signs) -> None:
        """Refuse a domain on which the equations may have other solutions than ours.

        Otherwise, from rho*(total − n) = 0, total = n would be proved even for rho = 0.
        """
        determinant = self.solution.determinant
        signs.require(determinant, NOT_ZERO, "the determinant of the likelihood equations")


class ByDifferentiation(Model):
    """Proves the value of an integral, by differentiating in one of its limits.

    The left side minus the right must not change with the symbol `limit`, and must be zero when
    that equals `start`.
    """

    method = "differentiating in a limit"
    limit: Expr
    start: Expr

    def must_vanish(self, left: Expr, right: Expr, signs: Signs) -> Sequence[Expr]:
        """Return the slope of the gap between the sides, and its value at the start."""
        self._require_unbroken_path(signs)
        gap = (left - right).replace(density, explicit_density)
        # The domain may exclude the start, so it does not show that the gap has a value there.
        divisors = constructs.divisors_in(gap)
        constructs.require_divisors_free_of({self.limit}, divisors, str(self.limit))
        slope = differentiate(gap, self.limit).replace(density, explicit_density)
        at_start = gap.xreplace({self.limit: self.start})
        at_start = at_start.replace(_is_empty_integral, lambda _: S.Zero)
        return [slope, at_start]

    def _require_unbroken_path(self, signs: Signs) -> None:
        """Refuse a domain that may not hold all the way from `start` to `limit`.

        A gap with no slope can still jump where the domain is broken. On x != 0, the gap
        sqrt(x**2)/x − 1 has no slope and is zero at x = 1, but it is −2 at x = −1.

        An inequality holds all the way if it holds at both ends and is monotone between them.
        """
        for fact in signs.facts:
            if not fact.expression.has(self.limit):
                continue
            slope = fact.expression.diff(self.limit).factor()
            is_monotone = slope.is_nonnegative or slope.is_nonpositive
            at_start = fact.expression.xreplace({self.limit: self.start})
            if not (fact.is_inequality() and is_monotone and signs.shows(at_start, NOT_NEGATIVE)):
                raise ProofError(f"its domain may not reach from {self.start} to {self.limit}")


def _is_empty_integral(expression: Expr) -> bool:
    """Return whether an expression is an integral whose outermost limits are equal."""
    if expression.func is not sympy.Integral:
        return False
    _, start, end = expression.limits[-1]
    return normal_form(end - start) == 0


class ByBinomialTheorem(Model):
    """Works out each sum, whose terms must be binomial(m, t) c q**t, as c (1 + q)**m."""

    method = "the binomial theorem"

    def Sum(self, term: Body, start: Expr | int, end: Expr | int) -> Expr:
        t = Dummy(integer=True, nonnegative=True)
        m = sympy.sympify(end - start)
        return _binomial_sum(sympy.sympify(term(start + t)), t, m)


def _binomial_sum(term: Expr, t: Dummy, m: Expr) -> Expr:
    """Return the sum of a term over t from 0 to m. The sum goes under any integrals in it."""
    for factor in Mul.make_args(term):
        if factor.func is sympy.Integral:
            integrand = term / factor * factor.function
            return sympy.Integral(_binomial_sum(integrand, t, m), *factor.limits)

    geometric = term / sympy.binomial(m, t)
    q = sympy.factor(normal_form(geometric.xreplace({t: t + 1}) / geometric))
    if q.has(t):
        raise ProofError("a sum is not a binomial expansion")
    c = term.xreplace({t: S.Zero})
    return c * (1 + q) ** m
