"""Which moments a list of the paper's relations can reach."""

from functools import cache
from itertools import combinations, product

import mpmath

from truncens.replication.evidence.formulas import Formulas
from truncens.replication.papers.saran_pushkarna.inputs import Shape
from truncens.replication.papers.saran_pushkarna.procedure import (
    PRODUCT_RELATIONS,
    Algorithm,
    NoRelationError,
)

SINGLE_RELATIONS = ("2.2", "2.3", "2.4", "2.6")
Relations = tuple[str, ...]


class Reach:
    """By each theorem's range, and the ranks and powers on its right side."""

    def __init__(self, formulas: Formulas) -> None:
        self.formulas = formulas
        for label in (*SINGLE_RELATIONS, *PRODUCT_RELATIONS):
            setattr(self, f"R{label.replace('.', '')}", (label,))

    def uncovered(self, relations: Relations) -> int:
        ranks = [(r, n) for n in range(1, 7) for r in range(1, n + 1)]
        ranges = [(n == 1, r == 1 < n, 1 < r < n, 1 < r == n) for r, n in ranks]
        return sum(not any(row[SINGLE_RELATIONS.index(x)] for x in relations) for row in ranges)

    def unreached(self, relations: Relations) -> int:
        ranks = [(*pair, n) for n in range(2, 5) for pair in combinations(range(1, n + 1), 2)]
        wanted = product(ranks, (1, 2), (1, 2))
        return sum(not self.reached(relations, *place, i, j) for place, i, j in wanted)

    def reached(self, relations: Relations, r: int, s: int, n: int, i: int, j: int) -> bool:
        return _reached(relations, r, s, n, i, j)


@cache
def _reached(relations: Relations, r: int, s: int, n: int, i: int, j: int) -> bool:
    """A moment is reached if a relation covers it, and all that the relation needs is reached."""
    if not 0 < r < s <= n or min(i, j) == 0 or max(i, j) == 1:
        return True  # a single moment, or one of the starting values
    second = "4.6" if s == n else "4.2" if s == r + 1 else "4.3"
    first = "4.10" if s > r + 1 else "4.7" if r == 1 else "4.8"
    needs = {}
    if j > 1:
        others = [(r, s - 1, n), (r, s, n - 1), (r, s - 1, n - 1)]
        needs[second] = [(r, s, n, i, j - 1), *((*o, i, p) for o in others for p in (j - 1, j))]
    if i > 1:
        others = [(r + 1, s, n), (r, s - 1, n - 1), (r - 1, s - 1, n - 1)]
        needs[first] = [(r, s, n, i - 1, j), *((*o, p, j) for o in others for p in (i - 1, i))]
    return any(
        all(_reached(relations, *moment) for moment in moments)
        for label, moments in needs.items()
        if label in relations
    )


class ReachByRunning(Reach):
    def reached(self, relations: Relations, r: int, s: int, n: int, i: int, j: int) -> bool:
        shape = Shape(lam=1, nu=1, q=0.1, p=0.9)
        try:
            Algorithm(self.formulas, mpmath.fp, shape, relations=relations).pm(r, s, n, i, j)
        except NoRelationError:
            return False
        return True
