"""How often an error in Table I would reach the ledger.

We place the scan's readings partly by their leading digits, so an error there could lose the
reading, and go unseen. To measure that, we plant errors in one significant digit, and place again.
"""

from truncens.replication.evidence.claims import Record
from truncens.replication.papers.lifsey.scan_placing import Placer, Reading

DIGITS = (1, 3, 5, 6, 8)  # the significant digits in which errors are planted
ROUNDS = 2
APART = 8  # a round alters one placed reading in this many, so that its neighbours stay as they are


def run(readings: list[Record], table: list[Record]) -> Record:
    placer = Placer(table)
    scanned = [Reading.of(row) for row in readings]
    cell_of = {
        reading: cell for cell, (reading, way) in placer.place(scanned).items() if way != "vacated"
    }
    rows = []
    for digit in DIGITS:
        planted = 0
        caught = 0
        for first in range(ROUNDS):
            altered = _with_errors(sorted(cell_of)[first::APART], digit)
            found = placer.place([altered.get(reading, reading) for reading in scanned])
            planted += len(altered)
            for reading, wrong in altered.items():
                cell = cell_of[reading]
                if cell in found and found[cell].reading == wrong:
                    caught += 1
        rows.append(
            {"digit": digit, "planted": planted, "caught": caught, "share": caught / planted}
        )
    return {"table": rows}


def _with_errors(readings: list[Reading], digit: int) -> dict[Reading, Reading]:
    """For each reading that has so many significant digits, a copy with that one changed."""
    altered = {}
    for reading in readings:
        text = reading.digits
        first_significant = len(text) - len(text.lstrip("0."))
        significant = [i for i in range(first_significant, len(text)) if text[i] != "."]
        if len(significant) >= digit:
            i = significant[digit - 1]
            another = int(text[i]) % 9 + 1  # which is never 0, so the magnitude stays the same
            altered[reading] = reading._replace(digits=f"{text[:i]}{another}{text[i + 1 :]}")
    return altered
