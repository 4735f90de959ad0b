"""One failing equation at one point, with every number that a calculator needs to redo it.

The entry's `example` chooses the point. These of its keys are read here:

    setting   the point, in words
    at        the values of the free indices
    line      which line of the equation, counted from 0
    truth     an expression for the true value, if it is the left side that is wrong
    reading   a replacement that gives a value to a printed form that has none

Usually the left side is the true value, and the two forms of the right side are compared with it.
"""

import re
from collections.abc import Callable
from typing import Any, NamedTuple, TypedDict

import numpy as np
from sympy import Basic, Function

from truncens.replication.evidence.errors import FormulaError
from truncens.replication.evidence.formulas import (
    CorrectionChoice,
    Formulas,
    as_printed,
    corrected,
    replace_once,
)
from truncens.replication.evidence.language.compilation import (
    CompiledExpression,
    compile_expression,
)
from truncens.replication.evidence.language.scope import Scope
from truncens.replication.evidence.language.standard_functions import STANDARD_MEANINGS
from truncens.replication.evidence.typesetting.latex import LatexPrinter, Verbatim

# Relative errors. That of the printed form must show on a calculator, and the other must not.
LEAST_PRINTED_ERROR = 1e-3
MOST_CORRECTED_ERROR = 1e-6


class Counterexample(TypedDict):
    """The values of an equation's two forms at one point, beside the true value."""

    setting: str
    of: str  # LaTeX of the quantity that the three values are of
    given: list[tuple[str, float]]  # LaTeX and value of each number that goes into them
    printed: float
    corrected: float
    truth: float
    corrected_truth: float  # another number only if the correction changes the left side


class _Working(NamedTuple):
    """A value, and the numbers that went into it, each under its LaTeX."""

    value: float
    inputs: dict[str, float]


def counterexample(formulas: Formulas, label: str, case: object) -> Counterexample:
    """Return an entry's example in a case. It must refute the printed form, and not the other."""
    entry = formulas.entries[label]
    example = entry["example"]
    line = example.get("line", 0)
    indices = example.get("at", {})
    printer = LatexPrinter(formulas.notation)

    def work_out(texts: list[str], chosen_in_uses: CorrectionChoice) -> _Working:
        definitions = formulas.definitions(*entry.get("uses", []), chosen=chosen_in_uses)
        sides = formulas.parse(texts)[line].sides
        disputed = sides[0] if "truth" in example else sides[-1]
        scope = Scope.for_case(case, indices, definitions)
        return _Recorder(scope, printer).work_out(compile_expression(disputed))

    def true_quantity(chosen: CorrectionChoice) -> Basic:
        if "truth" in example:
            return formulas.parse_expression(example["truth"])
        return formulas.lines(label, chosen)[line].sides[0]

    def true_value(chosen: CorrectionChoice) -> float:
        scope = Scope.for_case(case, indices, definitions={})
        return float(scope.value(compile_expression(true_quantity(chosen))))

    printed_texts = formulas.texts(label)
    reading = example.get("reading")
    if reading:
        printed_texts = replace_once(printed_texts, reading["printed"], reading["right"])
    printed = work_out(printed_texts, as_printed)
    right = work_out(formulas.texts(label, corrected), corrected)
    truth = true_value(as_printed)
    corrected_truth = true_value(corrected)

    scale = max(abs(truth), abs(printed.value))
    printed_is_wrong = abs(printed.value - truth) >= LEAST_PRINTED_ERROR * scale
    corrected_is_right = abs(right.value - corrected_truth) <= MOST_CORRECTED_ERROR * scale
    if not (printed_is_wrong and corrected_is_right):
        raise FormulaError(
            f"its example is none: printed {printed.value}, corrected {right.value}, true {truth}"
        )
    return {
        "setting": example["setting"],
        "of": printer.inline(true_quantity(as_printed)),
        "given": _inputs_of_both(printed, right),
        "printed": printed.value,
        "corrected": right.value,
        "truth": truth,
        "corrected_truth": corrected_truth,
    }


def _inputs_of_both(printed: _Working, right: _Working) -> list[tuple[str, float]]:
    """Return the inputs of both forms. One that the correction changes is listed twice."""
    inputs = dict(printed.inputs)
    for latex, number in right.inputs.items():
        if latex not in inputs:
            inputs[latex] = number
        elif not np.isclose(inputs[latex], number):
            inputs[rf"\text{{corrected }} {latex}"] = number
    return list(inputs.items())


class _Recorder:
    """Evaluates one expression, and notes the value of each symbol, call and integral in it."""

    def __init__(self, scope: Scope, printer: LatexPrinter) -> None:
        self.scope = scope
        self.printer = printer
        self.inputs: dict[str, float] = {}
        self.integrals = 0
        # Each value that has a name, with that name in LaTeX, for writing the arguments of calls.
        self.named_values: list[tuple[object, str]] = []

    def work_out(self, expression: CompiledExpression) -> _Working:
        """Return the expression's value and inputs. A calculator supplies exp, π and the like."""
        recording_functions = {}
        for name in expression.names:
            meaning = self.scope[name]
            self.named_values.append((meaning, self.printer.templates.get(name, "")))
            if name in STANDARD_MEANINGS and name != "Integral":
                continue
            if callable(meaning):
                recording_functions[name] = self._recording(name, meaning)
            elif isinstance(meaning, int | float):
                self.inputs[self.printer.templates[name]] = float(meaning)
        value = float(self.scope.value(expression, **recording_functions))
        return _Working(value, self.inputs)

    def _recording(self, name: str, function: Callable[..., Any]) -> Callable[..., Any]:
        """Return a function that does the same, and notes each single number that it returns."""

        def recording_function(*arguments: Any) -> Any:
            result = function(*arguments)
            if name == "Integral":
                self.integrals += 1
                self.inputs[rf"\text{{integral {self.integrals}}}"] = float(result)
            elif isinstance(result, int | float):
                latex = self._latex_of_call(name, arguments)
                self.inputs[latex] = float(result)
                self.named_values.append((result, latex))
            return result

        return recording_function

    def _latex_of_call(self, name: str, arguments: tuple[object, ...]) -> str:
        """Return the LaTeX of a function at the values that it was given."""
        written = [Verbatim(self._latex_of_argument(argument)) for argument in arguments]
        latex = self.printer.inline(Function(name)(*written))
        # x_{1} is respelt x_1, so that no symbol is listed twice.
        return re.sub(r"_{(\w)}", r"_\1", latex)

    def _latex_of_argument(self, argument: object) -> str:
        """Return an index as its number, and any other argument by its name if it has one.

        An argument has a name if it is the very object that a symbol or an earlier call gave.
        """
        if isinstance(argument, int):
            return _decimal(argument)
        name = next((latex for value, latex in self.named_values if value is argument), "")
        if name:
            return name
        if isinstance(argument, float):
            return _decimal(argument)
        return r"\cdot"


def _decimal(number: float) -> str:
    """Return a number to six decimal places, without its trailing zeros."""
    return f"{number:z.6f}".rstrip("0").rstrip(".")
