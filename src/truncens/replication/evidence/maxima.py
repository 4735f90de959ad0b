"""Writes each corrected equation as a stand-alone script for Maxima, a second algebra system.

data/equations/maxima/ says what the symbols mean. The two forms come from the text that was tested.
"""

import textwrap
from collections.abc import Iterator

from sympy import Basic

from truncens.replication.evidence.formula_text import RANGING, free_names, is_negation, is_ratio
from truncens.replication.evidence.formulas import Choice, Formulas, as_printed, corrected
from truncens.replication.files import Row, read_yaml

WIDTH = 100
_VERDICT = """\
/* False if a residual is not zero at the numerical point. True if each simplifies to zero. */
verdict(residuals) := if some(lambda([e], abs(numerically(e)) > 1e-6), residuals) then false
  elseif every(lambda([e], is(exactly(e) = 0)), residuals) then true else unknown$
print("corrected:", verdict(corrected))$
print("printed:", verdict(printed))$
"""


def run(papers: list[str]) -> Row:
    scripts = {}
    for paper in papers:
        formulas, meanings = read(paper)
        for name in meanings:
            scripts[f"results/proofs/{paper}/{name}.mac"] = script(formulas, meanings, name)
    return {"scripts": scripts}


def read(paper: str) -> tuple[Formulas, Row]:
    folders = ("", "symbols/", "maxima/")
    equations, symbols, meanings = (read_yaml(f"data/equations/{f}{paper}.yaml") for f in folders)
    return Formulas(paper, equations, symbols), meanings["scripts"]


def script(formulas: Formulas, meanings: Row, name: str) -> str:
    label, blocks = meanings[name]["equation"], meanings[name]["meanings"]
    with formulas.reading(label) as entry:
        pairs = zip(formulas.lines(label), formulas.lines(label, corrected), strict=True)
        changed = [i for i, (old, new) in enumerate(pairs) if old != new]
        forms = [
            *_form(formulas, label, changed, "printed", as_printed),
            *_form(formulas, label, changed, "corrected", corrected),
        ]
    heading = (
        f"/* Equation {label} of {formulas.paper}. Run: maxima --very-quiet -b {name}.mac */\n"
    )
    wrapped = (
        textwrap.fill(x, WIDTH, subsequent_indent="  ", break_long_words=False) for x in forms
    )
    comment = "/* Each line that the correction changes, as its left side minus its right. */\n"
    used = (
        f"/* It uses ({', '.join(entry['uses'])}), in the same form. */\n"
        if "uses" in entry
        else ""
    )
    return "".join([heading, *blocks, comment, used, *(f"{line}\n" for line in wrapped), _VERDICT])


def _form(
    formulas: Formulas, label: str, changed: list[int], name: str, chosen: Choice
) -> Iterator[str]:
    lines = [formulas.lines(label, chosen)[i].sides for i in changed]
    needed = set().union(*(free_names(side) for sides in lines for side in sides))
    uses = formulas.entries[label].get("uses", [])
    for symbol, (parameters, body) in formulas.defining_lines(*uses, chosen=chosen).items():
        if symbol in needed:
            yield f"{symbol}({', '.join(parameters)}) := {text(body)}$"
    residuals = (f"{text(sides[0])} - ({text(sides[-1])})" for sides in lines)
    yield f"{name}: [{', '.join(residuals)}]$"


def text(node: Basic) -> str:
    def tight(part: Basic) -> str:
        return f"({text(part)})" if part.is_Add or part.is_Mul or part.is_Pow else text(part)

    def factor(part: Basic) -> str:
        return text(part) if part.is_Pow else tight(part)

    if node.is_Add:
        terms = (tight(term) if term.is_Add else text(term) for term in node.args)
        return " + ".join(terms).replace("+ -", "- ")
    if is_negation(node):
        return "-" + (tight if node.args[1].is_Add else text)(node.args[1])
    if is_ratio(node):
        top = (tight if node.args[0].is_Add else text)(node.args[0])
        return f"{top}/{factor(node.args[1].args[0])}"
    if node.is_Mul:
        return "*".join(map(factor, node.args))
    if node.is_Pow:
        return "^".join(map(tight, node.args))
    if not node.args:
        return {"pi": "%pi", "oo": "inf"}.get(str(node), str(node))
    if node.name in RANGING:
        name = node.name if node.name == "Integral" else node.name.lower()
        return f"{name}({', '.join(map(text, [node.args[0], *node.args[1]]))})"
    return f"{node.name.replace('Derivative', 'derivative_of')}({', '.join(map(text, node.args))})"
