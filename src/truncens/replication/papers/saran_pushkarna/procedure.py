"""The paper's algorithm, run from the corrected text of its equations, in any precision."""

from collections.abc import Sequence
from functools import cache, partial
from typing import Any

from truncens.replication.evidence.formulas import Formulas, corrected
from truncens.replication.evidence.language.scope import Scope
from truncens.replication.papers.saran_pushkarna.inputs import Shape
from truncens.replication.papers.saran_pushkarna.notation import Notation

CLOSED_FORMS = ("1.5", "1.6", "3.2", "3.3", "5.6", "5.10", "5.11", "5.12", "5.14")
PRODUCT_RELATIONS = ("4.2", "4.3", "4.6", "4.7", "4.8", "4.10")
# The formulas divide by λ and ν and take the logarithm of 1 − P, so those limits are approached.
NEAR = 1e-18


class NoRelationError(Exception):
    """None of the allowed relations gives a product moment."""


class Algorithm:
    """Every moment. `upper_tails` puts Φ − 1 for Φ, which spares the means' digits."""

    def __init__(
        self,
        formulas: Formulas,
        arithmetic: Any,
        shape: Shape,
        upper_tails: bool = False,
        relations: Sequence[str] = PRODUCT_RELATIONS,
    ) -> None:
        m, self.relations, self.exponential = arithmetic, relations, shape["nu"] == 0
        top = shape["p"] if shape["p"] < 1 else 1 - m.mpf(NEAR)
        self.law = law = Notation(m, shape["lam"] or NEAR, shape["nu"] or NEAR, shape["q"], top)
        self.sides = cache(lambda label: formulas.sides(label, corrected))
        self.mu, self.pm = cache(self._single), cache(self._product)
        self.largest = cache(self._largest)
        self.definitions = formulas.definitions(
            *CLOSED_FORMS,
            "constants of section 6",
            "percentage point of the minimum",
            chosen=corrected,
        )
        given = {name: getattr(m, name) for name in ("exp", "log", "sqrt", "pi")}
        given |= {"unit": m.one, "Phi": (lambda z: -m.ncdf(-z)) if upper_tails else m.ncdf}
        given |= {"mu": self.mu, "pm": self.pm, "mean": lambda j, _: self.largest(j)}
        self.scope = Scope(given, self.definitions, law)
        law.Q1, law.P1 = self.scope["Q1"], self.scope["P1"]

    def right(self, label: str, **indices: Any) -> Any:
        return self.scope.value(self.sides(label)[-1], **indices)

    def mean(self, r: int, n: int) -> Any:
        return self.right("means from maxima", r=r, n=n)

    def adjacent(self, r: int, n: int) -> Any:
        return self.right("5.5", r=r, n=n)

    def covariance(self, r: int, s: int, n: int) -> Any:
        return self.pm(r, s, n, 1, 1) - self.mu(r, n, 1) * self.mu(s, n, 1)

    def smallest_point(self, n: int, level: float) -> Any:
        given = {name: self.scope[name] for name in ("exp", "log", "sqrt", "unit")}
        level = self.law.arithmetic.mpf(level)
        return Scope(given | {"n": n, "p": level}, self.definitions, self.law)["xp"]

    def _largest(self, n: int) -> Any:
        return self.right("3.1", n=n)

    def _single(self, r: int, n: int, k: int) -> Any:
        if k == 0:
            return self.law.arithmetic.one
        label = "2.2" if n == 1 else "2.3" if r == 1 else "2.6" if r == n else "2.4"
        if self.exponential:
            return self._solved(label, "mu", (r, n, k), r=r, n=n, k=k - 1)
        return self.mean(r, n) if k == 1 else self.right(label, r=r, n=n, k=k - 2) / self.law.nu

    def _product(self, r: int, s: int, n: int, i: int, j: int) -> Any:
        if r == 0:
            return self.law.Q1**i * self.mu(s, n, j)
        if r == s or j == 0:
            return self.mu(r, n, i + j)
        if i == 0:
            return self.mu(s, n, j)
        second = "4.6" if s == n else "4.2" if s == r + 1 else "4.3"
        first = "4.10" if s > r + 1 else "4.7" if r == 1 else "4.8"
        if self.exponential:
            return self._solved(second, "pm", (r, s, n, i, j), r=r, s=s, n=n, i=i, j=j - 1)
        if j >= 2 and second in self.relations:
            return self.right(second, r=r, s=s, n=n, i=i, j=j - 2)
        if i >= 2 and first in self.relations:
            return self.right(first, r=r, s=s, n=n, i=i - 2, j=j)
        if max(i, j) >= 2:
            raise NoRelationError
        return self.adjacent(r, n) if s == r + 1 else self._spread(r, s, n)

    def _spread(self, r: int, s: int, n: int) -> Any:
        """(5.15), solved for the product whose ranks lie furthest apart."""

        def gap(trial: int) -> Any:
            def product(*ranks: int) -> Any:
                return trial if ranks == (r, s, n) else self.pm(*ranks, 1, 1)

            at = {"r": r + 1, "s": s, "n": n, "product": product}
            left, right = (self.scope.value(side, **at) for side in self.sides("5.15"))
            return left - right

        at_zero = gap(0)
        return at_zero / (at_zero - gap(1))

    def _solved(self, label: str, name: str, wanted: tuple[int, ...], **indices: int) -> Any:
        """Remarks 2.2 and 4.2: as ν vanishes so does the highest power, and the next is left."""

        def right(trial: int) -> Any:
            def moment(function: Any, order: int, *key: int) -> Any:
                if function is self.scope[name] and key == wanted:
                    return trial
                return 0 if sum(key[-order:]) > power else function(*key)

            power = sum(wanted[2:]) if name == "mu" else sum(wanted[3:])
            moments = {"mu": partial(moment, self.mu, 1), "pm": partial(moment, self.pm, 2)}
            return self.right(label, **indices, **moments)

        at_zero = right(0)
        return at_zero / (at_zero - right(1))
