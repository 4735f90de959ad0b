"""The front page's picture: how much of each paper agrees."""

from collections import Counter

import numpy as np

from truncens.plots import style
from truncens.replication.files import Row

OUTCOMES = {
    "agrees": (style.BLUE, ""),
    "differs": (style.RED, "xx"),
    "damaged in the scan": (style.ORANGE, "//"),
    "cannot be checked": (style.PALE, ""),
}
_BY_VERDICT = {
    **dict.fromkeys(("match", "close", "consistent", "holds"), "agrees"),
    **dict.fromkeys(("differs", "fails"), "differs"),
    **dict.fromkeys(("uncheckable", "illegible"), "cannot be checked"),
}


def run(claims: list[Row], equations: list[Row], index: Row, papers: Row) -> Row:
    by_scan = {finding["id"] for finding in index["findings"] if finding["fault"] == "scan"}

    def outcome(row: Row) -> str:
        name = _BY_VERDICT[row["verdict"]]
        return "damaged in the scan" if name == "differs" and row["finding"] in by_scan else name

    figure, panels = style.new_figure(1, 2, height=3.1, sharey=True)
    evidence = {}
    checked = [row for row in equations if row["verdict"] != "definition"]
    for axes, (kind, rows) in zip(
        panels, {"numbers": claims, "equations": checked}.items(), strict=True
    ):
        counts = Counter((row["paper"], outcome(row)) for row in rows)
        table = np.array([[counts[paper, name] for paper in papers] for name in OUTCOMES])
        shares, totals = 100 * table / np.maximum(table.sum(axis=0), 1), table.sum(axis=0)
        names = [paper["authors"].replace(", ", ",\n") for paper in papers.values()]
        for share, end, (name, (colour, hatch)) in zip(
            shares, shares.cumsum(axis=0), OUTCOMES.items(), strict=True
        ):
            axes.barh(
                names, share, left=end - share, color=colour, hatch=hatch, ec="white", label=name
            )
        # A few discrepancies among hundreds make too thin a band to see, so they are counted too.
        for row, (paper, total) in enumerate(zip(papers, totals, strict=True)):
            label = f"{counts[paper, 'differs']} of\n{total:,}" if total else "none printed"
            axes.text(102 if total else 2, row, label, va="center", size=9)
        axes.set(xlim=(0, 118), xticks=[0, 50, 100], xlabel=f"% of {kind}")
        evidence[kind] = dict(zip(OUTCOMES, table.sum(axis=1), strict=True)) | {"all": totals.sum()}
    panels[0].invert_yaxis()
    style.legend(figure, 4)
    return {"evidence": evidence, "scorecard": figure}
