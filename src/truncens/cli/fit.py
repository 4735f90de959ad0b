"""`truncens fit`: from a file to a fit, with what the user must know about the reading."""

import shlex
import sys
from argparse import Namespace
from collections.abc import Callable, Sequence
from typing import Any
from warnings import catch_warnings, simplefilter

import numpy as np

from truncens import checks
from truncens.censored.fit import fit_censored
from truncens.cli import output
from truncens.cli.arguments import LIMITS, parse
from truncens.concomitant.fit import fit_concomitant
from truncens.errors import DataWarning, InputError
from truncens.fit import Fit
from truncens.groups import fit_groups
from truncens.numerics.arrays import Array
from truncens.readers.problems import Doubt, FileError, as_typed
from truncens.readers.request import Request
from truncens.readers.source import Source, open_source
from truncens.readers.table import Table, read_table
from truncens.selected.fit import fit_selected
from truncens.truncated.fit import fit_truncated


def run(options: Namespace, argv: list[str]) -> None:
    checks.probability("--level", options.level)
    for p in options.quantile:
        checks.probability("--quantile", p)
    for x in options.fraction_below + options.fraction_above:
        checks.finite("the limit of a fraction", x)
    name = "standard input" if options.file == "-" else options.file
    source = None
    try:
        source = open_source(options.file, options.sheet)
        table = read_table(source, _request(options))
        warnings = [_warning(doubt, table, argv) for doubt in table.doubts]
        if options.strict and warnings:
            raise FileError(" ".join(warnings))
        fits = _fits(options, table, warnings)
    except FileError as error:
        place = f"{name}, row {error.row}" if error.row else name
        remedy = _completed(argv, error.remedy, source) if source and error.remedy else []
        raise InputError(f"{place}: {error}{_advice(argv, remedy)}") from None
    with catch_warnings(record=True) as caught:
        simplefilter("always", DataWarning)
        text = output.render(fits, options, warnings)
    if options.plot is not None:
        from truncens.plots.fits import save_plot  # loads matplotlib

        save_plot(options, table, fits, limits_of_truncation(options, table.columns))
    for note in [*table.notes, *dict.fromkeys(str(note.message) for note in caught)]:
        print(f"truncens: note: {name}: {note}", file=sys.stderr, flush=True)
    try:
        print(text, flush=True)
    finally:  # last, and even if the output is cut short
        for warning in warnings:
            print(f"truncens: warning: {name}: {warning}", file=sys.stderr)


def _request(options: Namespace) -> Request:
    def given(names: dict[str, str]) -> dict[str, str]:
        values = {role: getattr(options, name, None) for role, name in names.items()}
        return {role: value for role, value in values.items() if value is not None}

    return Request(
        options.model,
        given({role: f"{role}_column" for role in options.columns}),
        given({limit: limit for limit in LIMITS}),
        options.by,
        options.status_codes,
        tuple(options.ignore_column),
        options.decimal,
        options.header_row,
        tuple(dict.fromkeys(options.skip_row)),
    )


def _warning(doubt: Doubt, table: Table, argv: list[str]) -> str:
    return as_typed(f"{doubt.cause}{_advice(argv, doubt.remedy)} ({table.found}.)")


def _advice(argv: list[str], remedy: Sequence[str]) -> str:
    words = list(remedy)
    for i in reversed(
        range(0, len(words), 2)
    ):  # a value such as -1=left must not pass for an option
        if words[i + 1].startswith("-"):
            words[i : i + 2] = [f"{words[i]}={words[i + 1]}"]
    return f", run: {shlex.join(['truncens', *argv, *words])}" if words else ""


def _completed(argv: list[str], remedy: list[str], source: Source) -> list[str]:
    """`remedy`, with the options that the next refusal would ask for."""
    if len(source.data) > 2**20 or "--status-codes" in remedy:
        return remedy
    if any(word.startswith("-") for word in remedy[1::2]):
        return remedy
    try:
        read_table(source, _request(parse([*argv, *remedy])))
    except FileError as error:
        if error.remedy and not {*error.remedy[::2]} & {*remedy, "--skip-row"}:
            return _completed(argv, remedy + error.remedy, source)
    return remedy


def _fits(options: Namespace, table: Table, warnings: list[str]) -> output.Fits:
    fit, arguments = _model(options, table.columns)
    try:
        if "group" not in table.columns:
            return {None: fit(**arguments)}
        fits = fit_groups(fit, table.columns["group"], **arguments)
        if not any(isinstance(result, Fit) for result in fits.values()):
            label, cause = next(iter(fits.items()))
            raise InputError(f"no group has an estimate. For {label!r}: {cause}")
    except InputError as error:
        row = None if error.index is None else table.row_numbers[error.index]
        raise FileError(". Also, ".join([error.cause, *warnings]), row) from None
    return fits


def _model(options: Namespace, data: dict[str, Array]) -> tuple[Callable[..., Fit], dict[str, Any]]:
    if options.model == "selected":
        scores = np.column_stack([data[name] for name in options.columns if name in data])
        return fit_selected, {"scores": scores, "cuts": options.cuts, "sum_cut": options.sum_cut}
    if options.model == "concomitant":
        pairs = {"y": data["y"], "x": data["x"]}
        return fit_concomitant, pairs | {"n": options.n, "method": options.method}
    shared = {"values": data.get("value"), "counts": data.get("count"), "log": options.log}
    window = limits_of_truncation(options, data)
    if options.model == "truncated" and (data["status"] == "observed").all():
        return fit_truncated, shared | {"lower": options.lower, "upper": options.upper}
    shared |= {role: data.get(role) for role in ("status", "lower", "upper")}
    return fit_censored, shared | (
        {"truncation": window} if any(x is not None for x in window) else {}
    )


def limits_of_truncation(options: Namespace, data: dict[str, Array]) -> tuple[Any, Any]:
    if options.model == "truncated":
        return options.lower, options.upper
    return data.get("truncated_below"), data.get("truncated_above")
