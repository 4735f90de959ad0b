"""The paper's iteration (16) to (18) and its estimates (19), run from their text."""

import math
from typing import Any

import numpy as np
from scipy import special

from truncens.numerics.arrays import Array
from truncens.numerics.legendre import legendre
from truncens.numerics.normal import density
from truncens.replication.evidence.formulas import Formulas, corrected
from truncens.replication.evidence.language.scope import Scope
from truncens.replication.papers.bhattacharyya.inputs import Rule
from truncens.replication.papers.bhattacharyya.names import FIVE, RESTRICTED

STATISTICS = ("Xbar1", "Xbar2", "Xbar3", "s1", "s2", "s3", "g12", "g13", "g23")
TERMS = ("alpha1", "alpha2", "P1", "P2", "P3")


def selected_share(theta: Any, rule: Rule) -> float:
    """G at theta = (m1, m2, σ1, σ2, ρ12)."""
    return _selection_symbols(theta, rule)["G"]


def _selection_symbols(theta: Any, rule: Rule) -> dict[str, Any]:
    m1, m2, s1, s2, rho = map(float, theta)
    given: dict[str, Any] = dict(zip(FIVE, (m1, m2, s1, s2, rho), strict=True))
    given |= {"phi": density, "I": lambda z: special.ndtr(-z)}
    if "sum_cut" in rule:
        cut, m, s = rule["sum_cut"], m1 + m2, math.sqrt(s1 * s1 + s2 * s2 + 2 * rho * s1 * s2)
        return given | {"T": cut, "m": m, "sigma": s, "G": special.ndtr((m - cut) / s)}
    c1, c2 = rule["cuts"]
    a, b = (c1 - m1) / s1, (c2 - m2) / s2
    # Sheppard's integral for the quadrant probability.
    nodes, weights = legendre(32)
    angle = math.asin(rho) * nodes
    integrand = np.exp(-(a * a + b * b - 2 * a * b * np.sin(angle)) / (2 * np.cos(angle) ** 2))
    g = special.ndtr(-a) * special.ndtr(-b) + math.asin(rho) * weights @ integrand / (2 * math.pi)
    return given | {"C1": c1, "C2": c2, "xi1": a, "xi2": b, "G": g}


def sample_symbols(nine: Array) -> dict[str, Any]:
    g12, g13, g23 = nine[6:]
    cofactors = {"Rbar13": g12 * g23 - g13, "Rbar23": g12 * g13 - g23, "Rbar33": 1 - g12 * g12}
    return dict(zip(STATISTICS, nine, strict=True)) | cofactors


class Procedure:
    """(18) is taken with its correction, without which none of Case II reproduces."""

    def __init__(self, formulas: Formulas) -> None:
        self.point = formulas.definitions("16", "17", "19", chosen=corrected)
        self.linear = formulas.definitions("16", "18", chosen=corrected)

    def cycle(self, theta: Any, nine: Array, rule: Rule, order: str = "", flip: str = "") -> Array:
        """One cycle of (16).

        The scan does not show whether the new sds enter at once: `order` names the lines, "means"
        and "rho", in which they do. `flip` names a term whose sign is to be reversed.
        """
        definitions = self.point if "cuts" in rule else self.linear
        scope = Scope(_selection_symbols(theta, rule), definitions)
        terms = {name: -scope[name] if name == flip else scope[name] for name in TERMS}
        old = Scope(scope.known | terms | sample_symbols(nine), definitions)
        sds = {"sigma1": old["sigma1hat"], "sigma2": old["sigma2hat"]}
        new = Scope(old.known | sds, definitions)
        means, rho = (new if line in order else old for line in ("means", "rho"))
        return np.array([means["m1hat"], means["m2hat"], *sds.values(), rho["rho12hat"]])

    def worksheet(self, nine: Array, rule: Rule) -> dict[str, Any]:
        """The first cycle, with the values on its way."""
        theta = nine[RESTRICTED]
        scope = Scope(
            _selection_symbols(theta, rule), self.point if "cuts" in rule else self.linear
        )
        names = ("G", *TERMS, *(("xi1", "xi2") if "cuts" in rule else ("sigma", "xi")))
        return {name: scope[name] for name in names} | {"next": self.cycle(theta, nine, rule)}

    def converge(self, nine: Array, rule: Rule) -> Array:
        theta = nine[RESTRICTED]
        for _ in range(1000):
            theta, previous = self.cycle(theta, nine, rule), theta
            if np.abs(theta - previous).max() < 1e-10:
                return theta
        raise ValueError("the iteration (16) does not converge for these statistics")

    def third_score(self, theta: Any, nine: Array, **slips: float) -> Array:
        """(19): m3, σ3, ρ13 and ρ23, with any symbol given another value by `slips`."""
        scope = Scope(
            dict(zip(FIVE, theta, strict=True)) | sample_symbols(nine) | slips, self.point
        )
        return np.array([scope[f"{name}hat"] for name in ("m3", "sigma3", "rho13", "rho23")])


def log_likelihood(n: int, sample: Array, rule: Rule, theta: Array) -> float:
    """Of the two restricted scores, from their means, sds and correlation."""
    d, ratio, rho = (sample[:2] - theta[:2]) / theta[2:4], sample[2:4] / theta[2:4], theta[4]
    quadratic = d @ d + ratio @ ratio - 2 * rho * (d.prod() + sample[4] * ratio.prod())
    scale = 2 * np.pi * theta[2:4].prod() * np.sqrt(1 - rho * rho)
    return -n * (quadratic / (2 * (1 - rho * rho)) + np.log(scale * selected_share(theta, rule)))
