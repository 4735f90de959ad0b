"""Derivatives by the sum, product and chain rules, remembering each one.

SymPy's own `diff` gives the same values. But it remembers nothing, and asks at each step whether
the result is zero, which made it a quarter of the time of all the proofs.
"""

from functools import cache

from sympy import Add, Expr, Function, Mul, S, Symbol


def differentiate(expression: Expr, *variables: Symbol) -> Expr:
    """Return the derivative with respect to each of `variables` in turn."""
    for variable in variables:
        expression = _derivative(expression, variable)
    return expression


@cache
def _derivative(expression: Expr, x: Symbol) -> Expr:
    """Return the first derivative with respect to x."""
    if not expression.has(x):
        return S.Zero
    if expression.is_Add:
        return Add(*(_derivative(term, x) for term in expression.args))
    if expression.is_Mul:
        factors = expression.args
        terms = [
            Mul(*factors[:i], _derivative(factor, x), *factors[i + 1 :])
            for i, factor in enumerate(factors)
            if factor.has(x)
        ]
        return Add(*terms)
    if expression.is_Pow and not expression.exp.has(x):
        base, power = expression.args
        return power * base ** (power - 1) * _derivative(base, x)
    if isinstance(expression, Function):
        terms = [
            expression.fdiff(place) * _derivative(argument, x)
            for place, argument in enumerate(expression.args, 1)
            if argument.has(x)
        ]
        return Add(*terms)
    return expression.diff(x)  # the variable itself, a varying exponent, a sum or an integral
