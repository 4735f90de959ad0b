"""The workflow's rules, drawn as a graph in plain SVG, since Graphviz needs system libraries."""

from graphlib import TopologicalSorter
from itertools import accumulate

from truncens.replication.files import Row

ROW, BOX, LETTER, GAP = 30, 22, 7.4, 46  # in pixels; the font has a fixed width


def draw(jobs: Row) -> str:
    """Each rule stands one column to the right of the last that it needs."""
    needs = _needs(jobs)
    column: dict[str, int] = {}
    for rule in TopologicalSorter(needs).static_order():
        column[rule] = 1 + max((column[earlier] for earlier in needs[rule]), default=-1)
    columns = [[r for r in needs if column[r] == i] for i in range(max(column.values()) + 1)]
    widths = [LETTER * max(map(len, rules)) + 12 for rules in columns]
    lefts = list(accumulate((width + GAP for width in widths), initial=4.0))
    height = ROW * max(map(len, columns))
    y = {rule: height * (i + 0.5) / len(rules) for rules in columns for i, rule in enumerate(rules)}
    arrows, boxes = [], []
    for rule, i in column.items():
        end = lefts[i]
        for earlier in needs[rule]:
            start = lefts[column[earlier]] + widths[column[earlier]]
            middle = (start + end) / 2
            arrows.append(
                f'<path d="M{start:.0f} {y[earlier]:.0f}C{middle:.0f} {y[earlier]:.0f} '
                f'{middle:.0f} {y[rule]:.0f} {end:.0f} {y[rule]:.0f}m-7 -3l7 3l-7 3"/>'
            )
        boxes.append(
            f'<rect x="{end:.0f}" y="{y[rule] - BOX / 2:.0f}" width="{widths[i]:.0f}" '
            f'height="{BOX}" rx="5" fill="white" stroke="#555"/>'
            f'<text x="{end + 6:.0f}" y="{y[rule] + 4:.0f}">{rule}</text>'
        )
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
