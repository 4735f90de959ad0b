"""The paper's iteration (16) to (18) and its estimates (19), run from their text.

One *cycle* of (16) starts from values `theta` of the five restricted parameters. It computes the
five terms α1, α2, P1, P2 and P3, by (17) or (18), and from them new values of the parameters. The
first cycle starts from the sample's own statistics.
"""

from typing import Any, NamedTuple

import numpy as np
from scipy import special

from truncens.numerics.arrays import Array
from truncens.numerics.normal import density
from truncens.replication.evidence.formulas import Formulas, corrected
from truncens.replication.evidence.language.scope import Scope
from truncens.replication.papers.bhattacharyya.inputs import Rule
from truncens.replication.papers.bhattacharyya.names import (
    RESTRICTED,
    RESTRICTED_NAMES,
    UNRESTRICTED_NAMES,
)
from truncens.replication.papers.bhattacharyya.parameters import sample_symbols
from truncens.replication.papers.bhattacharyya.selection import selection_symbols

TERMS = ("alpha1", "alpha2", "P1", "P2", "P3")
NORMAL_FUNCTIONS: dict[str, Any] = {"phi": density, "I": lambda z: special.ndtr(-z)}
MOST_CYCLES = 1000
CONVERGED = 1e-10  # the largest change in a cycle at which we stop


class Updating(NamedTuple):
    """Which lines of (16) use the standard deviations that the same cycle has just found.

    The scan does not show this. It changes the path of the iteration, but not its limit.
    """

    description: str
    in_means: bool
    in_correlation: bool


SIMULTANEOUS = Updating("old sds throughout", in_means=False, in_correlation=False)


class Procedure:
    """The paper's formulas. (18) has its correction, without which none of Case II reproduces."""

    def __init__(self, formulas: Formulas) -> None:
        self._with_mark_in_each = formulas.definitions("16", "17", chosen=corrected)
        self._with_mark_on_sum = formulas.definitions("16", "18", chosen=corrected)
        self._for_training_score = formulas.definitions("19", chosen=corrected)

    def _scope(self, theta: Array, rule: Rule) -> Scope:
        """Return a scope that can compute the terms of (16) at `theta`."""
        definitions = self._with_mark_in_each if "cuts" in rule else self._with_mark_on_sum
        return Scope(selection_symbols(theta, rule) | NORMAL_FUNCTIONS, definitions)

    def cycle(
        self,
        theta: Array,
        statistics: Array,
        rule: Rule,
        updating: Updating = SIMULTANEOUS,
        wrong_sign: str | None = None,
    ) -> Array:
        """Return the parameters after one cycle. `wrong_sign` names a term to be negated."""
        at_theta = self._scope(theta, rule)
        terms = {name: at_theta[name] for name in TERMS}
        if wrong_sign is not None:
            terms[wrong_sign] = -terms[wrong_sign]

        old = Scope(at_theta.known | terms | sample_symbols(statistics), at_theta.definitions)
        sigma1 = old["sigma1hat"]
        sigma2 = old["sigma2hat"]
        new = Scope(old.known | {"sigma1": sigma1, "sigma2": sigma2}, at_theta.definitions)
        for_means = new if updating.in_means else old
        for_correlation = new if updating.in_correlation else old
        return np.array(
            [for_means["m1hat"], for_means["m2hat"], sigma1, sigma2, for_correlation["rho12hat"]]
        )

    def among_selected(self, theta: Array, rule: Rule) -> Array:
        """Return the five statistics that an infinite selected sample would have.

        At the solution a cycle changes nothing, so we solve each line of (16) for its statistic.
        """
        m1, m2, sigma1, sigma2, rho = theta
        scope = self._scope(theta, rule)
        alpha1, alpha2, p1, p2, p3 = (scope[name] for name in TERMS)
        # In standard units, the mean of each score among the selected, and their covariances.
        shift1 = p1 + rho * p2
        shift2 = p2 + rho * p1
        sd1 = np.sqrt(1 + alpha1 * p1 + rho**2 * (p3 + alpha2 * p2) - shift1**2)
        sd2 = np.sqrt(1 + alpha2 * p2 + rho**2 * (p3 + alpha1 * p1) - shift2**2)
        covariance = rho * (1 + p3 + alpha1 * p1 + alpha2 * p2) - shift1 * shift2
        means = [m1 + shift1 * sigma1, m2 + shift2 * sigma2]
        return np.array([*means, sd1 * sigma1, sd2 * sigma2, covariance / (sd1 * sd2)])

    def worksheet(self, statistics: Array, rule: Rule) -> dict[str, float | Array]:
        """Return the values on the way through the first cycle, and its result under "next"."""
        theta = statistics[RESTRICTED]
        scope = self._scope(theta, rule)
        of_rule = ("xi1", "xi2") if "cuts" in rule else ("sigma", "xi")
        values = {name: scope[name] for name in ("G", *TERMS, *of_rule)}
        return values | {"next": self.cycle(theta, statistics, rule)}

    def converge(self, statistics: Array, rule: Rule) -> Array:
        """Return the limit of the iteration, which is the five restricted estimates."""
        theta = statistics[RESTRICTED]
        for _ in range(MOST_CYCLES):
            previous = theta
            theta = self.cycle(previous, statistics, rule)
            if np.abs(theta - previous).max() < CONVERGED:
                return theta
        raise ValueError("the iteration (16) does not converge for these statistics")

    def unrestricted(self, theta: Array, statistics: Array, **slips: float) -> Array:
        """Return m3, σ3, ρ13 and ρ23 by (19). `slips` give wrong values to any of its symbols."""
        restricted = dict(zip(RESTRICTED_NAMES, theta, strict=True))
        scope = Scope(restricted | sample_symbols(statistics) | slips, self._for_training_score)
        return np.array([scope[f"{name}hat"] for name in UNRESTRICTED_NAMES])
