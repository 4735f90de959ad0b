"""A user's data with the fitted model, and whether that model fits."""

import io
import warnings
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.figure import Figure

from truncens.errors import DataWarning, InputError
from truncens.fit import Fit
from truncens.plots import one_variable, style, two_variables
from truncens.readers.problems import one_line
from truncens.whole_files import replacing

MOST_GROUPS = 24
Shown = list[tuple[str, Fit, dict[str, float]]]  # each group's title, fit, and values to mark


class _Figure(Figure):
    def _repr_png_(self) -> bytes:
        """A notebook shows it by this, whether or not pyplot is loaded."""
        self.savefig(image := io.BytesIO(), format="png")
        return image.getvalue()


@matplotlib.rc_context(style.SETTINGS)
def figure_of(shown: Shown, headings: dict[str, str], level: float) -> Figure:
    figure = _Figure(figsize=(9, 0.9 + 3.2 * len(shown)), layout="constrained")
    names = {role: _as_text(heading) for role, heading in headings.items()}
    rows = figure.subplots(len(shown), 2, squeeze=False)
    for panels, (title, fit, marks) in zip(rows, shown, strict=True):
        if "mu" in fit.estimates:
            one_variable.draw(panels, fit, names.get("value", "value"), level, marks)
        elif fit._data is None:
            raise InputError(one_variable.NO_ROWS)
        else:
            is_selected = "scores" in fit._data
            draw: Any = two_variables.selected if is_selected else two_variables.concomitant
            draw(panels, fit, **fit._data)
            x, y = (names.get(role, role) for role in (("x1", "x2") if is_selected else "yx"))
            panels[0].set(xlabel=x, ylabel=y)
        panels[0].set_title(_as_text(title), loc="left")
    handles: dict[str, Any] = {}
    for axes in figure.axes:
        handles |= dict(zip(*axes.get_legend_handles_labels()[::-1], strict=True))
    figure.legend(handles.values(), handles, loc="outside lower center", ncols=3)
    return figure


@matplotlib.rc_context(style.SETTINGS)
def save_plot(name: str, shown: Shown, headings: dict[str, str], level: float) -> None:
    path = Path(name)
    kind = path.suffix[1:].lower()
    if kind not in ("png", "svg", "pdf"):
        raise InputError(f"{path}: the plot's name must end in .png, .svg or .pdf")
    if not path.parent.is_dir():
        raise InputError(f"{path}: the folder {path.parent} does not exist")
    if len(shown) > MOST_GROUPS:
        raise InputError(f"{path}: a plot holds {MOST_GROUPS} groups, not {len(shown):,}")
    figure = figure_of(shown, headings, level)
    if not all(map(style.has_glyphs, [*headings.values(), *(title for title, *_ in shown)])):
        matplotlib.rcParams["svg.fonttype"] = "none"  # the viewer's own fonts then draw the text
        if kind != "svg":
            said = (
                "the plot's font lacks some letters of a label, and shows boxes. An SVG keeps them"
            )
            warnings.warn(said, DataWarning, stacklevel=1)
    try:
        with replacing(path) as scratch, warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph")
            figure.savefig(scratch, format=kind, dpi=150)
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}") from None


def _as_text(label: str) -> str:
    """Between dollar signs, matplotlib would read mathematics. XML forbids control characters."""
    return one_line(label).replace("$", r"\$")
