"""The picture that opens the page on intervals."""

from itertools import groupby

import numpy as np
from matplotlib.figure import Figure

from truncens.plots import style
from truncens.replication.files import Row

LOOKS = {"wald": (style.RED, "x"), "profile": (style.ORANGE, "^"), "adjusted": (style.BLUE, "o")}


def draw(tails: list[Row]) -> Figure:
    designs = {name: list(rows) for name, rows in groupby(tails, lambda row: row["design"])}
    figure, panels = style.new_figure(1, 2, 1.5 + 0.62 * len(designs), sharex=True, sharey=True)
    for axes, limit in zip(panels, ("lower", "upper"), strict=True):
        axes.axvspan(3.5, 6.5, color=style.SKY, alpha=0.3, lw=0)
        axes.axvline(5, color=style.GREY, lw=0.6)
        for offset, (method, (colour, marker)) in enumerate(LOOKS.items(), -1):
            points = [
                (100 * float(row[method]), place + 0.13 + 0.2 * offset)
                for place, rows in enumerate(designs.values())
                for row in rows
                if row["limit"] == limit
            ]
            x, y = np.reshape(points, (-1, 2)).T
            axes.plot(x, y, marker, color=colour, ms=3.5, label=method.capitalize(), clip_on=False)
        for place in range(1, len(designs)):
            axes.axhline(place - 0.5, color=style.PALE, lw=0.5)
        axes.set(title=f"{limit.capitalize()} 95% limits", xlabel="misses, in per cent")
        axes.set_yticks([])
    panels[0].set_zorder(1)  # so that a long name may run on over the other panel
    # Each design is named above its marks, which leaves them the whole width.
    for place, name in enumerate(designs):
        label = panels[0].annotate(
            f"n = {name}",
            xy=(0.01, place - 0.3),
            xycoords=("axes fraction", "data"),
            va="center",
            size=9.5,
            bbox={"fc": "white", "lw": 0, "pad": 0.5},
        )
        label.set_in_layout(False)
    panels[0].set(ylim=(max(len(designs), 1) - 0.5, -0.5), xlim=(0, None))
    style.legend(figure, 3)
    return figure
