"""Sums up the evidence on Harrell and Sen's simulations and powers, for the book.

The ledger judges each printed number alone. Here we judge the simulated ones as a set: if the
paper's simulation was sound, each row of Table II lies at a squared Mahalanobis distance from our
mean that is roughly chi-square, with one degree of freedom for each column.
"""

from collections.abc import Callable
from decimal import ROUND_HALF_UP, Decimal
from itertools import groupby
from typing import NamedTuple

import numpy as np
from scipy import special

from truncens.numerics.arrays import Array
from truncens.replication.files import Row
from truncens.replication.papers.harrell_sen import figures

POWER_COLUMNS = ("n", "k", "rho", "exact", "one_moment", "two_moment", "power", "power_mcse")
APPROXIMATIONS = ("one_moment", "two_moment")
COLUMNS_OF_TABLE_II = 8  # without the trace efficiency, which follows from the others
LAST_DIGIT = 0.001  # of Table II
ROUNDING_VARIANCE = LAST_DIGIT**2 / 12
CLEAR_DIFFERENCE = 3  # in Monte Carlo standard errors

Printed = Callable[[str], float]  # gives the printed number with a name such as "table-ii.…"


class Discrepancies(NamedTuple):
    """How far the paper's simulation lies from ours. Each array has a row for each cell."""

    table_ii: Array  # each column's printed value less ours, in standard deviations of one run
    power: Array  # the same for the simulated power in Table III
    distances: Array  # the squared Mahalanobis distance of the whole row of Table II


def run(
    claims: list[Row],
    tables: Row,
    simulations: list[Row],
    curves: list[Row],
    comparison: list[Row],
    quadratic: list[Row],
) -> Row:
    """Return the numbers that the chapter quotes, and its figures."""
    by_id = {row["id"]: row for row in claims}
    simulated: dict[str, Row] = {}
    for record in simulations:
        simulated |= record["cells"]
    cells = {name: tables["cells"][name] | cell for name, cell in simulated.items()}
    rows = list(cells.values())

    def printed(name: str) -> float:
        return float(by_id[f"harrell_sen.{name}"]["printed"])

    # Two habits of computation that might have moved the whole of Table II a little.
    def with_divisor_500_undone(name: str) -> float:
        """If the paper divided its sums of squares by 500, this converts them to our 499."""
        is_variance = ".v_" in name
        return printed(name) * 500 / 499 if is_variance else printed(name)

    def with_cut_digits_restored(name: str) -> float:
        return printed(name) + np.copysign(LAST_DIGIT / 2, printed(name))

    found = _discrepancies(cells, printed)
    sizes = np.array([row["n"] for row in rows])
    is_smallest = sizes == sizes.min()
    furthest = list(cells)[found.distances.argmax()]
    evidence = {
        "table_ii": _test_of_rows(found.distances),
        "furthest_row": tables["cells"][furthest],
        "smallest_design": _test_of_rows(found.distances[is_smallest]),
        "other_designs": _test_of_rows(found.distances[~is_smallest]),
        "designs": len(set(sizes)),
        "divisor_500": _test_of_rows(_discrepancies(cells, with_divisor_500_undone).distances),
        "cut_not_rounded": _test_of_rows(_discrepancies(cells, with_cut_digits_restored).distances),
        "approximations": _approximations([row for row in rows if row["rho"] != 0]),
        "double_rounding": _double_rounding(claims),
        "powers": _chi_square_test(float(found.power @ found.power), df=len(rows)),
        "nearest_edge": _nearest_edge(claims),
        "cells": len(rows),
        "power": [{column: row[column] for column in POWER_COLUMNS} for row in rows],
        "exact_against_simulation": max(
            abs(row["exact"] - row["power"]) / row["power_mcse"] for row in rows
        ),
        "worst": {name: _worst_on_curves(curves, name) for name in APPROXIMATIONS},
        **_remarks_on_table_ii(rows),
        **_full_against_modified(comparison),
        "quadratic": _quadratic_by_design(quadratic),
    }
    return {
        "evidence": evidence,
        "problem": figures.problem(),
        "power": figures.power(curves),
        "scatter": figures.scatter(found.table_ii, found.power, found.distances),
    }


def _discrepancies(cells: dict[str, Row], printed: Printed) -> Discrepancies:
    """Return how far the printed simulation lies from ours, allowing for its rounding."""
    table_ii = []
    power = []
    distances = []
    for name, cell in cells.items():
        printed_row = [printed(f"table-ii.{name}.{column}") for column in cell["figures"]]
        gap = np.array(printed_row) - cell["mean"]
        covariance = cell["covariance"] + ROUNDING_VARIANCE * np.eye(len(gap))
        table_ii.append(gap / np.sqrt(covariance.diagonal()))
        distances.append(gap @ np.linalg.solve(covariance, gap))

        binomial_sd = np.sqrt(cell["power"] * (1 - cell["power"]) / cell["power_run"])
        power.append((printed(f"table-iii.{name}.simulated") - cell["power"]) / binomial_sd)
    return Discrepancies(np.array(table_ii), np.array(power), np.array(distances))


def _test_of_rows(distances: Array) -> Row:
    """Return the chi-square test of some rows of Table II together."""
    return _chi_square_test(distances.sum(), df=COLUMNS_OF_TABLE_II * len(distances))


def _chi_square_test(statistic: float, df: int) -> Row:
    return {"statistic": statistic, "df": df, "p": special.chdtrc(df, statistic)}


def _nearest_edge(claims: list[Row]) -> Row:
    """Return the consistent simulated number that uses the largest share of its tolerance."""
    shares = {}
    for row in claims:
        if row["paper"] == "harrell_sen" and row["verdict"] == "consistent":
            gap = abs(float(row["printed"]) - float(row["reproduced"]))
            shares[row["quantity"]] = gap / float(row["tolerance"])
    nearest = max(shares, key=lambda quantity: shares[quantity])
    return {"quantity": nearest, "share": shares[nearest]}


def _worst_on_curves(curves: list[Row], approximation: str) -> Row:
    """Return the point of the power curves at which an approximation is furthest from the truth."""

    def error(row: Row) -> float:
        return float(row[approximation]) - float(row["exact"])

    worst = max(curves, key=lambda row: abs(error(row)))
    return worst | {"error": error(worst)}


def _approximations(cells: list[Row]) -> Row:
    """Return each approximation's largest error up to ρ = 0.5.

    `low_powers` counts the cells, at any ρ, whose exact power is below a third.
    """
    moderate = [cell for cell in cells if cell["rho"] <= 0.5]

    def largest_error(approximation: str) -> float:
        return max(abs(cell[approximation] - cell["exact"]) for cell in moderate)

    return {
        "cells": len(cells),
        "up_to_half": [largest_error(name) for name in APPROXIMATIONS],
        "low_powers": sum(cell["exact"] < 1 / 3 for cell in cells),
    }


def _double_rounding(claims: list[Row]) -> Row:
    """Return how many approximate powers are as printed if rounded to five decimals, then four."""

    def rounded_twice(row: Row) -> Decimal:
        to_five = Decimal(row["reproduced"]).quantize(Decimal("1e-5"))
        return to_five.quantize(Decimal("1e-4"), ROUND_HALF_UP)

    powers = [row for row in claims if row["id"].endswith(APPROXIMATIONS)]
    matches = [row for row in powers if rounded_twice(row) == Decimal(row["printed"])]
    return {"powers": len(powers), "match": len(matches)}


def _remarks_on_table_ii(cells: list[Row]) -> Row:
    """Return what our simulation says of three remarks that the paper makes about Table II."""

    def column(name: str) -> Array:
        return np.array([cell["mean"][cell["figures"].index(name)] for cell in cells])

    return {
        "beats_watterson": np.sum(column("v_mu_x") < column("v_watterson")),
        "sigma_x_as_good": np.sum(column("v_sigma_x") <= column("v_sigma_y")),
        "sigma_x_bias": np.abs(column("e_sigma_x") - 1).max(),
    }


def _quadratic_by_design(quadratic: list[Row]) -> list[Row]:
    """Return each design's comparison at ρ = 0, and its efficiency at the strongest ρ."""
    designs = []
    for _, group in groupby(quadratic, key=lambda row: (row["n"], row["k"])):
        independent, *correlated = group
        strongest = max(correlated, key=lambda row: abs(float(row["rho"])))
        summary = {name: float(value) for name, value in independent.items()}
        summary["strongest_rho"] = float(strongest["rho"])
        summary["efficiency_at_strongest"] = float(strongest["efficiency"])
        designs.append(summary)
    return designs


def _full_against_modified(comparison: list[Row]) -> Row:
    """Return how often each method has the clearly smaller mean squared error, and their ratios."""
    # The estimates for Y do not depend on ρ, so we count them once for each design.
    rows = [
        row for row in comparison if float(row["rho"]) == 0 or not row["parameter"].endswith("_y")
    ]

    def column(name: str) -> Array:
        return np.array([row[name] for row in rows], float)

    margin = CLEAR_DIFFERENCE * column("mse_difference_mcse")
    ratio = column("mse_modified") / column("mse_full")
    return {
        "comparisons": len(rows),
        "full_better": np.sum(column("mse_difference") < -margin),
        "modified_better": np.sum(column("mse_difference") > margin),
        "mse_ratio": [ratio.min(), ratio.max()],
    }
