"""A file's data as columns of text, which is what the later stages work on."""

from dataclasses import dataclass, replace
from typing import Self

from truncens.checks import MAX_ROWS
from truncens.numerics.arrays import Array
from truncens.readers.column import Column
from truncens.readers.layout.opening import Row
from truncens.readers.problems import FileError, listed
from truncens.readers.request import normalise

MAX_LISTED_COLUMNS = 40  # in a message


@dataclass(frozen=True)
class Grid:
    columns: list[Column]
    row_numbers: Array  # of each row of data, in the file
    delimiter: str
    titles: list[Row]  # the rows above the header, unless the user named the header

    @property
    def headings(self) -> list[str]:
        return [column.heading for column in self.columns]

    @property
    def size(self) -> int:
        """The number of rows of data."""
        return len(self.row_numbers)

    def describe_columns(self) -> str:
        """Returns a sentence that lists the headings, for a message."""
        return f"The columns are {listed(self.headings, MAX_LISTED_COLUMNS)}"

    def list_rows(self, rows: Array) -> str:
        """Returns the numbers of some rows, given by their indices or by a mask, for a message."""
        return listed(self.row_numbers[rows].tolist())

    def first_row(self, mask: Array) -> int:
        """Returns the number of the first row in which the mask is true."""
        return int(self.row_numbers[mask.argmax()])

    def find(self, heading: str) -> Column:
        """Returns the one column that has this heading or name, or raises a FileError."""
        wanted = normalise(heading)
        found = [
            column for column in self.columns if wanted in (normalise(column.heading), column.name)
        ]
        if len(found) > 1:
            names = listed([column.name for column in found])
            raise FileError(f"the header names {heading!r} {len(found)} times; call them {names}")
        if not found:
            raise FileError(f"there is no column {heading!r}. {self.describe_columns()}")
        return found[0]

    def with_only(self, kept: Array) -> Self:
        """Returns the grid of the rows in which `kept` is true, unless none or too many are."""
        if not 0 < kept.sum() <= MAX_ROWS:
            raise FileError(f"the file must have from 1 to {MAX_ROWS:,} rows of data")
        if kept.all():
            return self
        row_numbers = self.row_numbers[kept]
        new_index = kept.cumsum() - 1  # of each row that is kept
        columns = []
        for column in self.columns:
            kept_cells = kept[column.filled_rows]
            shorter = Column(
                heading=column.heading,
                name=column.name,
                position=column.position,
                filled_rows=new_index[column.filled_rows[kept_cells]],
                cells=column.cells[kept_cells],
                size=len(row_numbers),
            )
            columns.append(shorter)
        return replace(self, columns=columns, row_numbers=row_numbers)
