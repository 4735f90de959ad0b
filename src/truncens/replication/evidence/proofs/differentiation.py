"""Derivatives by the sum, product and chain rules, remembering each one.

SymPy's own `diff` gives the same values. But it remembers nothing, and asks at each step whether
the result is zero, which made it a quarter of the time of all the proofs.
"""

from functools import cache

from sympy import Add, Expr, Function, Mul, S, Symbol


def differentiate(expression: Expr, *variables: Symbol) -> Expr:
    """The derivative with respect to each of `variables` in turn."""
    for variable in variables:
        expression = _derivative(expression, variable)
    return expression


@cache
def _derivative(e: Expr, x: Symbol) -> Expr:
    if not e.has(x):
        return S.Zero
    if e.is_Add:
        return Add(*(_derivative(term, x) for term in e.args))
    if e.is_Mul:
        terms = [
            Mul(*e.args[:i], _derivative(factor, x), *e.args[i + 1 :])
            for i, factor in enumerate(e.args)
            if factor.has(x)
        ]
        return Add(*terms)
    if e.is_Pow and not e.exp.has(x):
        return e.exp * e.base ** (e.exp - 1) * _derivative(e.base, x)
    if isinstance(e, Function):
        terms = [
            e.fdiff(place) * _derivative(argument, x)
            for place, argument in enumerate(e.args, 1)
            if argument.has(x)
        ]
        return Add(*terms)
    return e.diff(x)  # the variable itself, a varying exponent, a sum or an integral
