"""Vectors and matrices whose length k is a symbol.

A vector is written as its general entry, in the place `row`. A matrix is written as its entry in
`row` and `column`. So the vector of ones is just 1, and an inner product is a sum over `row`.
"""

from collections.abc import Sequence

from sympy import Expr, S

from truncens.replication.evidence.errors import ProofError
from truncens.replication.evidence.proofs.atoms import Kronecker
from truncens.replication.evidence.proofs.models import Model
from truncens.replication.evidence.proofs.normal_law import area_above, density
from truncens.replication.evidence.proofs.signs import NOT_NEGATIVE, Signs
from truncens.replication.papers.harrell_sen.models.symbols import (
    PARAMETERS,
    any_rank,
    column,
    k,
    last,
    muX,
    muY,
    n,
    normal_score,
    rank_covariance,
    row,
    standard_x,
    standard_y,
    sX,
    sY,
    x,
    y,
)

FUNCTIONS_OF_RANKS = ("Xi", "Yi", "ui", "v", "alphai", "ai", "bi")


def entry(vector: Expr, i: Expr) -> Expr:
    """Return the entry of a vector in place i."""
    return vector.xreplace({row: i})


class Vectors(Model):
    """The parameters, the k observed pairs, and the algebra of vectors."""

    generic_indices = (row, column)
    constants = ("one",)

    n = n  # the number of units on test
    k = k  # the number observed
    i = any_rank
    one = S.One  # the vector of ones
    Ik = Kronecker(row, column, k)  # the identity matrix
    phi = density  # the standard normal density

    X = muX + sX * standard_x(row)  # the concomitants
    X0 = sX * standard_x(row)  # the concomitants less μX
    Y = muY + sY * standard_y(row)  # the lifetimes, in increasing order
    Z = standard_y(row)  # the lifetimes in standard units
    Zk = last  # the last entry of Z

    u = normal_score(row)  # the mean of Z, (2.3)
    ui = normal_score  # an entry of u
    V = rank_covariance(row, column)  # the covariance matrix of Z, (2.3)
    v = rank_covariance  # an entry of V

    def __init__(self, **meanings: object) -> None:
        super().__init__(**(PARAMETERS | meanings))

    def Xi(self, i: Expr) -> Expr:
        """Return the concomitant of rank i."""
        return entry(self.X, i)

    def Yi(self, i: Expr) -> Expr:
        """Return the lifetime of rank i."""
        return entry(self.Y, i)

    def Phi(self, z: Expr) -> Expr:
        """Return Φ(z) in terms of the upper tail, in which the likelihood is written."""
        return 1 - area_above(z)

    def total(self, expression: Expr, index: Expr = row) -> Expr:
        """Return the sum of an expression as `index` runs from 1 to k."""
        return self.Sum(lambda i: S(expression).xreplace({index: i}), 1, k)

    def dot(self, vector: Expr, other: Expr) -> Expr:
        """Return a vector's inner product with another, or the vector that is it times a matrix."""
        return self.total(vector * other).xreplace({column: row})

    def outer(self, left: Expr, right: Expr) -> Expr:
        """Return the matrix that is the outer product of two vectors."""
        return left * entry(right, column)

    def form(self, vector: Expr, matrix: Expr) -> Expr:
        """Return the quadratic form of a matrix at a vector."""
        matrix_times_vector = self.total(entry(vector, column) * matrix, column)
        return self.total(vector * matrix_times_vector)

    def at_each_pair(self, expression: Expr) -> Expr:
        """Return the vector of the values that a function of x and y has at the observed pairs."""
        return expression.xreplace({x: self.X, y: self.Y})

    def check_call(self, name: str, arguments: Sequence[Expr], signs: Signs) -> None:
        """Refuse a rank that may lie outside 1 to k, or a matrix where a vector must stand."""
        super().check_call(name, arguments, signs)
        if name in FUNCTIONS_OF_RANKS:
            for rank in arguments:
                signs.require(rank - 1, NOT_NEGATIVE, "a rank less 1")
                signs.require(k - rank, NOT_NEGATIVE, "k less a rank")
        elif name in ("dot", "form"):
            _require_vector(name, arguments[0])
        elif name == "outer":
            for argument in arguments:
                _require_vector(name, argument)


def _require_vector(name: str, argument: Expr) -> None:
    if argument.has(column):
        raise ProofError(f"{name} needs a vector there")
