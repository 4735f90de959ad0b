"""The workflow's rules, drawn as a graph in plain SVG, since Graphviz needs system libraries."""

from collections import defaultdict
from graphlib import TopologicalSorter
from itertools import accumulate
from statistics import fmean

from truncens.replication.files import Row

ROW, BOX, LETTER, GAP = 30, 22, 7.4, 46  # in pixels; the font has a fixed width


def draw(jobs: Row) -> str:
    """Each rule stands one column to the right of the last that it needs."""
    needs = _needs(jobs)
    column: dict[str, int] = {}
    for rule in TopologicalSorter(needs).static_order():
        column[rule] = 1 + max((column[earlier] for earlier in needs[rule]), default=-1)
    # A line that passes a column gets a place of its own there, named after the rule it leads to.
    links = [
        (i, earlier if i == column[earlier] else rule, rule)
        for rule in needs
        for earlier in needs[rule]
        for i in range(column[earlier], column[rule])
    ]
    columns = [[r for r in needs if column[r] == i] for i in range(max(column.values()) + 1)]
    widths = [LETTER * max(map(len, rules)) + 12 for rules in columns]
    lefts = list(accumulate((width + GAP for width in widths), initial=4.0))
    y = {(0, rule): ROW * (place + 0.5) for place, rule in enumerate(columns[0])}
    for i in range(1, len(columns)):
        sources = defaultdict(list)
        for _, start, end in (link for link in links if link[0] == i - 1):
            sources[end].append(y[i - 1, start])
        top = -ROW / 2
        for rule in sorted(sources, key=lambda rule: fmean(sources[rule])):
            y[i, rule] = top = max(fmean(sources[rule]), top + ROW)
    height = round(max(y.values()) + ROW / 2)
    arrows = []
    for i, start, end in dict.fromkeys(links):
        left, right, y0, y1 = lefts[i + 1] - GAP, lefts[i + 1], y[i, start], y[i + 1, end]
        finish = "m-7 -3l7 3l-7 3" if column[end] == i + 1 else f"h{widths[i + 1]:.0f}"
        arrows.append(
            f'<path d="M{left:.0f} {y0:.0f}C{left + GAP / 2:.0f} {y0:.0f} '
            f'{left + GAP / 2:.0f} {y1:.0f} {right:.0f} {y1:.0f}{finish}"/>'
        )
    boxes = [
        f'<rect x="{lefts[i]:.0f}" y="{y[i, rule] - BOX / 2:.0f}" width="{widths[i]:.0f}" '
        f'height="{BOX}" rx="5" fill="white" stroke="#555"/>'
        f'<text x="{lefts[i] + 6:.0f}" y="{y[i, rule] + 4:.0f}">{rule}</text>'
        for rule, i in column.items()
    ]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {lefts[-1] - GAP + 4:.0f} {height}" '
        f'font-family="monospace" font-size="12"><g fill="none" stroke="#999">{"".join(arrows)}</g>'
        f"{''.join(boxes)}</svg>"
    )


def _needs(jobs: Row) -> dict[str, list[str]]:
    """The rules whose outputs each rule reads, less those that a longer path implies."""
    makers = {path: job["rule"] for job in jobs.values() for path in job["output"]}
    direct: dict[str, set[str]] = {job["rule"]: set() for job in jobs.values()}
    for job in jobs.values():
        direct[job["rule"]] |= {makers[path] for path in job["input"] if path in makers}
    direct |= {"book": set(direct), "crate": {"book"}}

    def behind(rule: str) -> set[str]:
        return direct[rule].union(*map(behind, direct[rule]))

    return {
        rule: sorted(earlier.difference(*map(behind, earlier))) for rule, earlier in direct.items()
    }
