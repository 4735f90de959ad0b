"""Table I, exactly and as the IBM 1620 computed it, and the curves of Figure 1."""

from decimal import Decimal

import numpy as np

from truncens.replication.evidence.claims import Record
from truncens.replication.papers.lifsey.arithmetic import COLUMNS, table_row, windows
from truncens.replication.papers.lifsey.auxiliary import auxiliary_functions


def run(inputs: Record) -> Record:
    grid = windows(inputs["table"])
    exact = [table_row(*window) for window in grid]
    period = [table_row(*window, inputs["table"]["input_decimals"]) for window in grid]
    table, table_1620 = _ten_decimals(grid, exact), _ten_decimals(grid, period)
    claims = {
        f"table-i.{xi1}_{xi2}.{column}": {"value": f"{row[column]:.13f}"}
        | ({"best": right[column]} if right[column] != shown[column] else {})
        for (xi1, xi2), row, right, shown in zip(grid, period, table, table_1620, strict=True)
        for column in COLUMNS
    }
    # The second route is the library's: quadrature in double precision.
    ours = np.transpose(auxiliary_functions(*np.array(grid, float).T)[: len(COLUMNS)])
    reference, computed = (np.array([list(row.values()) for row in t]) for t in (exact, period))
    scale = np.maximum(np.abs(reference.astype(float)), 1)
    error = np.abs(computed - reference).astype(float)
    record = {
        "rows": len(grid),
        "cells": len(claims),
        "cells_wrong": sum("best" in claim for claim in claims.values()),
        "largest_error": error.max(),
        "largest_relative_error": (error / scale).max(),
        "library_error": (np.abs(ours - reference.astype(float)) / scale).max(),
        "claims": claims,
    }
    return {"record": record, "table": table, "table_1620": table_1620, "curves": _curves(grid)}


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
