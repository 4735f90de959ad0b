"""A user's data with the fitted model, and whether that model fits."""

import io
import warnings
from pathlib import Path

import matplotlib
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from truncens.errors import InputError, warn
from truncens.observations import ConcomitantPairs, SelectedScores
from truncens.plots import one_variable, style, two_variables
from truncens.plots.subject import NO_ROWS, Subject
from truncens.whole_files import replacing

MOST_GROUPS = 24


class _Figure(Figure):
    def _repr_png_(self) -> bytes:
        """A notebook shows it by this, whether or not pyplot is loaded."""
        image = io.BytesIO()
        self.savefig(image, format="png")
        return image.getvalue()


@matplotlib.rc_context(style.SETTINGS)
def figure_of(subjects: list[Subject], headings: dict[str, str], level: float) -> Figure:
    """A row of two panels for each subject. `headings` names the axes, by each column's role."""
    figure = _Figure(figsize=(9, 0.9 + 3.2 * len(subjects)), layout="constrained")
    labels = {role: _as_text(heading) for role, heading in headings.items()}
    rows = figure.subplots(len(subjects), 2, squeeze=False)
    for (left, right), subject in zip(rows, subjects, strict=True):
        _draw(left, right, subject, labels, level)
        left.set_title(_as_text(subject.title), loc="left")
    legend: dict[str, Artist] = {}  # each label once, however many panels use it
    for axes in figure.axes:
        for handle, label in zip(*axes.get_legend_handles_labels(), strict=True):
            legend[label] = handle
    figure.legend(legend.values(), legend.keys(), loc="outside lower center", ncols=3)
    return figure


def _draw(left: Axes, right: Axes, subject: Subject, labels: dict[str, str], level: float) -> None:
    if "mu" in subject.estimates:
        one_variable.draw(left, right, subject, labels.get("value", "value"), level)
    elif isinstance(subject.observations, SelectedScores):
        two_variables.selected(left, right, subject.estimates, subject.observations)
        left.set(xlabel=labels.get("x1", "x1"), ylabel=labels.get("x2", "x2"))
    elif isinstance(subject.observations, ConcomitantPairs):
        two_variables.concomitant(left, right, subject.estimates, subject.n, subject.observations)
        left.set(xlabel=labels.get("y", "y"), ylabel=labels.get("x", "x"))
    else:
        raise InputError(NO_ROWS)


@matplotlib.rc_context(style.SETTINGS)
def save_plot(name: str, subjects: list[Subject], headings: dict[str, str], level: float) -> None:
    """Writes that figure to the file `name`, whole or not at all."""
    path = Path(name)
    kind = path.suffix[1:].lower()
    if kind not in ("png", "svg", "pdf"):
        raise InputError(f"{path}: the plot's name must end in .png, .svg or .pdf")
    if not path.parent.is_dir():
        raise InputError(f"{path}: the folder {path.parent} does not exist")
    if len(subjects) > MOST_GROUPS:
        raise InputError(f"{path}: a plot holds {MOST_GROUPS} groups, not {len(subjects):,}")
    figure = figure_of(subjects, headings, level)
    users_text = [*headings.values(), *(subject.title for subject in subjects)]
    if not all(map(style.has_glyphs, users_text)):
        matplotlib.rcParams["svg.fonttype"] = "none"  # the viewer's own fonts then draw the text
        if kind != "svg":
            warn(
                "the plot's font lacks some letters of a label, and shows boxes. An SVG keeps them"
            )
    try:
        with replacing(path) as scratch, warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph")
            figure.savefig(scratch, format=kind, dpi=150)
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}") from None


def _as_text(label: str) -> str:
    """Between dollar signs, matplotlib would read mathematics. XML forbids control characters."""
    printable = "".join(letter if letter.isprintable() else " " for letter in label)
    return printable.replace("$", r"\$")
