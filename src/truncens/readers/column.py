"""One column of a file, and what kind of thing it holds."""

import re
from functools import cached_property

import numpy as np

from truncens import marks
from truncens.numerics.arrays import Array
from truncens.readers import headings
from truncens.readers.numerals import MISSING, is_numeral, numbers_or_nan, unmarked
from truncens.readers.problems import listed

TEXT = np.dtypes.StringDType()
GLANCE = 200  # distinct entries, which are enough to tell what a column holds
FEW = 12  # distinct entries, in a column of flags
_MONTHS = (
    "jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?"
    "|nov(ember)?|dec(ember)?"
)
_DATE = re.compile(
    r"(?i)\d{4}[-/.]\d\d?[-/.]\d\d?([ t].*)?|\d\d?[-/.]\d\d?[-/.]\d{2,4}( .*)?|\d\d?:\d\d.*"
    r"|(19|20)\d\d(-\d\d|[01]\d[0-3]\d)"
    rf"|(.*[\W\d])?({_MONTHS})([\W\d].*)?(?<=\d\d)"
)


class Column:
    """Only the `cells` that hold something are kept, with their places `at` among `size` rows.

    An option can call it by `name`: its heading, or its place if that heading is not unique.
    """

    def __init__(self, heading: str, name: str, at: Array, cells: Array, size: int) -> None:
        self.heading, self.name, self.words = heading, name, headings.words_of(heading)
        self.at, self.cells, self.size = at, cells, size

    def is_headed(self, words: str) -> bool:
        """Whether a word of the heading matches, as cen does in AsCen and in as_cen."""
        return bool(re.search(rf"\b({words})\b", self.words))

    @cached_property
    def texts(self) -> Array:
        if len(self.at) == self.size:
            return self.cells
        texts = np.full(self.size, "", TEXT)
        texts[self.at] = self.cells
        return texts

    @cached_property
    def _levels(self) -> tuple[list[str], Array]:
        return marks.levels(self.cells)

    @cached_property
    def entries(self) -> list[str]:
        """The distinct texts, with the empty one last."""
        return self._levels[0] + [""] * (len(self.at) < self.size)

    @cached_property
    def places(self) -> Array:
        """Each row's place among the entries."""
        places = np.full(self.size, len(self.entries) - 1, np.int32)
        places[self.at] = self._levels[1]
        return places

    def rows_with(self, entries: list[str]) -> Array:
        return np.array([entry in entries for entry in self.entries])[self.places]

    @cached_property
    def filled(self) -> list[str]:
        return [entry for entry in self.entries[:GLANCE] if entry not in MISSING]

    @property
    def examples(self) -> str:
        return listed([repr(entry[:20]) for entry in self.entries[:7]], 6)

    @cached_property
    def numbers(self) -> Array:
        return numbers_or_nan(self.texts)

    @cached_property
    def holds_values(self) -> bool:
        numerals = [entry if is_numeral(entry) else unmarked(entry) for entry in self.filled]
        return any(numerals) and 2 * sum(map(is_numeral, numerals)) >= sum(map(bool, numerals))

    @cached_property
    def is_whole(self) -> bool:
        if not (self.holds_values and len(self.at) == self.size):
            return False
        return bool(((self.numbers >= 0) & (self.numbers == np.floor(self.numbers))).all())

    @cached_property
    def is_limit(self) -> bool:
        is_flag = set(self.filled) == {"0", "1"}  # as under_LOQ is
        numbers = any(re.match(r"\.?\d", entry) for entry in self.filled)
        return self.is_headed(headings.LIMIT) and numbers and not is_flag

    @cached_property
    def is_date(self) -> bool:
        years = self.is_headed("date|year|yr") and all(re.search(r"\d\d", e) for e in self.filled)
        return bool(self.filled) and (years or all(map(_DATE.fullmatch, self.filled)))

    @cached_property
    def is_label(self) -> bool:
        """A date, a serial number or another name for each row."""
        if self.is_date or len(self.entries) < self.size:
            return self.is_date
        if not self.is_whole:
            return not self.holds_values
        first, span = self.numbers.min(), np.ptp(self.numbers)
        serial = span == self.size - 1 or first > max(999, 2 * span)  # long numbers, close together
        # "No." may also head a number of units.
        numbered = self.is_headed("no|nr") and (np.diff(self.numbers) > 0).all()
        named = self.is_headed(headings.IDENTIFIER) and not self.is_headed("of|size")
        return bool(serial or numbered or named)

    @property
    def is_measurement(self) -> bool:
        return len(self.entries) > 2 and self.holds_values and not (self.is_label or self.is_limit)

    def determined_by(self, kinds: Array) -> bool:
        """Whether rows of one kind always have the same entry."""
        entry = np.zeros(kinds.max() + 1, self.places.dtype)
        entry[kinds] = self.places
        return bool((entry[kinds] == self.places).all())
