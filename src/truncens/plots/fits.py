"""`--plot`: a user's data with the fitted model, and whether that model fits."""

import warnings
from argparse import Namespace
from pathlib import Path
from typing import Any

import numpy as np

from truncens.errors import InputError
from truncens.fit import Fit
from truncens.plots import one_variable, style, two_variables
from truncens.readers.problems import one_line
from truncens.readers.table import Table
from truncens.whole_files import replacing

MOST_GROUPS = 24


def save_plot(options: Namespace, table: Table, fits: list[tuple[str, Any]], window: Any) -> None:
    """`fits` has each group's title and fit."""
    path = Path(options.plot)
    kind = path.suffix[1:].lower()
    if kind not in ("png", "svg", "pdf"):
        raise InputError(f"{path}: the plot's name must end in .png, .svg or .pdf")
    if not path.parent.is_dir():
        raise InputError(f"{path}: the folder {path.parent} does not exist")
    fitted = [(i, title, fit) for i, (title, fit) in enumerate(fits) if isinstance(fit, Fit)]
    if len(fitted) > MOST_GROUPS:
        raise InputError(f"{path}: a plot holds {MOST_GROUPS} groups, not {len(fitted):,}")
    figure, _ = style.new_figure()
    figure.clear()
    figure.set_size_inches(9, 0.8 + 3.2 * len(fitted))
    rows = figure.subplots(len(fitted), 2, squeeze=False)
    for panels, (i, title, fit) in zip(rows, fitted, strict=True):
        own = table.columns["group"] == i if table.labels else slice(None)
        _draw(panels, options, table, own, window, fit)
        panels[0].set_title(_as_text(title), loc="left")
    handles: dict[str, Any] = {}
    for axes in figure.axes:
        handles |= {
            name: mark for mark, name in zip(*axes.get_legend_handles_labels(), strict=True)
        }
    figure.legend(
        handles.values(),
        handles,
        loc="outside lower center",
        ncols=4 if len(handles) == 4 else 3,
        frameon=False,
    )
    try:
        with replacing(path) as scratch, warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph")  # the font lacks some scripts
            figure.savefig(scratch, format=kind, dpi=150)
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}") from None


def _draw(panels: Any, options: Namespace, table: Table, own: Any, window: Any, fit: Fit) -> None:
    def part(column: Any) -> Any:
        return column[own] if np.ndim(column) else column

    data = {role: part(column) for role, column in table.columns.items()}
    names = {role: _as_text(heading) for role, heading in table.headings.items()}
    if "mu" in fit.estimates:
        one_variable.draw(panels, data, tuple(map(part, window)), fit, names.get("value", "value"))
    else:
        getattr(two_variables, options.model)(panels, data, options, fit)
        panels[0].set(xlabel=names[options.columns[0]], ylabel=names[options.columns[1]])


def _as_text(label: str) -> str:
    """Between dollar signs, matplotlib would read mathematics. XML forbids control characters."""
    return one_line(label).replace("$", r"\$")
