"""The bushing example of section VI, by the paper's route and exactly.

Lifsey reads the limits (ξ1, ξ2) from his graph, interpolates the variance factors in Table I, and
works on from there, writing down each result. His reading is a declared input, and we do the same.
"""

import math
from collections.abc import Callable, Mapping
from decimal import Decimal
from functools import partial
from itertools import product

from truncens.fit import Fit
from truncens.replication.evidence.claims import Claim, Record, claim
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.evidence.language.scope import Definition, Scope
from truncens.replication.papers.lifsey.auxiliary import auxiliary_functions
from truncens.replication.papers.lifsey.inputs import Bushings, Inputs
from truncens.replication.papers.lifsey.procedure import Table
from truncens.summary import Summary
from truncens.truncated.fit import fit_truncated

FACTORS = ("mu11", "mu12", "mu22", "rho")


def run(inputs: Inputs, equations: Entries, symbols: Symbols) -> Record:
    formulas = Formulas("lifsey", equations, symbols)
    sample = inputs["bushings"]
    step = inputs["table"]["step"]
    worksheet = partial(_worksheet, formulas.definitions("18", "33", "38"), sample)

    # Exactly: at the maximum of the likelihood.
    lower = sample["lower"]
    upper = lower + sample["width"]
    summary = Summary(sample["n"], sample["mean"], math.sqrt(sample["variance"]))
    fit = fit_truncated(summary, lower, upper)
    mu, sigma = fit.estimates.values()
    limits = (lower - mu) / sigma, (upper - mu) / sigma
    exact = worksheet(limits, auxiliary_functions(*limits)._asdict(), carry=float)

    # By the paper's route.
    reading = tuple(inputs["graph_reading"])
    corners = _corners(Table(formulas), reading, step)
    factors = {name: float(sum(row[name] * row["weight"] for row in corners)) for name in FACTORS}
    as_written = {name: round(value, 5) for name, value in factors.items()}
    paper = worksheet(reading, as_written, carry=_six_figures) | factors

    h1 = (sample["mean"] - lower) / sample["width"]
    h2 = sample["variance"] / sample["width"] ** 2
    statistics = {"h1": h1, "h1_complement": 1 - h1, "h2": h2}
    claims: dict[str, Claim] = {name: claim(value) for name, value in statistics.items()}
    basis = f"a graph read to a tenth of the {step} between its curves"
    for name, value in zip(("xi1", "xi2"), limits, strict=True):
        claims[name] = claim(value, value, step / 10, basis)
    claims |= {name: claim(value, exact[name]) for name, value in paper.items()}
    record = {
        "sample": sample,
        "statistics": statistics,
        "corners": [{name: float(x) for name, x in row.items()} for row in corners],
        "unrounded": worksheet(reading, factors, carry=float),
        "exact": exact | {"xi1": limits[0], "xi2": limits[1]},
        "shift_in_standard_errors": max(
            abs(paper[name] - exact[name]) / exact[f"se_{name}"] for name in ("mu", "sigma")
        ),
        "rejected": _rejected(fit, lower, upper),
        "module": __name__,
        "claims": {f"example.{name}": value for name, value in claims.items()},
    }
    return {"record": record}


def _six_figures(value: float) -> float:
    return float(f"{value:.5e}")


def _rejected(fit: Fit, lower: float, upper: float) -> list[Record]:
    """The proportion of all bushings that each gauge discards, with two kinds of interval."""
    rows = []
    for side, fraction, gauge in (
        ("Too small", fit.fraction_below, lower),
        ("Too large", fit.fraction_above, upper),
    ):
        for method in ("wald", "adjusted"):
            share, (low, high) = fraction(gauge, method=method)
            rows.append(
                {"side": side, "method": method, "share": share, "lower": low, "upper": high}
            )
    return rows


def _corners(table: Table, point: tuple[float, ...], step: float) -> list[dict[str, Decimal]]:
    """The rows of our Table I, with their weights, for linear interpolation at `point`."""
    rows = []
    for (xi1, weight1), (xi2, weight2) in product(*(_either_side(x, step) for x in point)):
        weight = weight1 * weight2
        if weight:
            rows.append(table.row(xi1, xi2) | {"xi1": xi1, "xi2": xi2, "weight": weight})
    return rows


def _either_side(value: float, step: float) -> list[tuple[Decimal, Decimal]]:
    """The table's arguments just below and above a value, each with its weight."""
    x = Decimal(str(value))
    spacing = Decimal(str(step))
    below = math.floor(x / spacing) * spacing
    share = (x - below) / spacing
    return [(below, 1 - share), (below + spacing, share)]


def _worksheet(
    definitions: Mapping[str, Definition],
    sample: Bushings,
    limits: tuple[float, ...],
    factors: Mapping[str, float],
    carry: Callable[[float], float],
) -> dict[str, float]:
    """Equations (18), (33) and (38). `carry` rounds each result as it is written down."""
    given = {"w": sample["width"], "x0": sample["lower"], "n": sample["n"]}
    given |= {"xi1hat": limits[0], "xi2hat": limits[1]} | {name: factors[name] for name in FACTORS}
    sigma = carry(Scope(given, definitions)["sigmahat"])
    variance = carry(sigma * sigma)
    scope = Scope(given | {"sigmahat": sigma, "sigma": math.sqrt(variance)}, definitions)
    v_mu, v_sigma, covariance = (carry(scope[name]) for name in ("Vmu", "Vsigma", "Cov"))
    return {name: factors[name] for name in FACTORS} | {
        "sigma": sigma,
        "mu": scope["muhat"],
        "determinant": factors["mu11"] * factors["mu22"] - factors["mu12"] ** 2,
        "efficiency": scope["e"](*limits),
        "variance": variance,
        "v_mu": v_mu,
        "v_sigma": v_sigma,
        "covariance": covariance,
        "se_mu": math.sqrt(v_mu),
        "se_sigma": math.sqrt(v_sigma),
    }
