"""Solves linear equations exactly, for unknowns that may be sums such as Σ x(i)²."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import sympy
from sympy import Dummy, Expr, Mul, S
from sympy.polys.rings import PolyElement

from truncens.replication.evidence.errors import ProofError
from truncens.replication.evidence.proofs.normal_form import factored, normal_form
from truncens.replication.evidence.proofs.polynomials import numerator_of


class Solution(NamedTuple):
    """The value of each unknown. There is no other solution where `determinant` is not zero."""

    values: dict[Expr, Expr]  # by the unknown's normal form
    determinant: Expr


def solve_linear(equations: Sequence[Expr], unknowns: Sequence[Expr]) -> Solution:
    """Return the values of the unknowns that make each of the `equations` zero.

    Each equation is cleared of its denominator, and of any factor that is free of the unknowns.
    Those factors go into the determinant, since a(x − 1) = 0 gives x = 1 only if a is not zero.
    """
    # SymPy solves only for symbols, so each atom gets one to stand in for it.
    stand_in: dict[Expr, Dummy] = defaultdict(Dummy)
    wanted = [stand_in[normal_form(unknown)] for unknown in unknowns]

    cleared = []
    cancelled = S.One
    for equation in equations:
        numerator = numerator_of(normal_form(equation))
        variables = [stand_in[atom] for atom in numerator.atoms]
        factors = _distinct_factors(numerator.polynomial, variables, wanted)
        cleared.append(Mul(*(factor for factor in factors if factor.has(*wanted))))
        cancelled *= Mul(*(factor for factor in factors if not factor.has(*wanted)))

    (solution,) = sympy.linsolve(cleared, wanted)
    if solution.has(*wanted):
        raise ProofError("the equations have more than one solution")
    determinant = cancelled * _determinant(cleared, wanted)

    original = {dummy: atom for atom, dummy in stand_in.items()}
    values = {
        original[unknown]: value.xreplace(original)
        for unknown, value in zip(wanted, solution, strict=True)
    }
    return Solution(values, determinant.xreplace(original))


def _distinct_factors(
    polynomial: PolyElement, variables: list[Dummy], unknowns: list[Dummy]
) -> list[Expr]:
    """Return factors whose product is zero exactly where the polynomial is.

    Factoring the whole polynomial is slow. But a factor that is free of the unknowns, or is
    repeated, also divides the derivative in each unknown. So we factor only what the polynomial has
    in common with those derivatives. What is left has each factor with an unknown just once.
    """
    common = polynomial
    for generator, variable in zip(polynomial.ring.gens, variables, strict=True):
        if variable in unknowns:
            common = common.gcd(polynomial.diff(generator))
    rest = polynomial.exquo(common).as_expr(*variables)
    powers = Mul.make_args(factored(common.as_expr(*variables)))
    bases = [power.as_base_exp()[0] for power in powers]
    return [rest, *(base for base in bases if not base.has(*unknowns))]


def _determinant(equations: list[Expr], unknowns: list[Dummy]) -> Expr:
    """Return the determinant of the unknowns' coefficients, in factors."""
    coefficients, _ = sympy.linear_eq_to_matrix(equations, unknowns)
    matrix = coefficients.to_DM()  # whose entries are polynomials, which are quicker to multiply
    return factored(matrix.domain.to_sympy(matrix.det()))
