"""The bushing example of section VI, by the paper's route and exactly."""

import math
from collections.abc import Callable, Mapping
from decimal import Decimal
from functools import partial
from itertools import product

from truncens.replication.evidence.claims import Record, claim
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
    sheet = partial(_worksheet, formulas.definitions("18", "33", "38"), inputs["bushings"])
    sample, step = inputs["bushings"], inputs["table"]["step"]
    lower, width = sample["lower"], sample["width"]
    summary = Summary(sample["n"], sample["mean"], math.sqrt(sample["variance"]))
    fit = fit_truncated(summary, lower, lower + width)
    mu, sigma = fit.estimates.values()
    limits = ((lower - mu) / sigma, (lower + width - mu) / sigma)
    exact = sheet(limits, auxiliary_functions(*limits)._asdict(), float)

    reading = tuple(inputs["graph_reading"])
    corners = _corners(Table(formulas), reading, step)
    factors = {name: float(sum(row[name] * row["weight"] for row in corners)) for name in FACTORS}
    written = {name: round(x, 5) for name, x in factors.items()}
    paper = sheet(reading, written, lambda x: float(f"{x:.5e}")) | factors

    h1 = (sample["mean"] - lower) / width
    statistics = {"h1": h1, "h1_complement": 1 - h1, "h2": sample["variance"] / width**2}
    claims = {name: claim(value) for name, value in statistics.items()}
    basis = f"a graph read to a tenth of the {step} between its curves"
    for name, value in zip(("xi1", "xi2"), limits, strict=True):
        claims[name] = claim(value, value, step / 10, basis)
    claims |= {name: claim(value, exact[name]) for name, value in paper.items()}
    record = {
        "sample": sample,
        "statistics": statistics,
        "corners": [{name: float(x) for name, x in row.items()} for row in corners],
        "unrounded": sheet(reading, factors, float),
        "exact": exact | {"xi1": limits[0], "xi2": limits[1]},
        "shift_in_standard_errors": max(
            abs(paper[name] - exact[name]) / exact[f"se_{name}"] for name in ("mu", "sigma")
        ),
        "rejected": [
            {"side": side, "method": method, "share": share, "lower": ends[0], "upper": ends[1]}
            for side, fraction, gauge in (
                ("Too small", fit.fraction_below, lower),
                ("Too large", fit.fraction_above, lower + width),
            )
            for method in ("wald", "adjusted")
            for share, ends in [fraction(gauge, method=method)]
        ],
        "module": __name__,
        "claims": {f"example.{name}": value for name, value in claims.items()},
    }
    return {"record": record}


def _corners(table: Table, point: tuple[float, ...], step: float) -> list[dict[str, Decimal]]:
    """The rows of our Table I, with their weights, for linear interpolation at `point`."""
    spacing, brackets = Decimal(str(step)), []
    for x in (Decimal(str(coordinate)) for coordinate in point):
        below = math.floor(x / spacing) * spacing
        share = (x - below) / spacing
        brackets.append([(below, 1 - share), (below + spacing, share)])
    corners = product(*brackets)
    return [
        table.row(a, b) | {"xi1": a, "xi2": b, "weight": u * v}
        for (a, u), (b, v) in corners
        if u * v
    ]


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
