"""How often an error in Table I would reach the ledger: plant errors, and place again."""

from truncens.replication.evidence.claims import Record
from truncens.replication.papers.lifsey.scan_placing import Placer, Reading

# Significant digits in which an error is planted.
PLACES = (1, 3, 5, 6, 8)
# Each round alters one placed reading in APART, which leaves their neighbours as they were.
ROUNDS, APART = 2, 8


def run(readings: list[Record], table: list[Record]) -> Record:
    placer, given = Placer(table), [Reading.of(row) for row in readings]
    homes = {r: cell for cell, (r, way) in placer.place(given).items() if way != "vacated"}
    placed, rows = sorted(homes), []
    for place in PLACES:
        planted = caught = 0
        for start in range(ROUNDS):
            altered = {r: wrong for r in placed[start::APART] if (wrong := _planted(r, place))}
            found = placer.place([altered.get(reading, reading) for reading in given])
            planted += len(altered)
            caught += sum(found.get(homes[r], [None])[0] == wrong for r, wrong in altered.items())
        rows.append(
            {"digit": place, "planted": planted, "caught": caught, "share": caught / planted}
        )
    return {"table": rows}


def _planted(reading: Reading, place: int) -> Reading | None:
    """The reading with that significant digit changed, if it has so many."""
    text = reading.digits
    significant = [
        i for i in range(len(text) - len(text.lstrip("0.")), len(text)) if text[i] != "."
    ]
    if len(significant) < place:
        return None
    i = significant[place - 1]
    return reading._replace(digits=text[:i] + str(int(text[i]) % 9 + 1) + text[i + 1 :])
