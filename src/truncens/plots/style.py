"""The one look of every figure: Okabe and Ito's colour-blind-safe palette, never colour alone."""

from typing import Any

import matplotlib
from matplotlib import font_manager, ticker
from matplotlib.figure import Figure

BLUE, RED, GREEN, ORANGE, SKY = "#0072B2", "#D55E00", "#009E73", "#E69F00", "#56B4E9"
GREY, PALE = "#555555", "#CFCFCF"

SETTINGS: Any = {
    "font.size": 11,
    "axes.titlesize": 11,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "legend.frameon": False,
    "legend.fontsize": 10,
    "svg.hashsalt": "truncens",  # the same bytes from the same figure
}


def has_glyphs(text: str) -> bool:
    font = font_manager.get_font(font_manager.findfont(font_manager.FontProperties()))
    return all(font.get_char_index(ord(letter)) for letter in text if letter.isprintable())


def new_figure(rows: int = 1, columns: int = 1, height: float = 3.8, **options: Any) -> Any:
    """A figure that is legible on a phone, and its axes. It sets our look for good."""
    matplotlib.rcParams.update(SETTINGS)
    figure = Figure(figsize=(6.4, height), layout="constrained")
    return figure, figure.subplots(rows, columns, **options)


def legend(figure: Figure, columns: int = 2) -> None:
    """The first axes' legend, below the figure where it covers nothing."""
    handles, labels = figure.axes[0].get_legend_handles_labels()
    figure.legend(handles, labels, loc="outside lower center", ncols=columns)


def log_axis(axes: Any) -> None:
    """A logarithmic x axis, labelled with plain numbers."""
    axes.set_xscale("log")
    low, high = axes.get_xlim()
    steps = (1,) if high > 300 * low else (1, 2, 5)
    narrow = high < 6 * low
    axes.xaxis.set_major_locator(ticker.MaxNLocator(5) if narrow else ticker.LogLocator(subs=steps))
    axes.xaxis.set_major_formatter("{x:g}")
    axes.xaxis.set_minor_formatter(ticker.NullFormatter())
