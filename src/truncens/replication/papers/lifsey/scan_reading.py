"""Lists the legible readings in a machine-read scan of Lifsey's Table I, and places them.

    python -m truncens.replication.papers.lifsey.scan_reading SCAN.txt

The scan is not distributed, and the workflow never runs this. It is the record of how
readings.csv and table-i.csv in data/printed/lifsey/ were made. It needs a finished run.
"""

import re
import sys
from collections.abc import Iterator

from truncens.replication.files import Row, load, read_text, save
from truncens.replication.papers.lifsey.scan_placing import GLYPHS, Placer, Reading, digits_of

# A row's label, such as "- 0 . 5 ". The scan spaces out characters, and mistakes digits for
# letters.
LABEL = re.compile(r"\s*(-?) ?([0-9OUu]) ?\. ?([0-9OUul]) ")
# A number: a few characters and a point, or a mark that was a point; and then ten more characters.
_WHOLE_PART = r"(?:[^\s.]\s*){0,6}?\.|[-+,~aemr]"
_TEN_DECIMALS = r"(?:\s*'?\S){10}"
NUMBER = re.compile(rf"\s*((?:{_WHOLE_PART}){_TEN_DECIMALS})(?=\s|$)")


def read(scan: str) -> list[Row]:
    """The rows of readings.csv. `scan_placing.Reading` describes their columns."""
    numbered = enumerate(scan.replace("[gap or page break]", "").split("\n"), 1)
    not_empty = [(scan_line, text) for scan_line, text in numbered if text.strip()]
    rows = []
    for line, (scan_line, text) in enumerate(not_empty):
        is_alone = bool(NUMBER.fullmatch(text.rstrip()))
        label = None if is_alone else LABEL.match(text)
        tenths = str(int("".join(label.groups()).translate(GLYPHS))) if label else ""
        for position, raw in enumerate(_numbers(text, start=label.end() if label else 0)):
            if digits_of(raw):
                where = {"scan_line": scan_line, "line": line, "position": position}
                rows.append(where | {"label": tenths, "alone": int(is_alone), "raw": raw})
    return rows


def _numbers(text: str, start: int) -> Iterator[str]:
    """What looks like numbers, one straight after another, from the character `start`."""
    while found := NUMBER.match(text, start):
        yield found[1]
        start = found.end()


if __name__ == "__main__":
    readings = read(read_text(sys.argv[1]))
    save("data/printed/lifsey/readings.csv", readings)
    placer = Placer(load("results/lifsey/table_i.csv"))
    save("data/printed/lifsey/table-i.csv", placer.rows([*map(Reading.of, readings)]))
