"""One failing equation at one point, with every number that a calculator needs to redo it."""

import re
from collections.abc import Callable
from typing import Any, TypedDict

import numpy as np
from sympy import Function, Symbol

from truncens.replication.evidence.evaluation import STANDARD_MEANINGS, Expression, Scope, compiled
from truncens.replication.evidence.formula_text import FormulaError, parse
from truncens.replication.evidence.formulas import (
    Choice,
    Formulas,
    as_printed,
    corrected,
    replace_once,
)
from truncens.replication.evidence.typesetting import Latex
from truncens.replication.line_breaks import BREAK

# A counterexample must show on a calculator, and its corrected form must not.
VISIBLE, EXACT = 1e-3, 1e-6


class Counterexample(TypedDict):
    setting: str
    of: str  # LaTeX of the quantity that the three values are of
    given: list[tuple[str, float]]  # LaTeX and value
    printed: float
    corrected: float
    truth: float
    corrected_truth: float  # another number only if the correction changes the subject


def counterexample(formulas: Formulas, label: str, case: object) -> Counterexample:
    entry = formulas.entries[label]
    given: dict[str, float] = {}
    example, printer = entry["example"], Latex(formulas.notation)
    line, indices = example.get("line", 0), example.get("at", {})
    # The true value is the left side's, unless it is the left side that is wrong.
    side = 0 if "truth" in example else -1

    def value(texts: list[str], chosen: Choice) -> float:
        definitions = formulas.definitions(*entry.get("uses", []), chosen=chosen)
        expression = compiled(formulas.parse(texts)[line].sides[side])
        found, used = _traced(Scope.of(case, indices, definitions), expression, printer)
        for name, number in used.items():
            if not np.isclose(given.setdefault(name, number), number):
                given[rf"\text{{corrected }} {name}"] = number
        return found

    texts = formulas.texts(label)
    if reading := example.get("reading"):
        texts = replace_once(texts, reading["printed"], reading["right"])
    printed, right = value(texts, as_printed), value(formulas.texts(label, corrected), corrected)
    quantities = [formulas.lines(label, form)[line].sides[0] for form in (as_printed, corrected)]
    if "truth" in example:
        quantities = [parse(example["truth"], formulas.arities)] * 2
    truth, aim = (float(Scope.of(case, indices, {}).value(compiled(q))) for q in quantities)
    scale = max(abs(truth), abs(printed))
    if not (abs(right - aim) <= EXACT * scale and abs(printed - truth) >= VISIBLE * scale):
        raise FormulaError(
            f"its example is none: printed {printed}, corrected {right}, true {truth}"
        )
    return {
        "setting": example["setting"],
        "of": printer.doprint(quantities[0]).replace(BREAK, " "),
        "given": list(given.items()),
        "printed": printed,
        "corrected": right,
        "truth": truth,
        "corrected_truth": aim,
    }


def _traced(scope: Scope, expression: Expression, printer: Latex) -> tuple[float, dict[str, float]]:
    """The value, and that of each symbol, call and outermost integral that went into it."""
    used: dict[str, float] = {}
    integrals: list[float] = []
    # A call's argument is written as the symbol whose very object it is. An index stays a number.
    named = [(scope[name], printer.templates.get(name, "")) for name in expression.names]

    def written(x: Any) -> str:
        symbol = next((latex for value, latex in named if value is x), "")
        if isinstance(x, int) or (isinstance(x, float) and not symbol):
            return f"{x:z.6f}".rstrip("0").rstrip(".")
        return symbol or r"\cdot"

    def watched(name: str, function: Callable[..., Any]) -> Callable[..., Any]:
        def call(*at: Any) -> Any:
            result = function(*at)
            if name == "Integral":
                integrals.append(result)
                used[rf"\text{{integral {len(integrals)}}}"] = float(result)
            elif isinstance(result, int | float):
                shown = list(map(written, at))
                printer.templates |= {text: text for text in shown}
                latex = printer.doprint(Function(name)(*map(Symbol, shown)))
                # One spelling of a subscript, so that no symbol is listed twice.
                latex = re.sub(r"_{(\w)}", r"_\1", latex.replace(BREAK, " "))
                used[latex] = float(result)
                named.append((result, latex))
            return result

        return call

    local = {}
    for name in expression.names:
        meaning = scope[name]
        if name in STANDARD_MEANINGS and name != "Integral":
            continue
        if callable(meaning):
            local[name] = watched(name, meaning)
        elif isinstance(meaning, int | float):
            used[printer.templates[name]] = float(meaning)
    return float(scope.value(expression, **local)), used
