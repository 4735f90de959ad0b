"""Lists the legible readings in a machine-read scan of Lifsey's Table I, and places them.

    python -m truncens.replication.papers.lifsey.scan_reading SCAN.txt

The scan is not distributed, and the workflow never runs this. It is the record of how
readings.csv and table-i.csv in data/printed/lifsey/ were made. It needs a finished run.
"""

import re
import sys

from truncens.replication.files import Row, load, read_text, save
from truncens.replication.papers.lifsey.scan_placing import GLYPHS, Placer, Reading, digits_of

LABEL = re.compile(r"\s*(-?) ?([0-9OUu]) ?\. ?([0-9OUul]) ")
FIELD = re.compile(r"\s*((?:(?:[^\s.]\s*){0,6}?\.|[-+,~aemr])(?:\s*'?\S){10})(?=\s|$)")


def read(scan: str) -> list[Row]:
    """`line` counts the lines that are not empty, and `label` is a row's ξ2 in tenths."""
    lines = enumerate(scan.replace("[gap or page break]", "").split("\n"), 1)
    rows = []
    for line, (number, text) in enumerate(pair for pair in lines if pair[1].strip()):
        alone, at, position, tenths = bool(FIELD.fullmatch(text.rstrip())), 0, 0, ""
        if not alone and (label := LABEL.match(text)):
            tenths, at = str(int("".join(label.groups()).translate(GLYPHS))), label.end()
        while field := FIELD.match(text, at):
            if digits_of(field[1]):
                place = {"scan_line": number, "line": line, "position": position}
                rows.append(place | {"label": tenths, "alone": int(alone), "raw": field[1]})
            at, position = field.end(), position + 1
    return rows


if __name__ == "__main__":
    found = read(read_text(sys.argv[1]))
    save("data/printed/lifsey/readings.csv", found)
    placer = Placer(load("results/lifsey/table_i.csv"))
    save("data/printed/lifsey/table-i.csv", placer.rows([*map(Reading.of, found)]))
