"""Rewrites an expression as a ratio of polynomials in symbols and `atoms`.

The aim is that equal expressions come to be written in the same atoms, so that plain algebra can
show them to be equal. Each function is therefore split as far as it will go:

    exp(x + y)          exp(x/2)² exp(y/2)²
    log(a b²)           log|a| + 2 log|b|
    a^(n + 1)           a · a^n
    (n + 2)!            (n + 1)(n + 2) · n!
    Σ (x(i) − c)²       Σ x(i)² − 2c Σ x(i) + n c²

Each rule is valid wherever the expression has a real value. `exact_values` checks that every
divisor, root, logarithm, factorial and sum in an equation has one on the whole domain.

The same parts recur throughout a paper's proofs, so most of these functions remember their results.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import product
from typing import NamedTuple, TypeAlias

import sympy
from sympy import Add, E, Expr, FunctionClass, Mul, S, Symbol
from sympy.core.random import seed

from truncens.replication.evidence.errors import ProofError
from truncens.replication.evidence.proofs.atoms import (
    Factorial,
    IntegralOf,
    Kronecker,
    LogAbs,
    Power,
    Root,
    SumOf,
    bound_variable,
)

# What a linear operator acts on: a symbol, or every call of a function.
Variable: TypeAlias = Symbol | FunctionClass


class Factor(NamedTuple):
    base: Expr
    power: Expr


@cache
def normal_form(expression: Expr) -> Expr:
    """Return an equal expression that is a ratio of polynomials in symbols and atoms."""
    _require_exact(expression)
    head = expression.func
    if expression.is_Atom or head in (SumOf, IntegralOf, Power, Factorial):
        return expression
    if head in (sympy.Sum, sympy.Integral):
        return _sum_or_integral(expression)
    if head is sympy.exp:
        return _exponential(normal_form(expression.args[0]))
    if expression.is_Pow and not expression.exp.is_Integer:
        return _power(normal_form(expression.base), sympy.expand(expression.exp))
    if head is Root:
        return _root(normal_form(expression.args[0]))
    if head in (sympy.log, LogAbs):
        return _logarithm(normal_form(expression.args[0]))
    if head is sympy.binomial:
        return normal_form(expression.rewrite(sympy.factorial))
    if head is sympy.factorial:
        return _factorial(expression.args[0])

    parts = [normal_form(part) for part in expression.args]
    if expression.is_Function:  # any other function is an atom, so equal arguments must look alike
        parts = [factored(part) for part in parts]
    return head(*parts)


def _require_exact(expression: Expr) -> None:
    """Refuse a floating-point number, and the result of a division by zero.

    In floating point, (x + 1e-20*x) − x is zero.
    """
    if expression.is_Float or expression in (S.NaN, S.ComplexInfinity):
        raise ProofError(f"{expression} is not an exact number")


@cache
def factored(expression: Expr) -> Expr:
    """Return the expression as a product of powers of irreducible factors."""
    # SymPy factors at random points. The result is the same at any, but the time is not.
    seed(0)
    return sympy.factor(expression)


def irreducible_factors(expression: Expr) -> Iterator[Factor]:
    """Yield the factors, with numbers split into primes: 12/x gives 2², 3¹ and x⁻¹."""
    for factor in Mul.make_args(factored(expression)):
        powers = factor.factors().items() if factor.is_Rational else [factor.as_base_exp()]
        for base, power in powers:
            if base != 1:
                yield Factor(S(base), S(power))


# Exponentials, powers, roots, logarithms and factorials


def _exponential(exponent: Expr) -> Expr:
    """Return exp(exponent) as a product, with a factor for each term of the exponent.

    A normal density has a half in its exponent. So the atom for a monomial m is exp(m/2), of which
    exp(m), exp(−m/2) and exp(3m/2) are all whole powers.
    """
    factors = []
    for term in Add.make_args(sympy.expand(exponent)):
        coefficient, monomial = term.as_coeff_Mul()
        if _is_multiple_of_half(coefficient):
            factors.append(Power(E, monomial / 2) ** (2 * coefficient))
        else:
            factors.append(Power(E, coefficient * monomial))
    return Mul(*factors)


def _is_multiple_of_half(number: sympy.Rational) -> bool:
    return number.q <= 2  # q is the denominator


def _power(base: Expr, exponent: Expr) -> Expr:
    """Return base**exponent as a product, with a factor for each term of the exponent."""
    result = S.One
    for term in Add.make_args(exponent):
        result *= _power_of_one_term(base, term)
    return result


def _power_of_one_term(base: Expr, term: Expr) -> Expr:
    """Return base**term, split among the base's factors if that is safe.

    (ab)^m = a^m b^m needs a whole m, since a and b may both be negative. So a half is left to
    `_root`, and any other power stays as one atom.
    """
    coefficient, monomial = term.as_coeff_Mul()
    if not (_is_multiple_of_half(coefficient) and monomial.is_integer):
        return Power(base, term)

    if monomial == 1:
        raised = base
    else:
        factors = irreducible_factors(base)
        raised = Mul(*(_whole_power(factor, monomial) ** power for factor, power in factors))
    if coefficient.is_Integer:
        return raised**coefficient
    return _root(raised) ** coefficient.p  # p is the numerator


def _whole_power(factor: Expr, exponent: Expr) -> Expr:
    """Return an irreducible factor raised to a whole number that is a symbol, such as n."""
    if factor.func is Root:
        return _power(factor.args[0], exponent / 2)
    if factor.func is Power and factor.args[0] is E:
        return _exponential(factor.args[1] * exponent)
    return Power(factor, exponent)


def _root(square: Expr) -> Expr:
    """Return the square root, as a product of whole powers of `Root`s and other factors.

    SymPy takes a factor out of the root only if it knows that factor's sign, so the root of x²
    does not become x.
    """
    factors = []
    for factor in Mul.make_args(sympy.sqrt(factored(square))):
        base, power = factor.as_base_exp()
        if power.is_Integer:
            factors.append(base**power)
        else:
            factors.append(Root(base) ** (2 * power))
    return Mul(*factors)


def _logarithm(argument: Expr) -> Expr:
    """Return log|argument| as a sum over its irreducible factors.

    The absolute values matter. The factors of a positive number may be negative, and then
    log(ab) is not log a + log b.
    """
    factors = irreducible_factors(argument)
    return Add(*(power * _logarithm_of_factor(factor) for factor, power in factors))


def _logarithm_of_factor(factor: Expr) -> Expr:
    """Return log|factor|, for an irreducible factor."""
    if factor.func is Root:
        return _logarithm(factor.args[0]) / 2
    if factor.func is Power:
        base, exponent = factor.args
        return exponent if base is E else exponent * _logarithm(base)
    if factor == -1:
        return S.Zero
    return LogAbs(factor)


def _factorial(argument: Expr) -> Expr:
    """Return the factorial with its constant taken out: (n + 2)! is n! (n + 1)(n + 2)."""
    constant, rest = sympy.expand(argument).as_coeff_Add()
    return Factorial(rest) * sympy.RisingFactorial(rest + 1, constant)


# Linear operators


def apply_linearly(
    expression: Expr, variables: Sequence[Variable], of_monomial: Callable[[Expr], Expr]
) -> Expr:
    """Return the result of a linear operator, from its result for each monomial in `variables`.

    For example, the expectation of (a + bz)² is a² E(1) + 2ab E(z) + b² E(z²).
    """
    terms = coefficients(normal_form(expression), tuple(variables))
    return Add(*(coefficient * of_monomial(monomial) for monomial, coefficient in terms.items()))


@cache
def coefficients(expression: Expr, variables: tuple[Variable, ...]) -> dict[Expr, Expr]:
    """Return the coefficient of each monomial in `variables`, without expanding the coefficients.

    In z, (a + bz)² gives {1: a², z: 2ab, z²: b²}. Anything that involves the variables and cannot
    be multiplied out counts as a monomial, such as exp(z) or 1/(1 + z).
    """
    if not expression.has(*variables):
        return {S.One: expression}
    if expression.is_Add:
        contributions = defaultdict(list)
        for term in expression.args:
            for monomial, coefficient in coefficients(term, variables).items():
                contributions[monomial].append(coefficient)
        return {monomial: Add(*parts) for monomial, parts in contributions.items()}
    if expression.is_Mul:
        first, rest = expression.as_two_terms()
        return _coefficients_of_product(first, rest, variables)
    if expression.is_Pow and expression.base.is_Add and expression.exp > 1:
        rest = expression.base ** (expression.exp - 1)
        return _coefficients_of_product(expression.base, rest, variables)
    return {expression: S.One}


def _coefficients_of_product(
    first: Expr, second: Expr, variables: tuple[Variable, ...]
) -> dict[Expr, Expr]:
    """Return the coefficient of each monomial in first × second."""
    of_first = coefficients(first, variables)
    of_second = coefficients(second, variables)
    contributions = defaultdict(list)
    for one, other in product(of_first, of_second):
        constant, monomial = _multiply_monomials(one, other, variables)
        contributions[monomial].append(of_first[one] * of_second[other] * constant)
    return {monomial: Add(*parts) for monomial, parts in contributions.items()}


@cache
def _multiply_monomials(
    one: Expr, other: Expr, variables: tuple[Variable, ...]
) -> tuple[Expr, Expr]:
    """Return the product as a constant and a monomial. Root(az)² gives the constant a, and z."""
    if one is S.One:
        return S.One, other
    if other is S.One:
        return S.One, one
    return (one * other).as_independent(*variables, as_Add=False)


# Sums and integrals


def _sum_or_integral(expression: sympy.Sum | sympy.Integral) -> Expr:
    """Return a sum or an integral as a linear combination of those of single monomials."""
    is_sum = expression.func is sympy.Sum
    atom = SumOf if is_sum else IntegralOf
    # SymPy writes a double sum as one sum with two ranges, of which the outer comes last.
    *inner_ranges, (own_variable, start, end) = expression.limits
    body = expression.function
    if inner_ranges:
        body = expression.func(body, *inner_ranges)
    variable = bound_variable(_depth(body), is_whole=is_sum)

    def of_monomial(monomial: Expr) -> Expr:
        if monomial == 1:
            return normal_form(end - start + 1 if is_sum else end - start)
        if is_sum:
            index = _index_picked_by_delta(monomial, variable, start, end)
            if index is not None:
                return normal_form(monomial.xreplace({variable: index}))
        # The monomial may hold fewer sums than the whole body did.
        renamed = bound_variable(_depth(monomial), is_whole=is_sum)
        limits = [factored(normal_form(limit)) for limit in (start, end)]
        return atom(monomial.xreplace({variable: renamed}), renamed, *limits)

    return apply_linearly(body.xreplace({own_variable: variable}), [variable], of_monomial)


def _index_picked_by_delta(monomial: Expr, variable: Symbol, start: Expr, end: Expr) -> Expr | None:
    """Return the one index that a Kronecker delta leaves in a sum, or None if there is none.

    The sum of δ(i, j) x(i) over i is x(j), but only if i takes every value that j can. From 2 to n
    it would be false for j = 1.
    """
    for factor in Mul.make_args(monomial):
        base, _ = factor.as_base_exp()
        if base.func is Kronecker:
            i, j, size = base.args
            if start == 1 and end == size:
                (other,) = {i, j} - {variable}
                return other
    return None


@cache
def _depth(expression: Expr) -> int:
    """Return the greatest number of sums and integrals that lie one within another."""
    within = max(map(_depth, expression.args), default=0)
    if expression.func in (sympy.Sum, sympy.Integral):
        return within + len(expression.limits)
    if expression.func in (SumOf, IntegralOf):
        return within + 1
    return within
