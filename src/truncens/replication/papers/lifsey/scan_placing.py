"""Places the scan's readings of Table I in their cells.

Only the first LEADING significant digits of our own table are consulted, so the later digits are a
fair test. A reading that is wrong in its leading digits is often lost, and detection.py measures
how often.

row      by the row label and the position in a line whose other cells confirm the row
run      by lying between two placed cells of a column, as many lines as rows apart
leading  by its own leading digits, if they fit one cell of the page; only the rest are tested
moved    where one of those ways contradicts the reading's neighbours in the scan
"""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from functools import cache
from typing import NamedTuple

from truncens.replication.evidence.claims import Record

LEADING = 5
LONGEST_GAP = 6
# Letters that stand for one digit only, going by their shape.
GLYPHS = str.maketrans("OoUulIbZSB", "0000116258")

Cell = tuple[int, int, str]  # tenths of xi1 and of xi2, and the column


class Reading(NamedTuple):
    scan_line: int
    line: int
    position: int
    label: int | None
    alone: bool
    raw: str
    digits: str

    @classmethod
    def of(cls, row: Record) -> "Reading":
        scan_line, line, position, alone = (
            int(row[key]) for key in ("scan_line", "line", "position", "alone")
        )
        label = int(row["label"]) if row["label"] else None
        return cls(
            scan_line, line, position, label, bool(alone), row["raw"], digits_of(row["raw"]) or ""
        )


def digits_of(raw: str) -> str | None:
    """The reading as a number with ten decimals, if every character is legible."""
    text = re.sub(r"^[-+,~aemr]", ".", raw.replace(" ", "")).translate(GLYPHS)
    if not re.fullmatch(r"([1-9][0-9]*)?\.[0-9]{10}", text):
        return None
    return "0" + text if text.startswith(".") else text


@cache
def lead(digits: str) -> str:
    """The number's magnitude and first LEADING significant digits, with the rest masked."""
    kept = re.match(rf"[0.]*(?:[0-9]\.?){{0,{LEADING}}}", digits)
    assert kept is not None
    return kept[0] + re.sub("[0-9]", "#", digits[kept.end() :])


class Placer:
    def __init__(self, table: list[Record]) -> None:
        self.columns = list(table[0])[2:]
        self.leads: dict[Cell, str] = {
            (round(10 * float(row["xi1"])), round(10 * float(row["xi2"])), column): lead(
                row[column]
            )
            for row in table
            for column in self.columns
        }
        self.cells: dict[str, list[Cell]] = defaultdict(list)
        for cell, start in self.leads.items():
            self.cells[start].append(cell)

    def place(self, readings: list[Reading]) -> dict[Cell, tuple[Reading, str]]:
        """Where two readings claim a cell, the surer way wins, and then the earlier line.

        A cell from which a reading was moved, and which no other fills, is marked "vacated".
        """
        self.landmarks = self._landmarks(readings)
        self.by_lead = {r: cell for r in readings if (cell := self._by_leading(r))}
        self.anchors = {r.line: cell for r, cell in self.by_lead.items() if r.alone}
        self.lines = defaultdict(list)
        for reading in readings:
            self.lines[reading.line].append(reading)
        found: dict[Cell, tuple[Reading, str]] = {}
        moves, waiting = [], readings
        for way, place in (
            ("row", self._by_row),
            ("run", self._by_run),
            ("leading", self.by_lead.get),
        ):
            unplaced = []
            for reading in waiting:
                if not (cell := place(reading)):
                    unplaced.append(reading)
                elif better := self._moved(reading, cell, way):
                    moves.append((reading, cell, better))
                else:
                    found.setdefault(cell, (reading, way))
            waiting = unplaced
        for reading, _, better in moves:
            found.setdefault(better, (reading, "moved"))
        for reading, cell, _ in moves:
            found.setdefault(cell, (reading, "vacated"))
        return found

    def rows(self, readings: list[Reading]) -> list[Record]:
        """Those of table-i.csv."""
        table = []
        for (xi1, xi2, column), (reading, way) in sorted(self.place(readings).items()):
            tested = lead(reading.digits).count("#")
            if way in ("row", "run"):
                tested = len(reading.digits.replace(".", "").lstrip("0")) or 10
            printed, tested = ("?", 0) if way == "vacated" else (reading.digits, tested)
            table.append(
                {"xi1": f"{xi1 / 10:.1f}", "xi2": f"{xi2 / 10:.1f}", "column": column}
                | {"printed": printed, "raw": reading.raw, "placed_by": way}
                | {"tested": str(tested), "scan_line": str(reading.scan_line)}
            )
        return table

    def _landmarks(self, readings: list[Reading]) -> list[tuple[int, int]]:
        """Lines whose xi1 is plain: leading digits unique in the table, and a neighbour agrees."""
        unique = [
            (r.line, cells[0][0]) for r in readings if len(cells := self.cells[lead(r.digits)]) == 1
        ]
        blocks = [None, *(block for _, block in unique), None]
        return [mark for i, mark in enumerate(unique) if mark[1] in (blocks[i], blocks[i + 2])]

    def _page(self, line: int) -> range:
        """The values of xi1 between the nearest landmarks on other lines."""
        before = bisect_left(self.landmarks, line, key=lambda mark: mark[0]) - 1
        after = bisect_right(self.landmarks, line, key=lambda mark: mark[0])
        ends = [self.landmarks[i][1] for i in (before, after) if 0 <= i < len(self.landmarks)]
        return range(min(ends), max(ends) + 1) if ends else range(0)

    def _by_leading(self, reading: Reading) -> Cell | None:
        start, page = lead(reading.digits), self._page(reading.line)
        cells = [cell for cell in self.cells[start] if cell[0] in page]
        return cells[0] if len(cells) == 1 and start.count("#") >= 3 else None

    def _by_row(self, reading: Reading) -> Cell | None:
        if reading.label is None or reading.position >= len(self.columns):
            return None
        blocks = {
            cell[0]
            for other in self.lines[reading.line]
            if other != reading and (cell := self.by_lead.get(other)) and cell[1] == reading.label
            if self.columns.index(cell[2]) == other.position
        }
        return (
            (blocks.pop(), reading.label, self.columns[reading.position])
            if len(blocks) == 1
            else None
        )

    def _neighbours(self, reading: Reading) -> list[tuple[Cell, int]]:
        """The nearest lone cell placed above and that below, each with its distance in lines."""
        found = []
        for direction in (-1, 1) if reading.alone else ():
            for distance in range(direction, direction * (LONGEST_GAP + 1), direction):
                if anchor := self.anchors.get(reading.line + distance):
                    found.append((anchor, distance))
                    break
        return found

    def _by_run(self, reading: Reading) -> Cell | None:
        implied = [(a, b - distance, c) for (a, b, c), distance in self._neighbours(reading)]
        return implied[0] if len(implied) == 2 and implied[0] == implied[1] else None

    def _moved(self, reading: Reading, cell: Cell, way: str) -> Cell | None:
        """A better cell, between the reading's two neighbours and in their column.

        The scan sometimes exchanges lines, so a run yields to leading digits that fit another row
        of it. And leading digits sometimes fit a stranger by chance, so they yield to a cell of
        the neighbours' column that they miss by one digit.
        """
        ends = [anchor for anchor, _ in self._neighbours(reading)]
        if way == "row" or len(ends) < 2 or ends[0][::2] != ends[1][::2]:
            return None
        (xi1, first, column), (_, last, _) = ends
        if way == "leading" and cell[::2] == (xi1, column):
            return None
        between = [(xi1, xi2, column) for xi2 in range(first + 1, last)]
        start, allowed = lead(reading.digits), int(way == "leading")
        fitting = [
            other
            for other in between
            if len(ours := self.leads.get(other, "")) == len(start)
            if sum(a != b for a, b in zip(ours, start, strict=True)) <= allowed
        ]
        return fitting[0] if len(fitting) == 1 and fitting[0] != cell else None
