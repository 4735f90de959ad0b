"""Places the scan's readings of Table I in their cells.

The scan has scrambled the table: some lines hold part of a row, and others one number of a column.
A reading is placed in the first of these ways that serves.

row      by the row's label and its position, in a line whose other cells confirm the row
run      by lying between two placed cells of a column, as many lines as rows apart
leading  by its own leading digits, if they fit just one cell of the page
moved    where one of those ways contradicts the reading's neighbours in the scan

Placing thus consults our own table, but only its first five significant digits. So the later digits
are a fair test, and the leading ones are not: a reading that is wrong in those is often lost.
`detection` measures how often.
"""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from truncens.replication.evidence.claims import Record

LEADING = 5  # significant digits
FEWEST_TESTED = 3  # digits that must remain, if a reading is to be placed by its leading ones
LONGEST_GAP = 6  # lines between a reading and a neighbour that can place it
# Letters that stand for one digit only, going by their shape.
GLYPHS = str.maketrans("OoUulIbZSB", "0000116258")


class Cell(NamedTuple):
    """A cell of the table. ξ1 and ξ2 are counted in tenths."""

    xi1: int
    xi2: int
    column: str

    def shares_column_with(self, other: "Cell") -> bool:
        """Whether both lie in the same column of the same block of rows."""
        return self.xi1 == other.xi1 and self.column == other.column


class Reading(NamedTuple):
    """A legible number in the scan, and where it stands there."""

    scan_line: int
    line: int  # counting only the lines that are not empty
    position: int  # among the numbers of its line
    label: int | None  # the ξ2, in tenths, with which its line begins
    alone: bool  # on its line
    raw: str
    digits: str

    @classmethod
    def of(cls, row: Record) -> "Reading":
        """The reading in a row of readings.csv."""
        return cls(
            scan_line=int(row["scan_line"]),
            line=int(row["line"]),
            position=int(row["position"]),
            label=int(row["label"]) if row["label"] else None,
            alone=bool(int(row["alone"])),
            raw=row["raw"],
            digits=digits_of(row["raw"]) or "",
        )


class Placed(NamedTuple):
    reading: Reading
    way: str


def digits_of(raw: str) -> str | None:
    """The reading as a number with ten decimals, if every character is legible."""
    # The scan often takes a leading decimal point for some other small mark.
    text = re.sub(r"^[-+,~aemr]", ".", raw.replace(" ", "")).translate(GLYPHS)
    if not re.fullmatch(r"([1-9][0-9]*)?\.[0-9]{10}", text):
        return None
    return "0" + text if text.startswith(".") else text


@cache
def lead(digits: str) -> str:
    """The number with all but its leading digits masked: 0.0123456789 gives 0.012345####."""
    kept = re.match(rf"[0.]*(?:[0-9]\.?){{0,{LEADING}}}", digits)
    assert kept is not None
    return kept[0] + re.sub("[0-9]", "#", digits[kept.end() :])


class Placer:
    """Holds the leading digits of our table, and nothing more of it."""

    def __init__(self, table: list[Record]) -> None:
        self.columns = [name for name in table[0] if name not in ("xi1", "xi2")]
        self.lead_of: dict[Cell, str] = {}
        self.cells_with_lead: dict[str, list[Cell]] = defaultdict(list)
        for row in table:
            for column in self.columns:
                cell = Cell(round(10 * float(row["xi1"])), round(10 * float(row["xi2"])), column)
                self.lead_of[cell] = lead(row[column])
                self.cells_with_lead[lead(row[column])].append(cell)

    def place(self, readings: list[Reading]) -> dict[Cell, Placed]:
        """The reading in each cell that has one.

        Where two readings claim a cell, the surer way wins, and then the earlier line. A cell from
        which a reading was moved, and which no other fills, is marked "vacated".
        """
        scan = _Scan(self, readings)
        ways: dict[str, Callable[[Reading], Cell | None]] = {
            "row": scan.by_row,
            "run": scan.by_run,
            "leading": scan.by_leading.get,
        }
        found: dict[Cell, Placed] = {}
        moves = []
        waiting = readings
        for way, cell_of in ways.items():
            unplaced = []
            for reading in waiting:
                cell = cell_of(reading)
                if cell is None:
                    unplaced.append(reading)
                    continue
                better = scan.better_cell(reading, cell, way)
                if better is None:
                    found.setdefault(cell, Placed(reading, way))
                else:
                    moves.append((reading, cell, better))
            waiting = unplaced
        for reading, _, better in moves:
            found.setdefault(better, Placed(reading, "moved"))
        for reading, cell, _ in moves:
            found.setdefault(cell, Placed(reading, "vacated"))
        return found

    def rows(self, readings: list[Reading]) -> list[Record]:
        """The rows of data/printed/lifsey/table-i.csv."""
        return [
            {
                "xi1": f"{cell.xi1 / 10:.1f}",
                "xi2": f"{cell.xi2 / 10:.1f}",
                "column": cell.column,
                "printed": "?" if way == "vacated" else reading.digits,
                "raw": reading.raw,
                "placed_by": way,
                "tested": str(_digits_tested(reading, way)),
                "scan_line": str(reading.scan_line),
            }
            for cell, (reading, way) in sorted(self.place(readings).items())
        ]


def _digits_tested(reading: Reading, way: str) -> int:
    """How many of a reading's digits played no part in placing it.

    A reading that keeps its place in a row or a run was put there by its neighbours, so all its
    digits count. Its leading digits could still have moved it out of a run: see `better_cell`.
    """
    if way == "vacated":
        return 0
    if way in ("row", "run"):
        return len(reading.digits.replace(".", "").lstrip("0")) or 10  # a zero has ten decimals
    return lead(reading.digits).count("#")


class _Landmark(NamedTuple):
    """A line of the scan at which the block of the table, its ξ1, is beyond doubt."""

    line: int
    xi1: int


class _Neighbour(NamedTuple):
    cell: Cell
    lines_below: int  # negative if it is above


class _Scan:
    """One list of readings, and the ways of placing each."""

    def __init__(self, table: Placer, readings: list[Reading]) -> None:
        self._table = table
        self._landmarks = self._find_landmarks(readings)
        self._on_line: dict[int, list[Reading]] = defaultdict(list)
        self.by_leading: dict[Reading, Cell] = {}
        self._lone_cell_on_line: dict[int, Cell] = {}
        for reading in readings:
            self._on_line[reading.line].append(reading)
            cell = self._only_cell_of_page(reading)
            if cell is not None:
                self.by_leading[reading] = cell
                if reading.alone:
                    self._lone_cell_on_line[reading.line] = cell

    def _find_landmarks(self, readings: list[Reading]) -> list[_Landmark]:
        """Readings whose leading digits are unique in the table, where a neighbour agrees."""
        unique = []
        for reading in readings:
            cells = self._table.cells_with_lead[lead(reading.digits)]
            if len(cells) == 1:
                unique.append(_Landmark(reading.line, cells[0].xi1))
        blocks = [None, *(mark.xi1 for mark in unique), None]
        return [
            mark
            for before, mark, after in zip(blocks, unique, blocks[2:], strict=False)
            if mark.xi1 in (before, after)
        ]

    def _page(self, line: int) -> range:
        """The values of ξ1 between the nearest landmarks on other lines."""
        before = bisect_left(self._landmarks, line, key=lambda mark: mark.line) - 1
        after = bisect_right(self._landmarks, line, key=lambda mark: mark.line)
        ends = [self._landmarks[i].xi1 for i in (before, after) if 0 <= i < len(self._landmarks)]
        return range(min(ends), max(ends) + 1) if ends else range(0)

    def _only_cell_of_page(self, reading: Reading) -> Cell | None:
        leading = lead(reading.digits)
        page = self._page(reading.line)
        cells = [cell for cell in self._table.cells_with_lead[leading] if cell.xi1 in page]
        return cells[0] if len(cells) == 1 and leading.count("#") >= FEWEST_TESTED else None

    def by_row(self, reading: Reading) -> Cell | None:
        """The line's label gives ξ2 and the position gives the column. The others give ξ1."""
        columns = self._table.columns
        if reading.label is None or reading.position >= len(columns):
            return None
        blocks = set()
        for other in self._on_line[reading.line]:
            cell = self.by_leading.get(other)
            if other == reading or cell is None:
                continue
            if cell.xi2 == reading.label and columns.index(cell.column) == other.position:
                blocks.add(cell.xi1)
        if len(blocks) != 1:
            return None
        return Cell(blocks.pop(), reading.label, columns[reading.position])

    def by_run(self, reading: Reading) -> Cell | None:
        """The cell on which the neighbours above and below agree, counting a row for each line."""
        implied = [
            cell._replace(xi2=cell.xi2 - lines_below)
            for cell, lines_below in self._neighbours(reading)
        ]
        return implied[0] if len(implied) == 2 and implied[0] == implied[1] else None

    def _neighbours(self, reading: Reading) -> list[_Neighbour]:
        """For a lone reading, the nearest lone one above and below that its own digits place."""
        if not reading.alone:
            return []
        found = []
        for direction in (-1, 1):
            for distance in range(1, LONGEST_GAP + 1):
                cell = self._lone_cell_on_line.get(reading.line + direction * distance)
                if cell is not None:
                    found.append(_Neighbour(cell, direction * distance))
                    break
        return found

    def better_cell(self, reading: Reading, cell: Cell, way: str) -> Cell | None:
        """A better cell than this one, between the reading's two neighbours and in their column.

        The scan sometimes exchanges lines, so a run yields to leading digits that fit another row
        of it. And leading digits sometimes fit a stranger by chance, so they yield to a cell of
        the neighbours' column that they miss by one digit.
        """
        neighbours = self._neighbours(reading)
        if way == "row" or len(neighbours) < 2:
            return None
        above, below = (neighbour.cell for neighbour in neighbours)
        if not above.shares_column_with(below):
            return None
        if way == "leading" and cell.shares_column_with(above):
            return None
        wrong_digits_allowed = 1 if way == "leading" else 0
        between = [above._replace(xi2=xi2) for xi2 in range(above.xi2 + 1, below.xi2)]
        fitting = [other for other in between if self._fits(reading, other, wrong_digits_allowed)]
        return fitting[0] if len(fitting) == 1 and fitting[0] != cell else None

    def _fits(self, reading: Reading, cell: Cell, wrong_digits_allowed: int) -> bool:
        read = lead(reading.digits)
        ours = self._table.lead_of.get(cell, "")
        if len(ours) != len(read):
            return False
        return sum(a != b for a, b in zip(ours, read, strict=True)) <= wrong_digits_allowed
