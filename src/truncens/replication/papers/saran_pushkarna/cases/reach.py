"""Which moments a list of the paper's recurrences can reach.

Sections 3 and 5 each end with a list of relations, which are said to give every moment. In the
text of those claims, a symbol such as R42 stands for the relation (4.2). We give it the value
("4.2",), so that a sum of such symbols is a tuple of labels.
"""

from functools import cache
from itertools import combinations, product
from typing import NamedTuple

import mpmath

from truncens.replication.evidence.formulas import Formulas
from truncens.replication.papers.saran_pushkarna.inputs import Shape
from truncens.replication.papers.saran_pushkarna.procedure import (
    PRODUCT_RELATIONS,
    Algorithm,
    NoRelationError,
)

SINGLE_RELATIONS = ("2.2", "2.3", "2.4", "2.6")
# The largest samples and the powers that the two claims are tested with.
LARGEST_N_FOR_SINGLE = 6
LARGEST_N_FOR_PRODUCTS = 4
POWERS = (1, 2)
ANY_SHAPE = Shape(lam=1, nu=1, q=0.1, p=0.9)  # what can be reached does not depend on it

Relations = tuple[str, ...]


class ProductMoment(NamedTuple):
    """The indices of E X_r^i X_s^j, in a sample of n."""

    r: int
    s: int
    n: int
    i: int
    j: int


class Reach:
    """Decides from each theorem's range, and from the moments on its right side."""

    def __init__(self, formulas: Formulas) -> None:
        self.formulas = formulas
        for label in (*SINGLE_RELATIONS, *PRODUCT_RELATIONS):
            symbol = "R" + label.replace(".", "")
            setattr(self, symbol, (label,))

    def uncovered(self, relations: Relations) -> int:
        """Return the number of ranks (r, n) that lie in the range of none of the relations."""
        count = 0
        for n in range(1, LARGEST_N_FOR_SINGLE + 1):
            for r in range(1, n + 1):
                is_in_range = {
                    "2.2": n == 1,
                    "2.3": 1 == r < n,
                    "2.4": 1 < r < n,
                    "2.6": 1 < r == n,
                }
                if not any(is_in_range[label] for label in relations):
                    count += 1
        return count

    def unreached(self, relations: Relations) -> int:
        """Return the number of product moments that the relations cannot reach."""
        count = 0
        for n in range(2, LARGEST_N_FOR_PRODUCTS + 1):
            for (r, s), i, j in product(combinations(range(1, n + 1), 2), POWERS, POWERS):
                if not self.is_reached(relations, ProductMoment(r, s, n, i, j)):
                    count += 1
        return count

    def is_reached(self, relations: Relations, moment: ProductMoment) -> bool:
        return _is_reached(relations, moment)


@cache
def _is_reached(relations: Relations, moment: ProductMoment) -> bool:
    """Return whether a moment is known, or one of the relations gives it from others that are."""
    r, s, n, i, j = moment
    # Anything else is a single moment, or a boundary term that the relations define.
    has_two_ranks = 0 < r < s <= n and i > 0 and j > 0
    is_starting_value = i == 1 and j == 1
    if not has_two_ranks or is_starting_value:
        return True
    for label, needed in _ways_to_reach(moment).items():
        if label in relations and all(_is_reached(relations, other) for other in needed):
            return True
    return False


def _ways_to_reach(moment: ProductMoment) -> dict[str, list[ProductMoment]]:
    """Return the relations that have a moment on the left, and the moments that each then needs.

    The power two below is left out. With powers up to 2 it is 0, which leaves a single moment.
    """
    r, s, n, i, j = moment
    ways = {}
    if j > 1:  # Theorems 4.1 and 4.2 raise the second power
        needed = [ProductMoment(r, s, n, i, j - 1)]
        for power in (j - 1, j):
            needed.append(ProductMoment(r, s - 1, n, i, power))
            needed.append(ProductMoment(r, s, n - 1, i, power))
            needed.append(ProductMoment(r, s - 1, n - 1, i, power))
        if s == n:
            ways["4.6"] = needed
        elif s == r + 1:
            ways["4.2"] = needed
        else:
            ways["4.3"] = needed
    if i > 1:  # Theorems 4.3 and 4.4 raise the first power
        needed = [ProductMoment(r, s, n, i - 1, j)]
        for power in (i - 1, i):
            needed.append(ProductMoment(r + 1, s, n, power, j))
            needed.append(ProductMoment(r, s - 1, n - 1, power, j))
            needed.append(ProductMoment(r - 1, s - 1, n - 1, power, j))
        if s > r + 1:
            ways["4.10"] = needed
        elif r == 1:
            ways["4.7"] = needed
        else:
            ways["4.8"] = needed
    return ways


class ReachByRunning(Reach):
    """Decides by running the algorithm with only those relations, to see whether it stops.

    That is a second route for the product moments only. `uncovered` is inherited unchanged.
    """

    def __init__(self, formulas: Formulas) -> None:
        super().__init__(formulas)
        self._algorithm = cache(self._new_algorithm)

    def _new_algorithm(self, relations: Relations) -> Algorithm:
        return Algorithm(self.formulas, mpmath.fp, ANY_SHAPE, relations=relations)

    def is_reached(self, relations: Relations, moment: ProductMoment) -> bool:
        try:
            self._algorithm(relations).pm(*moment)
        except NoRelationError:
            return False
        return True
