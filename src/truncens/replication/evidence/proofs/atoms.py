"""The quantities that the algebra treats as further variables, such as exp(x) or Σ x(i)².

SymPy rewrites its own powers, logarithms and sums by rules that we do not control. It knows nothing
about these functions, so it leaves them as `normal_form` wrote them.
"""

from sympy import Expr, Function, S, Symbol

Power = Function("Power")  # Power(base, exponent), where the exponent is no plain whole number
LogAbs = Function("LogAbs")  # LogAbs(x) is log|x|
Factorial = Function("Factorial")
# The arguments of each are a monomial, its variable, and that variable's two limits.
SumOf = Function("SumOf")
IntegralOf = Function("IntegralOf")

_BOUND_PREFIX = "_"


class Root(Function):
    """The square root that is not negative."""

    is_nonnegative = True

    def _eval_power(self, power: Expr) -> Expr | None:
        """Take out whole squares, so that Root(x)**3 is x*Root(x). SymPy calls this for `**`."""
        if power.is_Integer and power != 1:
            square = self.args[0]
            return square ** (power // 2) * self ** (power % 2)
        return None


class Kronecker(Function):
    """Kronecker(i, j, size) is 1 if i = j and otherwise 0, for indices from 1 to `size`."""

    @classmethod
    def eval(cls, i: Expr, j: Expr, size: Expr) -> Expr | None:
        """Put the indices in a fixed order. SymPy leaves the call as it is if this returns None."""
        if i == j:
            return S.One
        if i.sort_key() < j.sort_key():
            return None
        return cls(j, i, size)


def bound_variable(depth: int, is_whole: bool) -> Symbol:
    """Return the variable of a sum or integral that has `depth` others nested within it.

    Naming it by its depth makes the sum of x(i) over i the same atom as the sum of x(j) over j.
    """
    name = f"{_BOUND_PREFIX}{depth}"
    if is_whole:
        return Symbol(name, integer=True)
    return Symbol(name, real=True)


def is_bound_variable(symbol: Symbol) -> bool:
    """Return whether a symbol was made by `bound_variable`. SymPy takes it for a free one."""
    return symbol.name.startswith(_BOUND_PREFIX)
