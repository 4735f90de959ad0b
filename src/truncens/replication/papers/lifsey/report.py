"""Lifsey: what the scanned cells of Table I show.

Each scanned cell is set against two values of ours: the *model* of his computation, from normal
functions with fifteen decimals, and the *exact* value. Only where those two differ can the scan
tell between them.
"""

import math
from collections import Counter
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from truncens.replication.evidence.searches import chance_of_as_many
from truncens.replication.files import Row
from truncens.replication.ledger.verdicts import judge
from truncens.replication.papers.lifsey import figures

FACTORS = ("mu11", "mu12", "mu22")
AREAS_TRIED = 4  # forms of the normal area, of which we kept the one from −x to x
ONE_DIGIT = 0.1  # the probability that a cell's one telling digit matches by chance
LAST_PLACE = Decimal("1e-10")
Rows = dict[tuple[str, str], Row]  # by ξ1 and ξ2


class Cell(NamedTuple):
    """One scanned cell, with what the 1620's arithmetic and exact arithmetic give for it."""

    scan: Row
    claim: Row
    model: str
    exact: str

    @property
    def wrong_places(self) -> list[int]:
        """Where the reading departs from the model, counting from the last decimal."""
        pairs = zip(self.scan["printed"][::-1], self.model[::-1], strict=False)
        return [place for place, (read, ours) in enumerate(pairs) if read != ours]


def run(
    claims: list[Row],
    index: Row,
    example: Row,
    table: list[Row],
    table_1620: list[Row],
    curves: list[Row],
    tables: Row,
    readings: list[Row],
    damaged: list[Row],
) -> Row:
    by_id = {claim["id"]: claim for claim in claims}
    model = {(row["xi1"], row["xi2"]): row for row in table_1620}
    exact = {(row["xi1"], row["xi2"]): row for row in table}
    cells = []
    for row in index["exhibits"]["lifsey"]["table-i"]["rows"]:
        scan = row["fields"]
        if scan["placed_by"] != "vacated":
            window = scan["xi1"], scan["xi2"]
            column = scan["column"]
            claim = by_id[row["ids"]["printed"]]
            cells.append(Cell(scan, claim, model[window][column], exact[window][column]))
    digits = np.array([_right_digits(*rows) for rows in zip(table_1620, table, strict=True)])
    telling = [cell for cell in cells if cell.model != cell.exact]
    confirmed = [cell for cell in telling if cell.scan["printed"] == cell.model]
    factors = [cell for cell in confirmed if cell.scan["column"] in FACTORS]
    worst = max(factors, key=lambda cell: abs(Decimal(cell.model) - Decimal(cell.exact)))
    worst_relative_error = max(abs(Decimal(c.model) / Decimal(c.exact) - 1) for c in factors)
    evidence = {
        "placed": len(cells),
        "legible": len(readings),
        "needs_rounding": _needs_rounding(example, by_id),
        "ways": [_way(cells, way) for way in ("row", "run", "leading", "moved")],
        "telling": len(telling),
        "as_model": len(confirmed),
        "factors_as_model": len(factors),
        "rows_as_model": len({(cell.scan["xi1"], cell.scan["xi2"]) for cell in confirmed}),
        "chance_as_model": chance_of_as_many(len(confirmed), len(telling), ONE_DIGIT, AREAS_TRIED),
        "as_exact": sum(cell.scan["printed"] == cell.exact for cell in telling),
        "worst_scanned": worst.scan | {"exact": worst.exact},
        "fewest_digits": int(digits.min()),
        "fewest_digits_scanned": int(-worst_relative_error.log10()),
        "last_xi1": table[-1]["xi1"],
        "misread": _misread([c for c in cells if c.claim["finding"] == "table-misread-digits"]),
        "garbled": sum(cell.claim["finding"] == "table-garbled-readings" for cell in cells),
        "moved": sum(cell.scan["placed_by"] == "moved" for cell in cells),
        "rho": _rho(
            [cell for cell in cells if cell.scan["column"] == "rho"],
            model,
            tables["rho_after_half_units"],
            damaged,
        ),
    }
    return {
        "evidence": evidence,
        "problem": figures.problem(example),
        "figure_1": figures.figure_1(curves, example["statistics"]),
        "digits": figures.digits(table, digits, [cell.scan for cell in factors]),
    }


def _way(cells: list[Cell], way: str) -> Row:
    """How well the cells that were placed in one way agree with the model."""
    placed = [cell for cell in cells if cell.scan["placed_by"] == way]
    matching = sum(cell.claim["verdict"] == "match" for cell in placed)
    tested = sum(int(cell.scan["tested"]) for cell in placed)
    wrong = sum(len(cell.wrong_places) for cell in placed)
    counts = {"cells": len(placed), "match": matching, "differs": len(placed) - matching}
    return {"way": way} | counts | {"digits": tested, "digits_agreeing": 1 - wrong / tested}


def _misread(cells: list[Cell]) -> Row:
    """The pattern of wrong digits, which tells misreading from arithmetic."""
    swaps = Counter(
        (cell.model[-1 - place], cell.scan["printed"][-1 - place])
        for cell in cells
        for place in cell.wrong_places
    )
    (true, read), count = swaps.most_common(1)[0]
    return {
        "cells": len(cells),
        "one_digit": sum(len(cell.wrong_places) == 1 for cell in cells),
        "last_digit_right": sum(0 not in cell.wrong_places for cell in cells),
        "last_digit_only": sum(cell.wrong_places == [0] for cell in cells),
        "digits": swaps.total(),
        "commonest": {"true": true, "read": read, "count": count},
    }


def _needs_rounding(example: Row, claims: Row) -> list[str]:
    """The example's numbers that match only if each earlier result is rounded as it was written."""
    rows = {name: claims[f"lifsey.example.{name}"] for name in example["unrounded"]}
    return [
        row["quantity"]
        for name, row in rows.items()
        if judge(row["printed"], {"value": example["unrounded"][name]})["verdict"] == "differs"
    ]


def _rho(cells: list[Cell], model: Rows, shifted: dict[str, str], damaged: list[Row]) -> Row:
    """Tries three explanations of the cells of ρ that are one unit too high.

    `shifted` is ρ from factors that already hold their rounding constant, which is the one that we
    keep. The others are factors rounded to ten decimals, and exact arithmetic. The constant is half
    a unit in the last place, which a program adds before it cuts off the later digits.

    `gained` counts the high cells that this explains, and `lost` the matching cells that it spoils.
    A rule that raised as many cells at random would pick exactly the high ones once in `odds`.
    `damaged` holds readings too damaged to count, with ρ both with and without the constant.
    """

    def predicted(row: Row) -> str:
        return shifted[f"{row['xi1']}_{row['xi2']}"]

    def from_rounded_factors(cell: Cell) -> str:
        row = model[cell.scan["xi1"], cell.scan["xi2"]]
        mu11, mu12, mu22 = (Decimal(row[name]) for name in FACTORS)
        return f"{mu12 / (mu11 * mu22).sqrt():.10f}"

    high = [c for c in cells if Decimal(c.scan["printed"]) - Decimal(c.model) == LAST_PLACE]
    matching = [cell for cell in cells if cell.scan["printed"] == cell.model]
    return {
        "cells": len(cells),
        "match": len(matching),
        "high": len(high),
        "gained": sum(predicted(cell.scan) == cell.scan["printed"] for cell in high),
        "lost": sum(predicted(cell.scan) != cell.scan["printed"] for cell in matching),
        "odds": math.comb(len(high) + len(matching), len(high)),
        "by_rounded_factors": sum(from_rounded_factors(c) == c.scan["printed"] for c in high),
        "by_exact_arithmetic": sum(cell.exact == cell.scan["printed"] for cell in high),
        "damaged": [
            row | {"plain": model[row["xi1"], row["xi2"]]["rho"], "shifted": predicted(row)}
            for row in damaged
        ],
    }


def _right_digits(model: Row, exact: Row) -> float:
    """Significant digits of the row's worst factor; infinite if all ten decimals are right."""
    errors = [
        abs(Decimal(model[name]) / Decimal(exact[name]) - 1)
        for name in FACTORS
        if model[name] != exact[name]
    ]
    return -np.log10(float(max(errors))) if errors else np.inf
