"""Decides whether an expression is zero for all values of its symbols, in exact arithmetic.

`normal` rewrites it as a ratio of polynomials in symbols and in atoms such as exp(x) or the sum of
x(i)². `is_zero` then multiplies out the numerator, as if the atoms were unrelated, so it may miss
an identity. Both assume what `prover.Reader` has checked: that every divisor, root, logarithm,
factorial and sum has a real value.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from itertools import product
from math import prod
from typing import Any

import sympy
from sympy import ZZ, Add, Dummy, E, Expr, Function, Mul, S, Symbol
from sympy.core.random import seed
from sympy.polys.rings import ring

from truncens.replication.evidence.formula_text import FormulaError


class ProofError(FormulaError):
    """The algebra does not go through."""


class Root(Function):
    """The square root that is not negative."""

    is_nonnegative = True

    def _eval_power(self, power: Expr) -> Expr | None:
        if power.is_Integer and power != 1:
            return self.args[0] ** (power // 2) * self ** (power % 2)
        return None


class Same(Function):
    """Kronecker's delta, for two indices that run from 1 to a given size."""

    @classmethod
    def eval(cls, i: Expr, j: Expr, size: Expr) -> Expr | None:
        return S.One if i == j else None if i.sort_key() < j.sort_key() else cls(j, i, size)


Power, LogOfSize, Factorial = Function("Power"), Function("LogOfSize"), Function("Factorial")
# Each has a monomial, its variable, and that variable's two limits.
_RANGING = {kind: Function(f"{kind.__name__}Of") for kind in (sympy.Sum, sympy.Integral)}
_BINDERS = (*_RANGING, *_RANGING.values())


@cache
def normal(e: Expr) -> Expr:
    if e.is_Float or e in (S.NaN, S.ComplexInfinity):
        raise ProofError(f"{e} is not an exact number")
    if e.is_Atom or e.func in (*_RANGING.values(), Power, Factorial):
        return e
    if e.func in _RANGING:
        return _by_linearity(e)
    if e.func is sympy.exp:
        return _exponential(normal(e.args[0]))
    if e.is_Pow and not e.exp.is_Integer:
        return _power(normal(e.base), sympy.expand(e.exp))
    if e.func is Root:
        return _root(normal(e.args[0]))
    if e.func in (sympy.log, LogOfSize):
        return _logarithm(normal(e.args[0]))
    if e.func is sympy.binomial:
        return normal(e.rewrite(sympy.factorial))
    if e.func is sympy.factorial:
        shift, rest = sympy.expand(e.args[0]).as_coeff_Add()
        return Factorial(rest) * sympy.rf(rest + 1, shift)
    parts = map(normal, e.args)
    return e.func(*(map(_factored, parts) if e.is_Function else parts))


@cache
def _factored(e: Expr) -> Expr:
    # SymPy factors at random points. The result is the same at any, but the time is not.
    seed(0)
    return sympy.factor(e)


def factors(e: Expr) -> Iterable[tuple[Expr, Expr]]:
    """Its irreducible factors, with their powers."""
    for factor in Mul.make_args(_factored(e)):
        pairs = factor.factors().items() if factor.is_Rational else [factor.as_base_exp()]
        yield from ((S(base), S(power)) for base, power in pairs if base != 1)


def _exponential(exponent: Expr) -> Expr:
    """The atoms are exp(m/2), for monomials m, since a normal density has halves."""
    terms = (term.as_coeff_Mul() for term in Add.make_args(sympy.expand(exponent)))
    return Mul(*(Power(E, m / 2) ** (2 * c) if c.q <= 2 else Power(E, c * m) for c, m in terms))


def _power(base: Expr, exponent: Expr) -> Expr:
    result = S.One
    for term in Add.make_args(exponent):
        c, m = term.as_coeff_Mul()
        if c.q > 2 or not m.is_integer:
            result *= Power(base, term)
            continue
        whole = base if m == 1 else Mul(*(_raised(f, m) ** e for f, e in factors(base)))
        result *= whole**c if c.q == 1 else _root(whole) ** c.p
    return result


def _raised(factor: Expr, m: Expr) -> Expr:
    if factor.func is Root:
        return _power(factor.args[0], m / 2)
    if factor.func is Power and factor.args[0] is E:
        return _exponential(factor.args[1] * m)
    return Power(factor, m)


def _root(square: Expr) -> Expr:
    # SymPy takes a factor out of the root only if it knows that factor's sign.
    powers = (f.as_base_exp() for f in Mul.make_args(sympy.sqrt(_factored(square))))
    return Mul(*(b**e if e.is_Integer else Root(b) ** (2 * e) for b, e in powers))


def _logarithm(e: Expr) -> Expr:
    def of(factor: Expr) -> Expr:
        if factor.func is Root:
            return _logarithm(factor.args[0]) / 2
        if factor.func is Power:
            return factor.args[1] * (1 if factor.args[0] is E else _logarithm(factor.args[0]))
        return S.Zero if factor == -1 else LogOfSize(factor)

    return Add(*(power * of(factor) for factor, power in factors(e)))


def linear(e: Expr, varying: Sequence[Any], of_monomial: Callable[[Expr], Expr]) -> Expr:
    """A linear operator, such as an expectation, from what it makes of each monomial."""
    return Add(*(c * of_monomial(m) for m, c in _terms(normal(e), tuple(varying)).items()))


@cache
def _terms(e: Expr, varying: tuple[Any, ...]) -> dict[Expr, Expr]:
    """The coefficient of each monomial in what varies."""
    found = defaultdict(list)
    if not e.has(*varying):
        return {S.One: e}
    if e.is_Add:
        for part in e.args:
            for monomial, coefficient in _terms(part, varying).items():
                found[monomial].append(coefficient)
    elif e.is_Mul or (e.is_Pow and e.base.is_Add and e.exp > 1):
        first, rest = e.as_two_terms() if e.is_Mul else (e.base, e.base ** (e.exp - 1))
        for (m, c), (n, d) in product(*(_terms(part, varying).items() for part in (first, rest))):
            constant, monomial = _split_product(m, n, varying)
            found[monomial].append(c * d * constant)
    else:
        return {e: S.One}
    return {monomial: Add(*parts) for monomial, parts in found.items()}


@cache
def _split_product(m: Expr, n: Expr, varying: tuple[Any, ...]) -> tuple[Expr, Expr]:
    """The product of two monomials, as a constant and a monomial in what varies."""
    if m is S.One or n is S.One:
        return S.One, n if m is S.One else m
    return (m * n).as_independent(*varying, as_Add=False)


def _by_linearity(e: Expr) -> Expr:
    """Bound variables are named by their depth, so that equal sums are written alike."""
    *inner, (variable, start, end) = e.limits
    body, is_sum = e.func(e.function, *inner) if inner else e.function, e.func is sympy.Sum

    def named(within: Expr) -> Symbol:
        return Symbol(f"_{_depth(within)}", **{"integer" if is_sum else "real": True})

    def of_monomial(monomial: Expr) -> Expr:
        if monomial == 1:
            return normal(end - start + int(is_sum))
        for delta in (factor.as_base_exp()[0] for factor in Mul.make_args(monomial)):
            if is_sum and delta.func is Same and (start, end) == (1, delta.args[2]):
                (other,) = set(delta.args[:2]) - {name}
                return normal(monomial.xreplace({name: other}))
        last = named(monomial)
        limits = (_factored(normal(limit)) for limit in (start, end))
        return _RANGING[e.func](monomial.xreplace({name: last}), last, *limits)

    name = named(body)
    return linear(body.xreplace({variable: name}), [name], of_monomial)


@cache
def _depth(e: Expr) -> int:
    own = len(e.limits) if e.func in _RANGING else e.func in _BINDERS
    return own + max(map(_depth, e.args), default=0)


def _atoms(e: Expr) -> set[Expr]:
    if e.is_Add or e.is_Mul or e.is_Pow:
        return set().union(*map(_atoms, e.args))
    return set() if e.is_Rational else {e} | (_atoms(e.args[0]) if e.func is Root else set())


def is_zero(e: Expr) -> bool:
    """The coefficient of each integral is taken alone, which keeps the polynomials small."""
    terms = _terms(normal(sympy.sympify(e, strict=True)), (_RANGING[sympy.Integral],))
    return not any(_numerator(coefficient)[0] for coefficient in terms.values())


def _numerator(e: Expr) -> tuple[Any, list[Expr]]:
    """A polynomial with whole coefficients, and the atom that each of its variables stands for."""
    # A root comes before any that lies within it.
    atoms = sorted(_atoms(e), key=lambda atom: (-len(atom.atoms(Root)), atom.sort_key()))
    polynomials, *variables = ring([Dummy() for _ in range(len(atoms) or 1)], ZZ)
    variable = dict(zip(atoms, variables, strict=False))

    def multiplied(factors: Counter[Any]) -> Any:
        return prod((f**power for f, power in factors.items()), start=polynomials.one)

    @cache
    def fraction(e: Expr) -> tuple[Any, Counter[Any]]:
        """Its numerator, and the factors of its denominator."""
        if e.is_Rational:
            return polynomials(e.p), Counter([polynomials(e.q)] * (e.q > 1))
        if e in variable:
            return variable[e], Counter()
        if e.is_Pow:
            top, bottom = fraction(e.base)
            if e.exp < 0:
                if not reduced(top):
                    raise ProofError(f"it divides by {e.base}, which is zero")
                top, bottom = multiplied(bottom), Counter([top])
            power = abs(int(e.exp))
            return top**power, Counter({f: n * power for f, n in bottom.items()})
        parts, common = [*map(fraction, e.args)], Counter[Any]()
        for _, bottom in parts:
            common = common | bottom if e.is_Add else common + bottom
        if e.is_Mul:
            return prod(top for top, _ in parts), common
        return sum(top * multiplied(common - bottom) for top, bottom in parts), common

    def reduced(top: Any) -> Any:
        """With the square of each root, and of each power of −1, put in."""
        for atom, x in variable.items():
            is_sign = atom.func is Power and atom.args[0] == -1 and atom.args[1].is_integer
            if (atom.func is Root or is_sign) and top.degree(x) > 1:
                square, bottom = fraction(S.One if is_sign else atom.args[0])
                top = top.prem(x * x * multiplied(bottom) - square, x)
        return top

    return reduced(fraction(e)[0]), atoms


def solve(equations: Sequence[Expr], unknowns: Sequence[Expr]) -> tuple[dict[Expr, Expr], Expr]:
    """Of equations that are linear in the unknowns, which may be sums.

    The solution is the only one wherever the second result, their determinant, is not zero.
    """
    symbol: dict[Expr, Dummy] = defaultdict(Dummy)
    wanted = [symbol[normal(unknown)] for unknown in unknowns]
    cleared, common = [], S.One
    for top, atoms in (_numerator(normal(e)) for e in equations):
        whole = _factored(top.as_expr(*(symbol[atom] for atom in atoms)))
        parts = [factor.as_base_exp()[0] for factor in Mul.make_args(whole)]
        cleared.append(Mul(*(f for f in parts if f.has(*wanted))))
        common *= Mul(*(f for f in parts if not f.has(*wanted)))
    (found,) = sympy.linsolve(cleared, wanted)
    if found.has(*wanted):
        raise ProofError("the equations have more than one solution")
    matrix = sympy.linear_eq_to_matrix(cleared, wanted)[0].to_DM()
    determinant = common * _factored(matrix.domain.to_sympy(matrix.det()))
    atom = {dummy: stands_for for stands_for, dummy in symbol.items()}
    values = (value.xreplace(atom) for value in found)
    return dict(zip(map(atom.get, wanted), values, strict=True)), determinant.xreplace(atom)
