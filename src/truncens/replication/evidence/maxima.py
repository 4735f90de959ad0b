"""Writes each corrected equation as a stand-alone script for Maxima, a second algebra system.

A reader who does not trust our prover can run these. data/equations/maxima/ says what the symbols
mean, in Maxima's language. The printed and corrected forms come from the text that was tested.
"""

import textwrap
from typing import TypedDict

from sympy import Basic

from truncens.replication.evidence.formulas import CorrectionChoice, Formulas, as_printed, corrected
from truncens.replication.evidence.language.trees import (
    RANGE_OPERATORS,
    denominator,
    free_names,
    is_negation,
    is_ratio,
    numerator,
    range_parts,
    without_sign,
)
from truncens.replication.files import Row, read_yaml

LINE_WIDTH = 100
# Maxima's names for ours. `Integral` and `derivative_of` are defined by the scripts themselves.
_CONSTANTS = {"pi": "%pi", "oo": "inf"}
_FUNCTIONS = {"Sum": "sum", "Product": "product", "Derivative": "derivative_of"}
_VERDICT = """\
/* False if a residual is not zero at the numerical point. True if each simplifies to zero. */
verdict(residuals) := if some(lambda([e], abs(numerically(e)) > 1e-6), residuals) then false
  elseif every(lambda([e], is(exactly(e) = 0)), residuals) then true else unknown$
print("corrected:", verdict(corrected))$
print("printed:", verdict(printed))$
"""


class ScriptEntry(TypedDict):
    """The label of the equation that a script confirms, and Maxima's code for its symbols."""

    equation: str
    meanings: list[str]


def run(papers: list[str]) -> Row:
    """Return the text of every script of these papers, under the path at which to save it."""
    scripts = {}
    for paper in papers:
        formulas, entries = read(paper)
        for name in entries:
            scripts[f"results/proofs/{paper}/{name}.mac"] = script(formulas, entries, name)
        for name, reason in _dropped(paper).items():
            scripts[f"results/proofs/{paper}/{name}.mac"] = f"/* Dropped. {reason} */\n"
    return {"scripts": scripts}


def _dropped(paper: str) -> dict[str, str]:
    """Return the reason for dropping each script that an earlier release wrote, by its name.

    Its path must remain a target of the workflow, so the file is written with only that reason.
    """
    return dict(read_yaml(f"data/equations/maxima/{paper}.yaml").get("dropped", {}))


def read(paper: str) -> tuple[Formulas, dict[str, ScriptEntry]]:
    """Return a paper's equations, and the entry of each of its scripts by name."""
    equations = read_yaml(f"data/equations/{paper}.yaml")
    symbols = read_yaml(f"data/equations/symbols/{paper}.yaml")
    entries = read_yaml(f"data/equations/maxima/{paper}.yaml")["scripts"]
    return Formulas(paper, equations, symbols), entries


def script(formulas: Formulas, entries: dict[str, ScriptEntry], name: str) -> str:
    """Return the text of one script: the meanings, the two forms, and the verdict on each."""
    label = entries[name]["equation"]
    with formulas.reporting_faults(label) as equation:
        statements = _statements(formulas, label, "printed", as_printed)
        statements += _statements(formulas, label, "corrected", corrected)

    parts = [
        f"/* Equation {label} of {formulas.paper}. Run: maxima --very-quiet -b {name}.mac */\n",
        *entries[name]["meanings"],
        "/* Each line that the correction changes, as its left side minus its right. */\n",
    ]
    if "uses" in equation:
        parts.append(f"/* It uses ({', '.join(equation['uses'])}), in the same form. */\n")
    for statement in statements:
        wrapped = textwrap.fill(
            statement, LINE_WIDTH, subsequent_indent="  ", break_long_words=False
        )
        parts.append(f"{wrapped}\n")
    parts.append(_VERDICT)
    return "".join(parts)


def _statements(
    formulas: Formulas, label: str, variable: str, chosen: CorrectionChoice
) -> list[str]:
    """Return the statements that set `variable` to the residuals of one form of an equation.

    They start with the definitions that the residuals need from other equations.
    """
    lines = formulas.lines(label, chosen)
    needed: set[str] = set()
    residuals = []
    for number in _changed_lines(formulas, label):
        sides = lines[number].sides
        residuals.append(f"{to_maxima(sides[0])} - ({to_maxima(sides[-1])})")
        for side in sides:
            needed |= free_names(side)

    statements = []
    uses = formulas.entries[label].get("uses", [])
    for name, line in formulas.defining_lines(*uses, chosen=chosen).items():
        if name in needed:
            statements.append(f"{name}({', '.join(line.parameters)}) := {to_maxima(line.body)}$")
    statements.append(f"{variable}: [{', '.join(residuals)}]$")
    return statements


def _changed_lines(formulas: Formulas, label: str) -> list[int]:
    """Return the numbers, from 0, of the lines that an equation's corrections change."""
    pairs = zip(formulas.lines(label), formulas.lines(label, corrected), strict=True)
    return [number for number, (old, new) in enumerate(pairs) if old != new]


def to_maxima(node: Basic) -> str:
    """Return an expression in Maxima's language, with its terms in their own order."""
    if node.is_Add:
        return " + ".join(map(_as_term, node.args)).replace("+ -", "- ")
    if is_negation(node):
        return f"-{_as_term(without_sign(node))}"
    if is_ratio(node):
        return f"{_as_term(numerator(node))}/{_as_factor(denominator(node))}"
    if node.is_Mul:
        return "*".join(map(_as_factor, node.args))
    if node.is_Pow:
        return "^".join(map(_as_part_of_power, node.args))
    if not node.args:
        return _CONSTANTS.get(str(node), str(node))
    arguments = range_parts(node) if node.name in RANGE_OPERATORS else node.args
    name = _FUNCTIONS.get(node.name, node.name)
    return f"{name}({', '.join(map(to_maxima, arguments))})"


def _as_term(node: Basic) -> str:
    """Return an expression, in brackets if it is a sum."""
    text = to_maxima(node)
    return f"({text})" if node.is_Add else text


def _as_factor(node: Basic) -> str:
    """Return an expression, in brackets if it is a sum or a product."""
    text = to_maxima(node)
    return f"({text})" if node.is_Add or node.is_Mul else text


def _as_part_of_power(node: Basic) -> str:
    """Return an expression, in brackets if it is a sum, a product or a power."""
    text = to_maxima(node)
    return f"({text})" if node.is_Add or node.is_Mul or node.is_Pow else text
