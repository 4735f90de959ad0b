"""Table I, exactly and as the IBM 1620 computed it, and the curves of Figure 1.

Our model of the 1620's computation is exact arithmetic on normal functions with fifteen decimals.
That is the reproduced value. Where exact functions give other digits, that is the corrected one.
"""

from decimal import Decimal

import numpy as np

from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.evidence.language.scope import Scope
from truncens.replication.papers.lifsey.auxiliary import auxiliary_functions
from truncens.replication.papers.lifsey.inputs import Inputs
from truncens.replication.papers.lifsey.procedure import COLUMNS, Table, windows

# Added to a number so that cutting it after ten decimals rounds it.
HALF_UNIT = Decimal("5e-11")


def run(inputs: Inputs, equations: Entries, symbols: Symbols) -> Record:
    grid = windows(inputs["table"])
    paper = Table(Formulas("lifsey", equations, symbols))
    exact = [paper.row(*window) for window in grid]
    modelled = [paper.row(*window, inputs["table"]["input_decimals"]) for window in grid]
    table = _ten_decimals(grid, exact)
    table_1620 = _ten_decimals(grid, modelled)

    claims = {}
    rho_after_half_units = {}
    for i, (xi1, xi2) in enumerate(grid):
        rho_after_half_units[f"{xi1}_{xi2}"] = _rho_after_half_units(paper, modelled[i])
        for column in COLUMNS:
            claim = {"value": f"{modelled[i][column]:.13f}"}
            if table[i][column] != table_1620[i][column]:
                claim["best"] = table[i][column]
            claims[f"table-i.{xi1}_{xi2}.{column}"] = claim
    record = {
        "rows": len(grid),
        "cells": len(claims),
        "cells_wrong": sum("best" in claim for claim in claims.values()),
        **_largest_errors(grid, exact, modelled),
        "module": __name__,
        "claims": claims,
        "rho_after_half_units": rho_after_half_units,
    }
    return {"record": record, "table": table, "table_1620": table_1620, "curves": _curves(grid)}


def _largest_errors(
    grid: list[tuple[Decimal, Decimal]], exact: list[Record], modelled: list[Record]
) -> Record:
    """How far the 1620's values, and those by quadrature in double precision, are from exact."""
    reference = np.array([list(row.values()) for row in exact])
    of_1620 = np.abs(np.array([list(row.values()) for row in modelled]) - reference).astype(float)
    by_quadrature = np.transpose(auxiliary_functions(*np.array(grid, float).T)[: len(COLUMNS)])
    of_quadrature = np.abs(by_quadrature - reference.astype(float))
    scale = np.maximum(np.abs(reference.astype(float)), 1)
    return {
        "largest_error": of_1620.max(),
        "largest_relative_error": (of_1620 / scale).max(),
        "library_error": (of_quadrature / scale).max(),
    }


def _rho_after_half_units(paper: Table, row: dict[str, Decimal]) -> str:
    """ρ as it would be printed, had each factor gained its rounding constant beforehand."""
    factors = {name: row[name] + HALF_UNIT for name in ("mu11", "mu12", "mu22")}
    return f"{Scope(factors | {'sqrt': Decimal.sqrt}, paper.definitions)['rho']:z.10f}"


def _ten_decimals(grid: list[tuple[Decimal, Decimal]], rows: list[Record]) -> list[Record]:
    return [
        {"xi1": str(xi1), "xi2": str(xi2)} | {name: f"{x:z.10f}" for name, x in row.items()}
        for (xi1, xi2), row in zip(grid, rows, strict=True)
    ]


def _curves(grid: list[tuple[Decimal, Decimal]]) -> list[Record]:
    """(H1, H2) along each curve of constant ξ1. Reflection supplies the half with H1 < 1/2."""
    points = sorted({*grid, *((-xi2, -xi1) for xi1, xi2 in grid if xi2 > 0)})
    xi1, xi2 = np.array(points, float).T
    values = auxiliary_functions(xi1, xi2)
    columns = zip(xi1, xi2, values.h1, values.h2, strict=True)
    return [dict(zip(("xi1", "xi2", "h1", "h2"), row, strict=True)) for row in columns]
