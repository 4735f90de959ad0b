"""The constructs that the five papers' proofs need. The prover refuses every other.

A rule of algebra is easily right in the cases for which it was written, and wrong in one that
nobody thought of. So we do not look for the cases that go wrong. We list those that we use:

- whole numbers, names, + − × ÷, powers, and the functions to which a model gives a meaning;
- sums that have at least one term, and integrals, in the `NESTINGS`;
- summands and integrands whose text divides by nothing which depends on their limits;
- symbols that are real or whole, and may be known to be positive, or not negative;
- indices whose ranges are given by other indices and small numbers, as in 2 <= r <= n - 1.

To admit a new construct, add it here, with tests of false equations that use it.
"""

from collections.abc import Iterable, Iterator

from sympy import Basic, Expr, Pow, Symbol, log

from truncens.replication.evidence.domain import Domain
from truncens.replication.evidence.errors import ProofError
from truncens.replication.evidence.language.trees import free_names, is_negation, without_sign

# Each way in which operators may lie within one another, with the outermost first.
NESTINGS = (
    ("Sum",),
    ("Integral",),
    ("Sum", "Sum"),
    ("Sum", "Sum", "Integral"),
)
# What a model may tell SymPy about a symbol. `assumptions` compares it with the domain.
_KINDS_OF_SYMBOL = [
    Symbol("x").assumptions0,
    Symbol("x", real=True).assumptions0,
    Symbol("x", positive=True).assumptions0,
    Symbol("x", nonnegative=True).assumptions0,
    Symbol("x", integer=True).assumptions0,
    Symbol("x", integer=True, positive=True).assumptions0,
    Symbol("x", integer=True, nonnegative=True).assumptions0,
]
LARGEST_IN_A_RANGE = 6  # as in k > 6, which Harrell and Sen's (6.14) needs


def require_listed_nesting(operators: tuple[str, ...]) -> None:
    """Refuse an integral within an integral, a `Product`, and any other that no proof needs.

    A model that works out integrals may use the same variable for all of them.
    """
    if operators not in NESTINGS:
        raise ProofError(f"the prover does not handle {' within '.join(reversed(operators))}")


def require_divisors_free_of(changing: set[Symbol], divisors: Iterable[Expr], what: str) -> None:
    """Refuse divisors that depend on any of the `changing` symbols, described as `what`.

    Otherwise Integral(1/(b − a), (t, a, b)) = 0 would be proved for a < b. Its slope in b is zero,
    and it seems to be zero when b = a, although it then has no value.
    """
    for divisor in divisors:
        if divisor.free_symbols & changing:
            raise ProofError(f"the prover does not divide by {divisor}, which depends on {what}")


def divisors_in(expression: Expr) -> Iterator[Expr]:
    """Yield each part at whose zero an expression may have no value, or no slope.

    They are the arguments of logarithms, and the bases of powers that may be negative or fractions.
    """
    for power in expression.atoms(Pow):
        is_fraction = not power.exp.is_integer
        if is_fraction or not power.exp.is_nonnegative:
            yield power.base
    for logarithm in expression.atoms(log):
        yield logarithm.args[0]


def require_listed_symbols(symbols: Iterable[Symbol]) -> None:
    """Refuse a symbol that SymPy has been told is negative, even, not zero or the like.

    SymPy would use that to simplify, and nothing compares it with the domain.
    """
    for symbol in symbols:
        if symbol.assumptions0 not in _KINDS_OF_SYMBOL:
            raise ProofError(f"the prover does not handle what is assumed of {symbol}")


def require_simple_ranges(domain: Domain) -> None:
    """Refuse a condition on the indices whose edge may lie beyond the values that we list.

    Otherwise the list for n >= 9 would be empty, and any model would cover it.
    """
    for comparison in domain.comparisons():
        names = free_names(comparison.left) | free_names(comparison.right)
        if not names <= set(domain.whole):
            continue  # the list passes over this condition, and so can only be too long
        is_simple = _is_simple_bound(comparison.left) and _is_simple_bound(comparison.right)
        if not is_simple or comparison.relation == "!=":
            raise ProofError(f"the prover does not handle its condition on {sorted(names)}")


def _is_simple_bound(node: Basic) -> bool:
    """Return whether a tree is an index, a small number, or the sum or difference of the two."""
    if node.is_Add and len(node.args) == 2:
        index, offset = node.args
        size = without_sign(offset) if is_negation(offset) else offset
        return bool(index.is_Symbol) and _is_small_number(size)
    return bool(node.is_Symbol) or _is_small_number(node)


def _is_small_number(node: Basic) -> bool:
    return bool(node.is_Integer and node <= LARGEST_IN_A_RANGE)
