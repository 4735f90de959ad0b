"""The variables of the proofs."""

from typing import TypeAlias

from sympy import Expr, Symbol

Exact: TypeAlias = Expr | int


def _whole_number(name: str) -> Symbol:
    """Return a symbol that may be 0, 1, 2 and so on."""
    return Symbol(name, integer=True, nonnegative=True)


lam = Symbol("lambda", positive=True)  # the hazard at zero
nu = Symbol("nu", positive=True)  # the slope of the hazard
Q1 = Symbol("Q1", nonnegative=True)  # the lower cut
P1 = Symbol("P1", positive=True)  # the upper cut
Q2 = Symbol("Q2", real=True)  # (1 − Q)/(P − Q), in a proof that needs nothing of its value
x = Symbol("x", nonnegative=True)  # a lifetime

k = _whole_number("k")  # the power in a single moment
i = _whole_number("i")  # the power of the earlier rank in a product moment
j = _whole_number("j")  # the power of the later rank
a = _whole_number("a")  # the power of the variable in the integrals E(a, b) and K(a, b)
b = _whole_number("b")  # their power of 1 − F
t = _whole_number("t")  # the index of the first binomial expansion
u = _whole_number("u")  # the index of the second

# The free numbers in which ranges of ranks are written. Each counts ranks, beyond any that must be.
below = _whole_number("below")  # those below r
between = _whole_number("between")  # those between r and s
above = _whole_number("above")  # those above r, or above s if there are two ranks

# A standard result that the models take on trust.
ORDER_STATISTICS = "the densities (2.1) and (4.1) of order statistics"
