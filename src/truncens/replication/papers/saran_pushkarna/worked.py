"""The paper's algorithm for a sample of two, with every value on the way."""

import mpmath

from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import Formulas
from truncens.replication.papers.saran_pushkarna.inputs import Shape
from truncens.replication.papers.saran_pushkarna.procedure import Algorithm

RANKS = ((1, 1), (1, 2), (2, 2))  # each (r, n), up to n = 2


def sample_of_two(formulas: Formulas, shape: Shape) -> Record:
    """Return the constants, the two terms of (3.1), and the means and mean squares."""
    algorithm = Algorithm(formulas, mpmath.fp, shape)
    law = algorithm.law
    return {
        "Q1": law.Q1,
        "P1": law.P1,
        "Q2": law.Q2,
        "P2": law.P2,
        "A": law.A,
        "terms": [_term(algorithm, t) for t in (0, 1)],
        "means": [algorithm.mu(r, n, 1) for r, n in RANKS],
        "squares": [algorithm.mu(r, n, 2) for r, n in RANKS],
    }


def _term(algorithm: Algorithm, t: int) -> Record:
    """Return the integral I of (3.2), with its boundary term and its normal area and limits."""
    lower = algorithm.law.Qd(t)
    upper = algorithm.law.Pd(t)
    return {
        "t": t,
        "B": algorithm.scope["B"](t),
        "lower": lower,
        "upper": upper,
        "I": algorithm.scope["It"](t),
        "area": mpmath.fp.ncdf(upper) - mpmath.fp.ncdf(lower),
    }
