"""One column of a file, and what kind of thing it holds.

Each property is worked out only when it is first asked for, and from the column's distinct entries
where that is possible, because most columns of a wide file need no more than a glance.
"""

import re
from functools import cached_property

import numpy as np

from truncens import marks
from truncens.numerics.arrays import Array
from truncens.readers import headings
from truncens.readers.numerals import is_numeral, is_range, without_mark
from truncens.readers.problems import listed
from truncens.readers.text_arrays import TEXT, numbers_or_nan

# The usual ways to write that a value is missing.
MISSING = ["", "NA", "na", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL", "null", "None", ".", "-"]
# The usual ways to write that no survivor was removed, besides 0.
NONE_REMOVED = ["", "-", "–", "—"]

SAMPLED_ENTRIES = 200  # the first so many are enough to tell what a column holds
SEARCHED_ENTRIES = 2000  # a telling word is sought in the first so many
FEW_ENTRIES = 12  # a column of codes usually has no more
MAX_FLAG_ENTRIES = 48  # a column of flags, however untidily they are spelt, has no more

_MAX_EXAMPLES = 6
_EXAMPLE_LENGTH = 20  # characters
_MIN_LONG_NUMBER = 1000

_MONTH = (
    "jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?"
    "|nov(ember)?|dec(ember)?"
)
_DATE_FORMS = [
    r"\d{4}[-/.]\d\d?[-/.]\d\d?([ t].*)?",  # 2020-03-04, 2020-03-04T10:30
    r"\d\d?[-/.]\d\d?[-/.]\d{2,4}( .*)?",  # 4/3/20, 04.03.2020 10:30
    r"\d\d?:\d\d.*",  # 10:30
    r"(19|20)\d\d(-\d\d|[01]\d[0-3]\d)",  # 2020-03, 20200304
    rf"(.*[\W\d])?({_MONTH})([\W\d].*)?(?<=\d\d)",  # 4 March 2020, Apr-20, 04JAN2021
]
_DATE = re.compile("|".join(_DATE_FORMS), re.IGNORECASE)


class Column:
    """The text of one column. Only the cells that hold something are stored.

    `heading` is as the file has it. `name` is what an option must call the column: its heading,
    or column1, column2 and so on if that heading is not unique. `position` counts the file's
    columns from 0. `cells` are the texts at the indices `filled_rows`, among `size` rows.
    """

    def __init__(
        self, *, heading: str, name: str, position: int, filled_rows: Array, cells: Array, size: int
    ) -> None:
        self.heading = heading
        self.name = name
        self.position = position
        self.filled_rows = filled_rows
        self.cells = cells
        self.size = size
        self.words = headings.words_of(heading)

    def is_headed(self, *patterns: str) -> bool:
        """Returns whether a word of the heading matches a pattern, as "cen" does in AsCen."""
        return bool(re.search(rf"\b({'|'.join(patterns)})\b", self.words))

    def is_named(self, pattern: str) -> bool:
        """Returns whether the whole heading matches a pattern."""
        return bool(re.fullmatch(pattern, self.words))

    # The contents

    @property
    def has_empty_cells(self) -> bool:
        return len(self.filled_rows) < self.size

    @cached_property
    def texts(self) -> Array:
        """The text of every row, empty or not."""
        if not self.has_empty_cells:
            return self.cells
        texts = np.full(self.size, "", TEXT)
        texts[self.filled_rows] = self.cells
        return texts

    @cached_property
    def numbers(self) -> Array:
        """The number in every row, or NaN where there is none."""
        return numbers_or_nan(self.texts)

    @cached_property
    def _levels(self) -> marks.Levels:
        return marks.levels(self.cells)

    @cached_property
    def entries(self) -> list[str]:
        """The distinct texts in order of appearance, except that the empty one comes last."""
        if self.has_empty_cells:
            return [*self._levels.entries, ""]
        return self._levels.entries

    @cached_property
    def entry_indices(self) -> Array:
        """For every row, the index of its text in `entries`."""
        last_entry = len(self.entries) - 1  # the empty one, if any row is empty
        indices = np.full(self.size, last_entry, np.int32)
        indices[self.filled_rows] = self._levels.indices
        return indices

    @cached_property
    def sampled_entries(self) -> list[str]:
        """The first entries, less those that stand for a missing value."""
        return [entry for entry in self.entries[:SAMPLED_ENTRIES] if entry not in MISSING]

    @property
    def examples(self) -> str:
        """A few entries, quoted for a message."""
        first = self.entries[: _MAX_EXAMPLES + 1]  # one more, so that the list can end in dots
        return listed([repr(entry[:_EXAMPLE_LENGTH]) for entry in first], _MAX_EXAMPLES)

    def rows_with(self, entries: list[str]) -> Array:
        """Returns whether each row holds one of these entries."""
        is_wanted = np.array([entry in entries for entry in self.entries])
        return is_wanted[self.entry_indices]

    def is_determined_by(self, classes: Array) -> bool:
        """Returns whether rows of one class always have the same entry. Classes count from 0."""
        # Keep one row's entry for each class, and see whether all the rows agree with theirs.
        entry_of_class = np.zeros(classes.max() + 1, self.entry_indices.dtype)
        entry_of_class[classes] = self.entry_indices
        return bool((entry_of_class[classes] == self.entry_indices).all())

    # What kind of thing the contents are

    @cached_property
    def holds_values(self) -> bool:
        """Whether at least half of the entries are numbers, marked or not.

        A mark that stands alone, such as ND, counts neither way.
        """
        bare = [text if is_numeral(text) else without_mark(text) for text in self.sampled_entries]
        candidates = [text for text in bare if text]
        numerals = [text for text in candidates if is_numeral(text)]
        return bool(numerals) and len(numerals) >= len(candidates) / 2

    @cached_property
    def holds_ranges(self) -> bool:
        """Whether at least half of the entries are ranges, such as 1-3, and are not dates."""
        ranges = [entry for entry in self.sampled_entries if is_range(entry)]
        return bool(ranges) and len(ranges) >= len(self.sampled_entries) / 2 and not self.is_date

    @cached_property
    def holds_whole_numbers(self) -> bool:
        """Whether every row holds one of 0, 1, 2 and so on."""
        if self.has_empty_cells or not self.holds_values:
            return False
        return bool(((self.numbers >= 0) & (self.numbers == np.floor(self.numbers))).all())

    @cached_property
    def is_limit(self) -> bool:
        """Whether it is headed as a limit, and holds numbers that are not just flags."""
        if not self.is_headed(headings.LIMIT):
            return False
        if set(self.sampled_entries) == {"0", "1"}:  # as a column headed under_LOQ has
            return False
        return any(re.match(r"\.?\d", entry) for entry in self.sampled_entries)

    @cached_property
    def is_date(self) -> bool:
        """Whether it holds dates or times of day. Under a heading such as "year", 98 will do."""
        entries = self.sampled_entries
        if not entries:
            return False
        if self.is_headed(headings.DATE) and all(re.search(r"\d\d", entry) for entry in entries):
            return True
        return all(map(_DATE.fullmatch, entries))

    @cached_property
    def is_label(self) -> bool:
        """Whether it holds dates, or a different name or serial number for each row."""
        if self.is_date:
            return True
        if len(self.entries) < self.size:
            return False
        if self.holds_whole_numbers:
            return self._holds_serial_numbers()
        return not self.holds_values

    @property
    def is_measurement(self) -> bool:
        """Whether it holds more than two different values, which are not labels or limits."""
        return len(self.entries) > 2 and self.holds_values and not (self.is_label or self.is_limit)

    def _holds_serial_numbers(self) -> bool:
        """Returns whether the column's whole numbers, which all differ, only identify the rows.

        Each of these columns does:

            a    b        No.    sample
            7    20413    2      14
            8    20431    5      3
            9    20420    11     52
        """
        least = self.numbers.min()
        span = np.ptp(self.numbers)
        if span == self.size - 1:  # consecutive
            return True
        if least >= _MIN_LONG_NUMBER and least > 2 * span:  # long, and close together
            return True
        # "No." may also head a number of units, but then it would seldom rise in every row.
        if self.is_headed("no|nr") and (np.diff(self.numbers) > 0).all():
            return True
        # "Sample size" and "number of parts" are counts.
        return self.is_headed(headings.IDENTIFIER) and not self.is_headed("of|size")
