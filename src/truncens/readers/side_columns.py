"""What kind of thing a column holds."""

import re
from functools import cached_property

import numpy as np

from truncens import marks
from truncens.numerics.arrays import Array
from truncens.readers.numerals import MISSING, among, is_numeral, roughly, unmarked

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
ENDS = {"lower": "lower|low|lo|min|from|left|l", "upper": "upper|high|hi|max|to|right|r|u"}
_IDENTIFIERS = "id|serial|index|row|sample|specimen|unit|subject|patient|part"


def words_of(heading: str) -> str:
    return re.sub(r"(?<=[a-z])(?=[A-Z])|[\W_]+", " ", heading).casefold().strip()


class SideColumn:
    def __init__(self, heading: str, texts: Array) -> None:
        self.heading, self.texts = heading, texts
        self.entries, self.places = marks.levels(texts)
        self.filled = [entry for entry in self.entries[:200] if entry not in MISSING]

    def is_headed(self, words: str) -> bool:
        """Whether a word of the heading matches, as cen does in AsCen and in as_cen."""
        return bool(re.search(rf"\b({words})\b", words_of(self.heading)))

    @cached_property
    def numbers(self) -> Array:
        return roughly(self.texts)

    @cached_property
    def holds_values(self) -> bool:
        numerals = list(map(unmarked, self.filled))
        return any(numerals) and 2 * sum(map(is_numeral, numerals)) >= sum(map(bool, numerals))

    @cached_property
    def is_whole(self) -> bool:
        if not (self.holds_values and np.isfinite(self.numbers).all()):
            return False
        return bool(((self.numbers >= 0) & (self.numbers % 1 == 0)).all())

    @cached_property
    def gaps(self) -> Array:
        return among(self.texts, MISSING)

    @property
    def is_limit(self) -> bool:
        return self.holds_values and self.is_headed(r"\w*limit|[lm]?lo[dq]|[mi]?dl|[mp]?[qr]l")

    @property
    def is_date(self) -> bool:
        years = self.is_headed("date|year|yr") and all(
            re.search(r"\d\d", entry) for entry in self.filled
        )
        return bool(self.filled) and (years or all(map(_DATE.fullmatch, self.filled)))

    @property
    def is_label(self) -> bool:
        """A date, a serial number or another name for each row."""
        if self.is_date or len(self.entries) < len(self.texts):
            return self.is_date
        if not self.is_whole:
            return not self.holds_values
        serial = np.ptp(self.numbers) == len(self.texts) - 1 or (
            self.numbers.min() >= 1000 and np.ptp(self.numbers) < self.numbers.min() / 2
        )
        # "No." may also head a number of units.
        numbered = self.is_headed("no|nr") and (np.diff(self.numbers) > 0).all()
        named = self.is_headed(_IDENTIFIERS) and not self.is_headed("of|size")
        return bool(serial or numbered or named)

    def determined_by(self, kinds: Array) -> bool:
        """Whether rows of one kind always have the same entry."""
        entry = np.zeros(kinds.max() + 1, self.places.dtype)
        entry[kinds] = self.places
        return bool((entry[kinds] == self.places).all())

    def meanings(self, is_status: bool) -> list[str | None]:
        if len(self.entries) > 4 * FEW:
            return [None] * len(self.entries)
        # R writes NA for an empty flag. Beside a word for observed, it is an unknown status.
        said = marks.meanings([e for e in self.filled if e != "J"], is_status)
        blank = () if marks.OBSERVED in said else ("NA", "nan")
        blanked = ["" if entry in blank else entry for entry in self.entries]
        return marks.meanings(blanked, is_status)
