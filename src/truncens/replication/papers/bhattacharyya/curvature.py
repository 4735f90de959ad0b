"""The fifteen unnumbered second derivatives for linear truncation."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.identities import Audit, hessian
from truncens.replication.papers.bhattacharyya import as_printed
from truncens.replication.papers.bhattacharyya.example import log_likelihood
from truncens.selected import fit_selected
from truncens.summary import Summary

NAMES = ("m1", "m2", "σ1", "σ2", "ρ12")


class Side:
    """The paper's symbols as seen from one score, "a", with the other as "b"."""

    def __init__(self, theta: Any, rule: Record, first: bool) -> None:
        own = theta if first else theta[[1, 0, 3, 2, 4]]
        _, _, self.sa, self.sb, self.r = own
        self.aa, self.ab, self.pa, self.pb, self.p3, _ = as_printed.selection(own, rule)
        self.s = math.sqrt(self.sa**2 + self.sb**2 + 2 * self.r * self.sa * self.sb)
        self.xi, self.R = (rule["sum_cut"] - theta[0] - theta[1]) / self.s, 1 - self.r**2
        self.ca, self.cb = self.sa + self.sb * self.r, self.sb + self.sa * self.r


class Maximum:
    """A sample whose maximum is at theta, with two routes to −∂²L / n there."""

    def __init__(self, sample: Any, rule: Record) -> None:
        fit = fit_selected(Summary(100, sample[:2], sample[2:4], sample[4]), **rule)
        theta = np.array(list(fit.estimates.values()))
        self.one, self.two = Side(theta, rule, True), Side(theta, rule, False)
        self.numerical = -hessian(partial(log_likelihood, 1, sample, rule), theta)
        self.analytic = np.linalg.inv(fit.covariance) / fit.n


# Each formula is −∂²L / n. With its defaults it is right; a keyword restores what the scan shows.


def _m_m(x: Side, damaged: bool = False) -> float:
    scale, inner = (x.sa, 1 - x.r) if damaged else (x.sa**2, x.R)
    return (1 - (x.pa**2 - x.aa * x.pa) * inner - x.p3 * x.r**2) / (scale * x.R)


def _m_own_sd(x: Side, damaged: bool = False) -> float:
    last = x.pa * x.sa * x.R / (x.sa if damaged else x.s**2) * (x.xi * x.s * x.aa - x.ca)
    return (x.pa + x.r * x.pb + x.pa * (1 - x.aa * x.pa) * x.R + last) / (x.sa**2 * x.R)


def _m_other_m(x: Side) -> float:
    return x.r * (x.p3 - x.pa * x.pb * x.R / x.r - 1) / (x.sa * x.sb * x.R)


def _m_other_sd(x: Side) -> float:
    tail = x.R * x.pa * (x.ab * x.pb + x.sb * x.cb / x.s**2) / x.r
    return x.r * (x.ab * x.p3 - (x.pb + x.r * x.pa) - tail) / (x.sa * x.sb * x.R)


def _m_rho(x: Side, damaged: bool = False) -> float:
    first = x.pb - x.r * ((x.pb if damaged else x.pa) + x.pa * x.p3)
    last = x.p3 * x.aa * x.sa * x.r / x.ca - x.pa * x.sa * x.sb * x.R / x.s**2
    return (first + last) / (x.sa * x.R)


def _sd_sd(x: Side, damaged: bool = False) -> float:
    first = 2 - x.r**2 + x.aa * x.pa + x.r**2 * (x.p3 + x.ab * x.pb)
    second = x.aa * x.pa * x.R * (2 - x.aa * x.pa)
    last = x.pa * x.sa * x.R * (x.xi * (1 + x.aa**2) - 3 * x.aa * x.ca / x.s)
    return (first + second + last / (1 if damaged else x.s)) / (x.sa**2 * x.R)


def _sd_rho(x: Side, damaged: bool = False, less: float = 2) -> float:
    first = x.p3 + x.ab * x.pb - x.aa * x.pa - 1 - x.aa * x.pa * x.p3
    divisor = (x.sa * x.sb if damaged else x.r) * x.s**3
    last = x.xi * x.sb * x.pa * x.R / divisor * (x.sb * x.cb + x.sa * x.ca * (x.xi**2 - less))
    return x.r * (first + last) / (x.sa * x.R)


def _rho_rho(x: Side) -> float:
    first = 1 + x.r**2 + (x.aa * x.pa + x.ab * x.pb) * x.R - x.p3 * x.r**2 * (4 + x.p3)
    return (first + x.R / x.s**2 * x.sa * x.sb * x.p3 * x.r * (x.xi**2 - 3)) / x.R**2


def _sd_other_sd(x: Side) -> float:
    h, (wa, wb, ka, kb) = x.pa * x.s / x.sa, np.array([x.sa, x.sb, x.ca, x.cb]) / x.s
    product = x.r * (1 + x.p3 + x.aa * x.pa + x.ab * x.pb)
    selected = h * (h - x.xi) * x.aa * x.ab + h * x.xi * (3 * ka * kb - x.r)
    return -(x.r * product / x.R + wa * wb * selected) / (x.sa * x.sb)


def audit_curvature(samples: list[Any], rules: list[Record]) -> Record:
    audit = Audit([Maximum(*case) for case in zip(samples, rules, strict=True)])

    def entry(i: int, j: int) -> tuple[str, Callable[..., Any], Callable[..., Any]]:
        name = f"∂²L/∂{NAMES[i]}²" if i == j else f"∂²L/∂{NAMES[i]}∂{NAMES[j]}"
        return name, lambda c: c.numerical[i, j], lambda c: c.analytic[i, j]

    def legible(i: int, j: int, side: str, formula: Any, fix: str = "", **scan: Any) -> None:
        name, *routes = entry(i, j)
        audit.identity(
            name,
            "Against a numerical second derivative and the library's information",
            lambda c: formula(getattr(c, side), **scan),
            *routes,
            fix=(fix, lambda c: formula(getattr(c, side))) if fix else None,
        )

    legible(0, 0, "one", _m_m)
    legible(0, 2, "one", _m_own_sd)
    legible(1, 1, "two", _m_m, "with σ2² for σ2 and 1 − ρ12² for 1 − ρ12", damaged=True)
    legible(1, 3, "two", _m_own_sd, "with σ² for σ2 in the last denominator", damaged=True)
    legible(1, 4, "two", _m_rho, "with ρ12(P2 + P2 P3) for ρ12(P1 + P2 P3)", damaged=True)
    legible(3, 3, "two", _sd_sd, "with the last two terms divided by σ", damaged=True)
    legible(3, 4, "two", _sd_rho, "with ξ² − 2 for ξ², and ρ12 for σ1σ2", damaged=True, less=0)
    legible(4, 4, "one", _rho_rho)
    for i, j, side, formula in (
        (0, 1, "one", _m_other_m),
        (0, 3, "one", _m_other_sd),
        (0, 4, "one", _m_rho),
        (1, 2, "two", _m_other_sd),
        (2, 2, "one", _sd_sd),
        (2, 3, "one", _sd_other_sd),
        (2, 4, "one", _sd_rho),
    ):
        name, numerical, _ = entry(i, j)
        audit.illegible(
            name,
            "In a block of the scan whose signs and subscripts are garbled; our derivation, "
            "against a numerical second derivative",
            lambda c, side=side, formula=formula: formula(getattr(c, side)),
            numerical,
        )
    return audit.rows
