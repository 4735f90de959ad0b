"""`truncens fit`: from a file to a fit, with what the user must know about the reading."""

import sys
from argparse import Namespace
from collections.abc import Callable
from typing import Any, cast

import numpy as np

from truncens import checks, marks
from truncens.censored.fit import fit_censored
from truncens.cli import advice, output
from truncens.cli.arguments import CUTS, LIMITS, parse
from truncens.concomitant.fit import fit_concomitant
from truncens.errors import InputError
from truncens.fit import Fit
from truncens.groups import fit_groups
from truncens.numerics.arrays import Array
from truncens.readers.cells.source import Source, open_source
from truncens.readers.cells.workbook import WorkbookSource
from truncens.readers.numerals import is_numeral
from truncens.readers.problems import Doubt, FileError, one_line
from truncens.readers.request import Request, as_code, is_number
from truncens.readers.table import Table, read_table
from truncens.readers.values.numeral_steps import RANGE
from truncens.selected.fit import fit_selected
from truncens.truncated.fit import fit_truncated


def run(options: Namespace, argv: list[str]) -> None:
    checks.probability("--level", options.level)
    for p in options.quantile:
        checks.probability("--quantile", p)
    for x in options.fraction_below + options.fraction_above:
        checks.finite("the limit of a fraction", x)
    name = "standard input" if options.file == "-" else one_line(options.file)
    source: Source | None = None
    doubts: list[Doubt] = []
    warnings: list[str] = []
    try:
        source = open_source(options.file, options.sheet, options.percent)
        table = read_table(source, _request(options))
        doubts = table.doubts
        with output.heeding(warnings):
            fits = _fits(options, table)
    except FileError as error:
        place = f"{name}, row {error.row}" if error.row else name
        said = _advised([Doubt(str(error), error.offers), *doubts], argv, source)
        raise InputError(f"{place}: " + "\nAlso, ".join(said)) from None
    warnings = _advised(doubts, argv, source) + warnings
    if options.strict and warnings:
        raise InputError(f"{name}: " + "\nAlso, ".join(warnings))
    with output.heeding(table.notes):
        text = output.render(fits, options, warnings)
    if options.plot is not None:
        from truncens.plots.fits import save_plot  # loads matplotlib

        shown = [
            (output.title(label, options), fit, _marks(options, fit))
            for label, fit in fits.items()
            if isinstance(fit, Fit)
        ]
        with output.heeding(table.notes):
            save_plot(options.plot, shown, table.headings, options.level)
    for note in table.notes:
        print(f"truncens: note: {name}: {one_line(note)}", file=sys.stderr, flush=True)
    try:
        print(text, flush=True)
    finally:  # last, and even if the output is cut short
        for warning in warnings:
            print(f"truncens: warning: {name}: {warning}", file=sys.stderr)


def _marks(options: Namespace, fit: Fit) -> dict[str, float]:
    """The limits and quantiles that were asked about, by their labels on a plot."""
    limits = {x: float(x) for x in options.fraction_below + options.fraction_above}
    shares = map(float, options.quantile)
    return limits | {f"{100 * p:g}% quantile": fit.quantile(p).estimate for p in shares}


def _advised(doubts: list[Doubt], argv: list[str], source: Source | None) -> list[str]:
    """Each doubt in words. After the last come the readings that would settle them."""

    def read(words: list[str]) -> Table:
        options, own = parse(words), source
        if isinstance(own, WorkbookSource) and own.percent != options.percent:
            own = WorkbookSource(own.data, own.sheet, options.percent)
        return read_table(cast(Source, own), _request(options))

    said = [one_line(doubt.cause) for doubt in doubts]
    if source and (offers := [offer for doubt in doubts for offer in doubt.offers]):
        size = len(source.data) * (50 if isinstance(source, WorkbookSource) else 1)  # it is slower
        said[-1] += "." + advice.commands(offers, argv, read, size)
    return said


def _request(options: Namespace) -> Request:
    def given(names: dict[str, str]) -> dict[str, str]:
        values = {role: getattr(options, name, None) for role, name in names.items()}
        return {role: value for role, value in values.items() if value is not None}

    return Request(
        fit=options.model,
        renamed=given({role: f"{role}_column" for role in options.columns}),
        limits=given({limit: limit for limit in LIMITS}),
        by=tuple(options.by),
        status_codes=options.status_codes,
        ignored=tuple(options.ignore_column),
        decimal=options.decimal,
        header_row=options.header_row,
        skipped_rows=tuple(dict.fromkeys(options.skip_row)),
        read_as=_read_as(options.read_as),
        cuts={
            option: np.atleast_1d(cut).astype(float).tolist()
            for option, cut in given({cut: cut[2:].replace("-", "_") for cut in CUTS}).items()
            if not isinstance(cut, str) or is_number(cut)
        },
    )


def _read_as(pairs: list[list[str]]) -> dict[str, str]:
    meanings: dict[str, str] = {}
    for word, meaning in ((word.strip(), meaning.strip()) for word, meaning in pairs):
        is_value = is_numeral(meaning) or marks.split_mark(meaning) or RANGE.fullmatch(meaning)
        if not (meaning == "skip" or is_value):
            raise InputError(f"--read-as needs a meaning such as '>40' or skip, not {meaning!r}")
        if meanings.setdefault(as_code(word), meaning) != meaning:
            raise InputError(f"--read-as gives {word!r} two meanings")
    return meanings


def _fits(options: Namespace, table: Table) -> output.Fits:
    fit, arguments = _model(options, table.columns)
    try:
        if not table.labels:
            return {(): fit(**arguments)}
        results = fit_groups(fit, table.columns["group"], **arguments).values()
        if not any(isinstance(result, Fit) for result in results):
            label, cause = output.label(table.labels[0]), next(iter(results))
            raise InputError(f"no group has an estimate. For {label!r}: {cause}")
    except InputError as error:
        row = None if error.index is None else table.row_numbers[error.index]
        raise FileError(error.cause, row) from None
    return dict(zip(table.labels, results, strict=True))


def _model(options: Namespace, data: dict[str, Array]) -> tuple[Callable[..., Fit], dict[str, Any]]:
    if options.model == "selected":
        scores = np.column_stack([data[name] for name in options.columns if name in data])
        rule = {name: getattr(options, name) for name in ("cuts", "sum_cut", "applicant_sd")}
        return fit_selected, {"scores": scores} | rule
    if options.model == "concomitant":
        design = {name: getattr(options, name) for name in ("n", "method", "largest")}
        return fit_concomitant, {"y": data["y"], "x": data["x"]} | design
    shared = {"values": data.get("value"), "counts": data.get("count"), "log": options.log}
    window = data.get("truncated_below"), data.get("truncated_above")
    if options.model == "truncated":
        window = options.lower, options.upper
    if options.model == "truncated" and np.all(data.get("status") == "observed"):
        return fit_truncated, shared | {"lower": options.lower, "upper": options.upper}
    shared |= {role: data.get(role) for role in ("status", "lower", "upper")}
    shared["censoring"] = options.censoring
    shared["truncation"] = window if any(x is not None for x in window) else None
    return fit_censored, shared
