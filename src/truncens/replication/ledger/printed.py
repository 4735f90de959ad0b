"""Reads a paper's transcribed exhibits from data/printed/."""

import re
from pathlib import Path
from typing import Any, NamedTuple

from truncens.replication.errors import DataError
from truncens.replication.files import Row, read_csv, read_yaml

LOST = "?"
_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?(e-?[0-9]{1,2})?")


class Cell(NamedTuple):
    name: str  # the claim's id, less the paper
    exhibit: str
    quantity: str
    printed: str
    place: str  # for error messages


def read_exhibits(paper: str) -> tuple[list[Cell], dict[str, Row]]:
    """Every printed cell, and each exhibit's layout with the claim ids in its rows."""
    folder = Path("data/printed", paper)
    exhibits = read_yaml(folder / "exhibits.yaml", "exhibits")
    cells: dict[str, Cell] = {}
    for name, exhibit in exhibits.items():
        exhibit["file"] = path = (folder / f"{name}.csv").as_posix()
        exhibit["rows"] = []
        for line, row in read_csv(path, [*exhibit["keys"], *exhibit["columns"]]).items():
            found = _row_cells(name, exhibit, row, f"{path}, line {line}")
            for cell in found.values():
                if cells.setdefault(cell.name, cell) is not cell:
                    raise DataError(f"{cell.place}: {cell.name} is given twice")
            ids = {column: f"{paper}.{cell.name}" for column, cell in found.items()}
            exhibit["rows"].append({"fields": row, "ids": ids})
    return list(cells.values()), exhibits


def _row_cells(name: str, exhibit: Row, row: Row, line: str) -> dict[str, Cell]:
    cells = {}
    for column, label in exhibit["columns"].items():
        text = row[column]
        place = f"{line}, column {column}"
        if not text:
            continue
        if text != LOST and not _NUMBER.fullmatch(text):
            raise DataError(f"{place}: {text!r} is not a number, nor {LOST} for one that is lost")
        fields: dict[str, Any] = {"column": column, "label": label} | row
        try:
            key, quantity = (exhibit[part].format_map(fields) for part in ("id", "quantity"))
        except (KeyError, ValueError, IndexError) as error:
            raise DataError(f"{line}: exhibits.yaml's id or quantity fails on {error}") from None
        printed = "" if text == LOST else text
        cells[column] = Cell(f"{name}.{key}", exhibit["title"], quantity, printed, place)
    return cells


def read_repairs(paper: str) -> list[Row]:
    path = f"data/printed/{paper}/repairs.csv"
    columns = ["where", "raw", "repaired", "reason"]
    return list(read_csv(path, columns).values()) if Path(path).exists() else []
