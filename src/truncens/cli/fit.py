"""`truncens fit`: from a file to a fit, with what the user must know about the reading.

Notes are printed before the fit. Warnings come after it, so that they are the last thing seen.
"""

import sys
from argparse import Namespace

from truncens import checks
from truncens.cli import output
from truncens.cli.advice import explain
from truncens.cli.models import fit_table
from truncens.cli.request import make_request
from truncens.errors import InputError
from truncens.fit import Fit
from truncens.readers.cells.source import Source, open_source
from truncens.readers.problems import Doubt, FileError, one_line
from truncens.readers.table import Table, read_table


def run(options: Namespace, argv: list[str]) -> None:
    """Prints the fit of a file. `argv` has the user's words, which any offered command repeats."""
    _check_options(options)
    name = "standard input" if options.file == "-" else one_line(options.file)

    source: Source | None = None
    doubts: list[Doubt] = []
    library_warnings: list[str] = []
    try:
        source = open_source(options.file, options.sheet, options.percent)
        table = read_table(source, make_request(options))
        doubts = table.doubts
        with output.heeding(library_warnings):
            fits = fit_table(table, options)
    except FileError as error:
        # If the file was read and the fit failed, a doubt may well be the reason.
        messages = explain([Doubt(str(error), error.offers), *doubts], argv, source)
        place = f"{name}, row {error.row}" if error.row else name
        raise _refusal(place, messages) from None

    warnings = explain(doubts, argv, source) + library_warnings
    if options.strict and warnings:
        raise _refusal(name, warnings)

    notes = list(table.notes)
    with output.heeding(notes):
        text = output.render(fits, options, warnings)
    if options.plot is not None:
        notes += _draw(fits, table, options)
    _report(name, notes, text, warnings)


def _check_options(options: Namespace) -> None:
    """Refuses a bad level, quantile or limit before any time is spent on the file."""
    checks.probability("--level", options.level)
    for share in options.quantile:
        checks.probability("--quantile", share)
    for limit in options.fraction_below + options.fraction_above:
        checks.finite("the limit of a fraction", limit)


def _refusal(place: str, messages: list[str]) -> InputError:
    return InputError(f"{place}: " + "\nAlso, ".join(messages))


def _draw(fits: output.Fits, table: Table, options: Namespace) -> list[str]:
    """Saves the plot of every group that has a fit, and returns the notes made in drawing it."""
    from truncens.plots.fits import save_plot  # loads matplotlib

    panels = [
        fit._as_subject(one_line(output.title(label, options)), _lines_to_draw(fit, options))
        for label, fit in fits.items()
        if isinstance(fit, Fit)
    ]
    headings = {role: one_line(heading) for role, heading in table.headings.items()}
    notes: list[str] = []
    with output.heeding(notes):
        save_plot(options.plot, panels, headings, options.level)
    return notes


def _lines_to_draw(fit: Fit, options: Namespace) -> dict[str, float]:
    """Returns the limits and quantiles that were asked about, by their labels on a plot."""
    lines = {limit: float(limit) for limit in options.fraction_below + options.fraction_above}
    for share in map(float, options.quantile):
        lines[f"{100 * share:g}% quantile"] = fit.quantile(share).estimate
    return lines


def _report(name: str, notes: list[str], text: str, warnings: list[str]) -> None:
    """Prints the notes, the fit and the warnings, the last even if the fit's text is cut short."""
    for note in notes:
        print(f"truncens: note: {name}: {one_line(note)}", file=sys.stderr, flush=True)
    try:
        print(text, flush=True)
    finally:
        for warning in warnings:
            print(f"truncens: warning: {name}: {warning}", file=sys.stderr)
