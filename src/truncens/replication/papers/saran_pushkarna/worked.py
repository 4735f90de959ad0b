"""The paper's algorithm for a sample of two, with every value on the way."""

import mpmath

from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import Formulas
from truncens.replication.papers.saran_pushkarna.inputs import Shape
from truncens.replication.papers.saran_pushkarna.procedure import Algorithm


def sample_of_two(formulas: Formulas, shape: Shape) -> Record:
    paper = Algorithm(formulas, mpmath.fp, shape)
    law, scope = paper.law, paper.scope
    terms = [
        {"t": t, "B": scope["B"](t), "lower": law.Qd(t), "upper": law.Pd(t), "I": scope["It"](t)}
        | {"area": mpmath.fp.ncdf(law.Pd(t)) - mpmath.fp.ncdf(law.Qd(t))}
        for t in (0, 1)
    ]
    ranks = ((1, 1), (1, 2), (2, 2))
    return {name: getattr(law, name) for name in ("Q1", "P1", "Q2", "P2", "A")} | {
        "terms": terms,
        "means": [paper.mu(r, n, 1) for r, n in ranks],
        "squares": [paper.mu(r, n, 2) for r, n in ranks],
    }
