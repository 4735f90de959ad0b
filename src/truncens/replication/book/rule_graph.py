"""The workflow's rules, drawn as a graph in plain SVG, since Graphviz needs system libraries.

Each rule stands one column to the right of the last that it needs. An arrow is drawn as *links*,
each from one column to the next. Where it passes a column, it gets a slot of its own there, which
it shares with the other arrows to the same rule. So no line runs through a box.
"""

from collections import defaultdict
from graphlib import TopologicalSorter
from itertools import accumulate
from statistics import fmean
from typing import NamedTuple

from truncens.replication.files import Row

# In pixels.
ROW = 30
BOX_HEIGHT = 22
LETTER = 7.4  # the font has a fixed width
GAP = 46  # between columns


class Slot(NamedTuple):
    """The place in a column of a rule's box, or of the arrows on their way to that rule."""

    column: int
    rule: str


class Link(NamedTuple):
    start: Slot
    end: Slot


def draw(jobs: Row) -> str:
    """The SVG of the graph."""
    needs = _needs(jobs)
    column: dict[str, int] = {}
    for rule in TopologicalSorter(needs).static_order():
        column[rule] = 1 + max((column[earlier] for earlier in needs[rule]), default=-1)
    columns = [[r for r in needs if column[r] == i] for i in range(max(column.values()) + 1)]
    widths = [LETTER * max(map(len, rules)) + 12 for rules in columns]
    lefts = list(accumulate((width + GAP for width in widths), initial=4.0))
    links = _links(needs, column)
    y = _heights(columns, links)

    arrows = []
    for start, end in dict.fromkeys(links):
        right = lefts[end.column]
        left = right - GAP
        middle = left + GAP / 2
        has_arrived = column[end.rule] == end.column
        finish = "m-7 -3l7 3l-7 3" if has_arrived else f"h{widths[end.column]:.0f}"  # a head, or on
        arrows.append(
            f'<path d="M{left:.0f} {y[start]:.0f}C{middle:.0f} {y[start]:.0f} '
            f'{middle:.0f} {y[end]:.0f} {right:.0f} {y[end]:.0f}{finish}"/>'
        )
    boxes = [_box(rule, lefts[i], y[Slot(i, rule)], widths[i]) for rule, i in column.items()]
    width = lefts[-1] - GAP + 4
    height = round(max(y.values()) + ROW / 2)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:.0f} {height}" '
        f'font-family="monospace" font-size="12"><g fill="none" stroke="#999">{"".join(arrows)}</g>'
        f"{''.join(boxes)}</svg>"
    )


def _box(rule: str, left: float, middle: float, width: float) -> str:
    return (
        f'<rect x="{left:.0f}" y="{middle - BOX_HEIGHT / 2:.0f}" width="{width:.0f}" '
        f'height="{BOX_HEIGHT}" rx="5" fill="white" stroke="#555"/>'
        f'<text x="{left + 6:.0f}" y="{middle + 4:.0f}">{rule}</text>'
    )


def _links(needs: dict[str, list[str]], column: dict[str, int]) -> list[Link]:
    links = []
    for rule, needed in needs.items():
        for earlier in needed:
            start = Slot(column[earlier], earlier)
            while start.column < column[rule]:
                end = Slot(start.column + 1, rule)
                links.append(Link(start, end))
                start = end
    return links


def _heights(columns: list[list[str]], links: list[Link]) -> dict[Slot, float]:
    """Each slot is level with the mean of those that lead to it, or as near below as it can be."""
    y = {Slot(0, rule): ROW * (place + 0.5) for place, rule in enumerate(columns[0])}
    for column in range(1, len(columns)):
        sources = defaultdict(list)
        for start, end in links:
            if end.column == column:
                sources[end].append(y[start])
        above = -ROW / 2
        for slot in sorted(sources, key=lambda slot: fmean(sources[slot])):
            y[slot] = max(fmean(sources[slot]), above + ROW)
            above = y[slot]
    return y


def _needs(jobs: Row) -> dict[str, list[str]]:
    """The rules whose outputs each rule reads, less those that a longer path implies."""
    makers = {path: job["rule"] for job in jobs.values() for path in job["output"]}
    direct: dict[str, set[str]] = {job["rule"]: set() for job in jobs.values()}
    for job in jobs.values():
        direct[job["rule"]] |= {makers[path] for path in job["input"] if path in makers}
    direct |= {"book": set(direct), "crate": {"book"}}

    def all_needed_by(rule: str) -> set[str]:
        return direct[rule].union(*map(all_needed_by, direct[rule]))

    return {
        rule: sorted(needed.difference(*map(all_needed_by, needed)))
        for rule, needed in direct.items()
    }
