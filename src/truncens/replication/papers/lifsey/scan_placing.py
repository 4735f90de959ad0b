"""Place readings from a machine-read scan of Lifsey's Table I in their cells.

    python -m truncens.replication.papers.lifsey.scan_placing SCAN.txt

The scan is not distributed and the workflow never runs this. It is the record of how that file
was made. No reading is kept or dropped for agreeing with us: each is placed without the digits
that are then tested, and only the first LEADING significant digits of our table are consulted.

row      by the row label and the position in a line whose other cells confirm the row
run      by lying between two placed cells of a column, as many lines as rows apart
leading  by its own leading digits, if they fit one cell of the page; only the rest are tested
"""

import csv
import re
import sys
from bisect import bisect_left, bisect_right
from collections import defaultdict
from typing import NamedTuple

from truncens.replication.papers.lifsey.arithmetic import COLUMNS, table_row, windows

GRID = {"xi1_from": -5.0, "xi1_to": -0.1, "step": 0.1, "narrowest": 0.5}
LEADING = 5
LONGEST_GAP = 6
# Letters that stand for one digit only, going by their shape.
GLYPHS = str.maketrans("OoUulIbZSB", "0000116258")
LABEL = re.compile(r"\s*(-?) ?([0-9OUu]) ?\. ?([0-9OUul]) ")
FIELD = re.compile(r"\s*((?:(?:[^\s.]\s*){0,6}?\.|[-+,~aemr])(?:\s*'?\S){10})(?=\s|$)")

Cell = tuple[int, int, str]  # tenths of xi1 and of xi2, and the column


class Reading(NamedTuple):
    line: int
    position: int
    raw: str
    digits: str


def digits_of(raw: str) -> str | None:
    """The reading as a number with ten decimals, if every character is legible."""
    text = re.sub(r"^[-+,~aemr]", ".", raw.replace(" ", "")).translate(GLYPHS)
    if not re.fullmatch(r"([1-9][0-9]*)?\.[0-9]{10}", text):
        return None
    return "0" + text if text.startswith(".") else text


def lead(digits: str) -> str:
    """The number's magnitude and first LEADING significant digits, with the rest masked."""
    kept = re.match(rf"[0.]*(?:[0-9]\.?){{0,{LEADING}}}", digits)
    assert kept is not None
    return kept[0] + re.sub("[0-9]", "#", digits[kept.end() :])


def read(lines: list[str]) -> tuple[list[Reading], dict[int, int], set[int]]:
    """Legible readings, each labelled line's xi2, and the lines that hold one cell alone."""
    readings, labels, alone = [], {}, set()
    for number, line in enumerate(lines):
        at, position = 0, 0
        if FIELD.fullmatch(line.rstrip()):
            alone.add(number)
        elif label := LABEL.match(line):
            labels[number] = int("".join(label.groups()).translate(GLYPHS))
            at = label.end()
        while field := FIELD.match(line, at):
            if digits := digits_of(field[1]):
                readings.append(Reading(number, position, field[1], digits))
            at, position = field.end(), position + 1
    return readings, labels, alone


class Placer:
    def __init__(self, lines: list[str]) -> None:
        self.readings, self.labels, self.alone = read(lines)
        self.leads: dict[Cell, str] = {
            (int(xi1 * 10), int(xi2 * 10), column): lead(f"{value:z.10f}")
            for xi1, xi2 in windows(GRID)
            for column, value in table_row(xi1, xi2).items()
        }
        self.cells: dict[str, list[Cell]] = defaultdict(list)
        for place, start in self.leads.items():
            self.cells[start].append(place)
        self.landmarks = self._landmarks()
        self.by_lead = {r: cell for r in self.readings if (cell := self._by_leading(r))}
        self.anchors = {r.line: cell for r, cell in self.by_lead.items() if r.line in self.alone}

    def _landmarks(self) -> list[tuple[int, int]]:
        """Lines whose xi1 is plain: leading digits unique in the table, and a neighbour agrees."""
        unique = [
            (r.line, cells[0][0])
            for r in self.readings
            if len(cells := self.cells[lead(r.digits)]) == 1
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
        if reading.line not in self.labels or reading.position >= len(COLUMNS):
            return None
        xi2 = self.labels[reading.line]
        others = [r for r in self.readings if r.line == reading.line and r != reading]
        blocks = {
            cell[0]
            for other in others
            if (cell := self.by_lead.get(other)) and cell[1] == xi2
            if COLUMNS.index(cell[2]) == other.position
        }
        return (blocks.pop(), xi2, COLUMNS[reading.position]) if len(blocks) == 1 else None

    def _by_run(self, reading: Reading) -> Cell | None:
        if reading.line not in self.alone:
            return None
        implied = []
        for direction in (-1, 1):
            for distance in range(1, LONGEST_GAP + 1):
                if anchor := self.anchors.get(reading.line + direction * distance):
                    implied.append((anchor[0], anchor[1] - direction * distance, anchor[2]))
                    break
        return implied[0] if len(implied) == 2 and implied[0] == implied[1] else None

    def placed(self) -> dict[Cell, tuple[Reading, str]]:
        """Where two readings claim a cell, the surer way wins, and then the earlier line."""
        found: dict[Cell, tuple[Reading, str]] = {}
        used = set()
        for way, place in (
            ("row", self._by_row),
            ("run", self._by_run),
            ("leading", self.by_lead.get),
        ):
            for reading in self.readings:
                if reading not in used and (cell := place(reading)):
                    used.add(reading)
                    found.setdefault(cell, (reading, way))
        return found


def rows(scan: str) -> list[list[object]]:
    lines = [line.replace("[gap or page break]", "") for line in scan.split("\n")]
    numbers = [i + 1 for i, line in enumerate(lines) if line.strip()]
    placer = Placer([lines[number - 1] for number in numbers])
    table: list[list[object]] = []
    for (xi1, xi2, column), (reading, way) in sorted(placer.placed().items()):
        significant = len(reading.digits.replace(".", "").lstrip("0")) or 10
        tested = lead(reading.digits).count("#") if way == "leading" else significant
        place = [f"{xi1 / 10:.1f}", f"{xi2 / 10:.1f}", column]
        table.append([*place, reading.digits, reading.raw, way, tested, numbers[reading.line]])
    print(f"{len(placer.readings)} legible readings, {len(table)} placed", file=sys.stderr)
    return table


if __name__ == "__main__":
    with open(sys.argv[1], encoding="utf-8") as file:
        found = rows(file.read())
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(["xi1", "xi2", "column", "printed", "raw", "placed_by", "tested", "scan_line"])
    writer.writerows(found)
