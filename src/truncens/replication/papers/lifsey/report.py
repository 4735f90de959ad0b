"""Lifsey: what the scanned cells of Table I show, and the chapter's figures."""

from collections import Counter
from decimal import Decimal
from itertools import groupby
from typing import NamedTuple

import numpy as np
from matplotlib.figure import Figure

from truncens.numerics import normal
from truncens.plots import style
from truncens.replication.files import Row

FACTORS = ("mu11", "mu12", "mu22")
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
) -> Row:
    by_id = {claim["id"]: claim for claim in claims}
    model, exact = ({(row["xi1"], row["xi2"]): row for row in t} for t in (table_1620, table))
    cells = []
    for row in index["exhibits"]["lifsey"]["table-i"]["rows"]:
        scan = row["fields"]
        values = (source[scan["xi1"], scan["xi2"]][scan["column"]] for source in (model, exact))
        cells.append(Cell(scan, by_id[row["ids"]["printed"]], *values))
    digits = np.array([_right_digits(*rows) for rows in zip(table_1620, table, strict=True)])
    telling = [cell for cell in cells if cell.model != cell.exact]
    confirmed = [cell for cell in telling if cell.scan["printed"] == cell.model]
    worst = max(confirmed, key=lambda cell: abs(Decimal(cell.model) - Decimal(cell.exact)))
    evidence = {
        "placed": len(cells),
        "ways": [_way(cells, way) for way in ("row", "run", "leading")],
        "telling": len(telling),
        "as_model": len(confirmed),
        "as_exact": sum(cell.scan["printed"] == cell.exact for cell in telling),
        "worst_scanned": worst.scan | {"exact": worst.exact},
        "fewest_digits": int(digits.min()),
        "misread": _misread([c for c in cells if c.claim["finding"] == "table-misread-digits"]),
        "garbled": _garbled(
            [c for c in cells if c.claim["finding"] == "table-garbled-readings"], model
        ),
        "rho": _rho([cell for cell in cells if cell.scan["column"] == "rho"], model),
    }
    return {
        "evidence": evidence,
        "problem": _problem(example),
        "figure_1": _figure_1(curves, example["statistics"]),
        "digits": _digits(table, digits, confirmed),
    }


def _way(cells: list[Cell], way: str) -> Row:
    placed = [cell for cell in cells if cell.scan["placed_by"] == way]
    matching = sum(cell.claim["verdict"] == "match" for cell in placed)
    tested = sum(int(cell.scan["tested"]) for cell in placed)
    wrong = sum(len(cell.wrong_places) for cell in placed)
    counts = {"cells": len(placed), "match": matching, "differs": len(placed) - matching}
    return {"way": way} | counts | {"digits": tested, "digits_agreeing": 1 - wrong / tested}


def _misread(cells: list[Cell]) -> Row:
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


def _garbled(cells: list[Cell], model: Rows) -> Row:
    def fits_a_neighbour(cell: Cell) -> bool:
        xi1, xi2 = cell.scan["xi1"], float(cell.scan["xi2"])
        rows = (model.get((xi1, f"{xi2 + step / 10:z.1f}")) for step in (-2, -1, 1, 2))
        others = [cell._replace(model=row[cell.scan["column"]]) for row in rows if row]
        return any(len(other.wrong_places) <= 3 for other in others)

    return {"cells": len(cells), "neighbours": sum(map(fits_a_neighbour, cells))}


def _rho(cells: list[Cell], model: Rows) -> Row:
    def from_rounded_factors(cell: Cell) -> str:
        row = model[cell.scan["xi1"], cell.scan["xi2"]]
        mu11, mu12, mu22 = (Decimal(row[name]) for name in FACTORS)
        return f"{mu12 / (mu11 * mu22).sqrt():.10f}"

    gaps = [
        int((Decimal(cell.scan["printed"]) - Decimal(cell.model)) / LAST_PLACE) for cell in cells
    ]
    high = [cell for cell, gap in zip(cells, gaps, strict=True) if gap == 1]
    return {
        "cells": len(cells),
        "match": gaps.count(0),
        "high": len(high),
        "low": gaps.count(-1),
        "by_rounded_factors": sum(from_rounded_factors(c) == c.scan["printed"] for c in high),
        "by_exact_arithmetic": sum(cell.exact == cell.scan["printed"] for cell in high),
    }


def _right_digits(model: Row, exact: Row) -> float:
    """Significant digits of the row's worst factor; infinite if all ten decimals are right."""
    errors = [
        abs(Decimal(model[name]) / Decimal(exact[name]) - 1)
        for name in FACTORS
        if model[name] != exact[name]
    ]
    return -np.log10(float(max(errors))) if errors else np.inf


def _problem(example: Row) -> Figure:
    exact, sample = example["exact"], example["sample"]
    z = np.linspace(-4, 4, 401)
    x, height = exact["mu"] + exact["sigma"] * z, normal.density(z) / exact["sigma"]
    inside = (z >= exact["xi1"]) & (z <= exact["xi2"])
    figure, axes = style.new_figure(height=3)
    axes.fill_between(x, height, where=inside, color=style.SKY, label="passed the gauges: sampled")
    axes.fill_between(
        x,
        height,
        where=~inside,
        fc="white",
        ec=style.RED,
        hatch="////",
        label="discarded: not even counted",
    )
    axes.plot(x, height, color=style.BLUE)
    for gauge in (sample["lower"], sample["lower"] + sample["width"]):
        axes.axvline(gauge, color=style.GREY, ls="--")
    axes.set(xlabel="diameter (inches)", ylabel="fitted density", ylim=(0, None))
    style.legend(figure)
    return figure


def _figure_1(curves: list[Row], sample: Row) -> Figure:
    figure, axes = style.new_figure(height=5.4)
    for name, rows in groupby(curves, key=lambda row: row["xi1"]):
        xi1, (h1, h2) = float(name), np.array([(row["h1"], row["h2"]) for row in rows], float).T
        major = round(10 * xi1) % 5 == 0
        axes.plot(
            h1,
            h2,
            color=style.BLUE if major else style.PALE,
            lw=1.2 if major else 0.5,
            zorder=1 + major,
        )
        if major:
            end = h1.argmin()
            axes.text(
                h1[end],
                h2[end] - 0.001,
                f"{xi1:.1f}".replace("-", "−"),
                ha="center",
                va="top",
                rotation=90,
                size=9,
                color=style.BLUE,
            )
    axes.plot(sample["h1"], sample["h2"], "o", color=style.RED, label="the bushings: read ξ₁ here")
    axes.plot(
        sample["h1_complement"],
        sample["h2"],
        "s",
        color="black",
        label="their mirror image: read −ξ₂ here",
    )
    axes.set(xlabel="$H_1$", ylabel="$H_2$", xlim=(0.1, 0.9), ylim=(0, None))
    style.legend(figure)
    return figure


def _digits(table: list[Row], digits: np.ndarray, confirmed: list[Cell]) -> Figure:
    xi1, xi2 = np.array([(row["xi1"], row["xi2"]) for row in table], float).T
    ys, line = np.unique(xi1, return_inverse=True)
    xs, column = np.unique((xi2 - xi1).round(1), return_inverse=True)
    grid, whole = np.full((2, len(ys), len(xs)), np.nan)
    grid[line, column], whole[line, column] = np.where(np.isinf(digits), np.nan, digits), 0
    figure, axes = style.new_figure(height=4.2)
    axes.pcolormesh(xs, ys, whole, cmap="Greys", vmin=-0.15, vmax=1, rasterized=True)
    mesh = axes.pcolormesh(xs, ys, grid, cmap="viridis", rasterized=True)
    marks = np.array([(cell.scan["xi1"], cell.scan["xi2"]) for cell in confirmed], float).T
    axes.plot(
        marks[1] - marks[0],
        marks[0],
        "o",
        mfc="white",
        mec="black",
        ms=4,
        label="the scan shows exactly this error",
    )
    axes.fill([], [], color="#EBEBEB", label="all ten decimals right")
    axes.set(xlabel="width of the window, ξ₂ − ξ₁", ylabel="ξ₁")
    figure.colorbar(mesh, label="correct significant digits")
    style.legend(figure)
    return figure
