"""Writes a formula as LaTeX in its paper's notation, with a box round what a correction changes.

A formula may be broken across lines wherever BREAK stands. So brackets have fixed sizes, which
need no partner on the same line, and a ratio too wide for a phone is written with a slash.
"""

import re
from collections.abc import Mapping
from difflib import SequenceMatcher
from itertools import groupby

from sympy import Basic, Function, Integer, Pow, S, Symbol, Tuple
from sympy.core.function import AppliedUndef
from sympy.printing.printer import Printer

from truncens.replication.evidence.formula_text import (
    RANGING,
    Line,
    is_divisor,
    is_negation,
    is_ratio,
    walk,
)
from truncens.replication.evidence.formulas import Notation
from truncens.replication.line_breaks import BREAK, NEW_LINE, TERM_BREAK

# In characters: what is never broken, and what fits across a phone.
SHORT, WIDEST = 13, 25
_STANDARD = {
    "pi": r"\pi",
    "oo": r"\infty",
    "log": r"\log @1",
    "sqrt": r"\sqrt{#1}",
    "factorial": "@1!",
    "binomial": r"\binom{#1}{#2}",
}
_RELATIONS = {"<=": r"\le", ">=": r"\ge", "~": r"\sim", "!=": r"\ne"}
_BRACKETS = [("(", ")"), (r"\{", r"\}"), ("[", "]")]
Changed, Grouped = Function("Changed"), Function("Grouped")


def typeset(lines: list[Line], notation: Mapping[str, Notation]) -> str:
    printer = Latex(notation)
    return NEW_LINE.join(map(printer.line, lines))


def mark_changes(old: Line, new: Line) -> tuple[Line, Line]:
    pairs = [_regrouped(a, b) or _marked(a, b) for a, b in zip(old.sides, new.sides, strict=True)]
    before, after = zip(*pairs, strict=True)
    return old._replace(sides=before), new._replace(sides=after)


def _marked(old: Basic, new: Basic) -> tuple[Basic, Basic]:
    """Both expressions, with the smallest parts that differ wrapped in `Changed`."""
    if old == new:
        return old, new
    if old in new.args:
        return old, _with(new, [part if part == old else _box(part) for part in new.args])
    if new in old.args:
        return _marked(new, old)[::-1]
    if is_negation(new) and _kind(old) == _kind(unsigned := new.args[1]) and _alike(old, unsigned):
        old, unsigned = _marked(old, unsigned)
        return old, _with(new, [_box(S.NegativeOne), unsigned])
    if not old.args or _kind(old) != _kind(new) or not _alike(old, new):
        return _box(old), _box(new)
    before, after = list(old.args), list(new.args)
    for _, i, j, k, m in SequenceMatcher(None, old.args, new.args, autojunk=False).get_opcodes():
        if j - i == m - k:
            for a, b in zip(range(i, j), range(k, m), strict=True):
                before[a], after[b] = _marked(before[a], after[b])
        else:
            before[i:j], after[k:m] = map(_box, before[i:j]), map(_box, after[k:m])
    return _with(old, before), _with(new, after)


def _regrouped(old: Basic, new: Basic) -> tuple[Basic, Basic] | None:
    """If a correction only adds a pair of brackets, the new expression with that pair marked."""
    limits = [{part for part in walk(form) if isinstance(part, Tuple)} for form in (old, new)]
    if old == new or _leaves(old) != _leaves(new) or limits[0] != limits[1]:
        return None
    groups = {_leaves(part) for part in walk(old)}
    bracketed = (p for node in walk(new) for p in node.args if p.is_Add or node.is_Function)
    added = [part for part in bracketed if _leaves(part) and _leaves(part) not in groups]
    if not added:
        return None
    target = min(added, key=lambda part: len(_leaves(part)))

    def marked(node: Basic) -> Basic:
        if node == target:
            return Grouped(node)
        return _with(node, [*map(marked, node.args)]) if node.args else node

    return old, marked(new)


def _leaves(node: Basic) -> tuple[Basic, ...]:
    """Its symbols and numbers in order, without the limits of sums."""
    if isinstance(node, Tuple):
        return ()
    return sum(map(_leaves, node.args), ()) if node.args else (node,)


def _kind(node: Basic) -> tuple[object, ...]:
    return node.func, is_negation(node), is_ratio(node)


def _alike(old: Basic, new: Basic) -> bool:
    """Whether they share enough for the marks to go inside them."""
    first, second = ({part for part in walk(node) if not part.args} for node in (old, new))
    return 2 * len(first & second) >= len(first | second) or bool({*old.args} & {*new.args})


def _box(node: Basic) -> Basic:
    if is_divisor(node):
        return Pow(Changed(node.args[0]), S.NegativeOne, evaluate=False)
    return (
        _with(node, [S.NegativeOne, Changed(node.args[1])]) if is_negation(node) else Changed(node)
    )


def _with(node: Basic, parts: list[Basic]) -> Basic:
    return Tuple(*parts) if isinstance(node, Tuple) else node.func(*parts, evaluate=False)


def _unboxed(node: Basic) -> Basic:
    return node.args[0] if node.func == Changed else node


def _is_signed(node: Basic) -> bool:
    return bool(node.is_Mul) and _unboxed(node.args[0]) is S.NegativeOne


def _solid(latex: str) -> str:
    return latex.replace(BREAK, " ")


def _merged(latex: str) -> str:
    """Without the breaks between short pieces, since fewer pieces are quicker to typeset."""
    pieces = [""]
    for piece in latex.split(BREAK):
        if pieces[-1] and _width(pieces[-1] + piece) > SHORT + 5:
            pieces.append("")
        pieces[-1] = f"{pieces[-1]} {piece}".strip()
    return BREAK.join(pieces)


def _width(latex: str) -> float:
    """Roughly, in characters. Scripts are small, and a fraction is as wide as its wider part."""
    text = re.sub(r"\\(allowbreak|Big[lr]|hat|bar|tilde|underline|boxed|mathrm|[,;])", "", latex)
    text = re.sub(r"\\(?!frac)([a-zA-Z]+|.)", "x", text)
    text = re.sub(r"[-+=]", "xx", text.replace(" ", ""))
    for _ in range(8):  # from the innermost braces outwards
        text = re.sub(r"\\frac{([^{}]*)}{([^{}]*)}", lambda m: max(m[1], m[2], key=len), text)
        text = re.sub(r"[_^]{([^{}]*)}", lambda m: "x" * ((len(m[1]) + 1) // 2), text)
        text = re.sub(r"(?<![_^}c]){([^{}]*)}", r"\1", text)
    return len(re.sub(r"[_^{}]", "", text))


class Latex(Printer):
    def __init__(self, notation: Mapping[str, Notation]) -> None:
        super().__init__()
        self.templates = _STANDARD | {name: entry.latex for name, entry in notation.items()}
        self.in_script = False

    def line(self, line: Line) -> str:
        text = self._print(line.sides[0])
        for relation, side in zip(line.relations, line.sides[1:], strict=True):
            text += f"{BREAK}{_RELATIONS.get(relation, relation)} {self._print(side)}"
        terms = [_merged(term) for term in TERM_BREAK.split(text)]
        # A term that is in several pieces must keep its own first and last, to wrap as one.
        runs = (list(run) for _, run in groupby(terms, lambda term: BREAK in term))
        return BREAK.join(
            BREAK.join(run) if BREAK in run[0] else _merged(BREAK.join(run)) for run in runs
        )

    def _script(self, node: Basic) -> str:
        outer, self.in_script = self.in_script, True
        text = _solid(self._print(node))
        self.in_script = outer
        return text

    def _bracketed(self, node: Basic) -> str:
        inner = self._print(node)
        used = [
            i for i, (left, _) in enumerate(_BRACKETS) if left in re.sub(r"\^{[^}]*}", "", inner)
        ]
        left, right = _BRACKETS[min(max(used, default=-1) + 1, 2)]
        if re.search(r"\\(frac|sum|int|prod|binom)", inner):
            left, right = rf"\Bigl{left}", rf"\Bigr{right}"
        return f"{left} {_solid(inner) if _width(inner) <= SHORT else inner} {right}"

    def _factor(self, node: Basic) -> str:
        bare = _unboxed(node)
        return self._bracketed(node) if bare.is_Add or _is_signed(bare) else self._print(node)

    def _print_Symbol(self, node: Basic) -> str:
        return self.templates[node.name]

    def _print_Integer(self, node: Basic) -> str:
        return "-" if node is S.NegativeOne else str(node.p)

    def _print_Add(self, node: Basic) -> str:
        terms = [self._print(t) if _is_signed(t) else f"+ {self._factor(t)}" for t in node.args]
        return BREAK.join(terms).removeprefix("+ ")

    def _print_Mul(self, node: Basic) -> str:
        first, *rest = node.args
        if _is_signed(node):
            return f"{self._print(first)} {self._factor(rest[0])}"
        if is_ratio(node):
            return self._ratio(first, rest[0].args[0])
        text = ""
        for before, factor in zip((None, *node.args), node.args, strict=False):
            shown = self._factor(factor)
            slashed = is_ratio(factor) and (self.in_script or r"\Big/" in shown)
            if slashed and factor is not node.args[-1]:
                shown = self._bracketed(factor)
            if before is not None and (shown[0].isdigit() or _open_ended(before)):
                shown = rf"\cdot {shown}"
            text += shown if before is None else rf"{BREAK}\, {shown}"
        if self.in_script:
            return text.replace(r"\, ", "")
        return _solid(text) if _width(text) <= WIDEST - 5 else text

    def _ratio(self, top: Basic, bottom: Basic) -> str:
        parts = [_solid(self._print(part)) for part in (top, bottom)]
        stacked = r"\frac" in parts[0]
        if not (self.in_script or stacked) and max(map(_width, parts)) <= WIDEST:
            return rf"\frac{{{parts[0]}}}{{{parts[1]}}}"
        divisor = self._bracketed(bottom) if _unboxed(bottom).is_Mul else self._factor(bottom)
        if stacked and isinstance(bottom, Symbol):
            return rf"{self._factor(top)} \Big/ {divisor}"
        if not self.in_script:  # "a / b c" would be ambiguous beside a further factor
            inverse = rf"\frac{{1}}{{{parts[1]}}}"
            if _width(parts[1]) > WIDEST:
                inverse = f"{self._bracketed(bottom)}^{{-1}}"
            return rf"{inverse}{BREAK}\, {self._factor(top)}"
        return f"{self._factor(top)}/{divisor}"

    def _print_Pow(self, node: Basic) -> str:
        base, power = node.args
        bare, shown = _unboxed(base), self._print(base)
        whole = isinstance(bare, Symbol | Integer | AppliedUndef)
        if not whole or re.search(r"\\(frac|sum|int)|^(e\^|\\exp|\\log|E)|' *\\", shown):
            shown = self._bracketed(base)
        elif shown.endswith(")") and isinstance(bare, AppliedUndef):
            shown = f"[{shown}]"
        elif re.search(r"[\^']", shown):
            shown = f"{{{_solid(shown)}}}"
        return f"{shown}^{{{self._script(power)}}}"

    def _print_Function(self, node: Basic) -> str:
        if node.func == Changed:
            inner = self._print(node.args[0])
            pieces = [_solid(inner)] if _width(inner) <= WIDEST else inner.split(BREAK)
            return BREAK.join(rf"\boxed{{{piece}}}" for piece in pieces)
        if node.func == Grouped:
            return BREAK.join([r"\boxed{\text{[}}", self._print(node.args[0]), r"\boxed{\text{]}}"])
        if node.name in RANGING:
            return self._ranging(node)
        if node.name == "Derivative":
            return self._derivative(*map(self._print, node.args))
        if node.name == "exp":
            if _width(power := self._script(node.args[0])) <= WIDEST + 8:
                return f"e^{{{power}}}"
            return rf"\exp {self._bracketed(node.args[0])}"
        template = self.templates[node.name]

        def argument(place: re.Match[str]) -> str:
            part, before = node.args[int(place[2]) - 1], template[: place.start()]
            if before.count("{") > before.count("}"):
                return _solid(self._print(part)) if node.name == "sqrt" else self._script(part)
            shown = self._factor(part) if place[1] == "@" else self._print(part)
            if place[1] == "%" or (place[1] == "@" and _unboxed(part).is_Mul):
                shown = self._bracketed(part)
            return _solid(shown) if _width(shown) <= SHORT else shown

        return re.sub(r"([#@%])(\d)", argument, template)

    def _ranging(self, node: Basic) -> str:
        body, (variable, start, end) = node.args
        name, low, high = self._print(variable), self._script(start), self._script(end)
        if node.name == "Integral":
            return rf"\int_{{{low}}}^{{{high}}}{BREAK}{self._factor(body)} \, d{name}"
        sign = r"\sum" if node.name == "Sum" else r"\prod"
        return f"{sign}_{{{name}={low}}}^{{{high}}}{BREAK}{self._factor(body)}"

    @staticmethod
    def _derivative(function: str, *variables: str) -> str:
        runs = [(name, len(list(run))) for name, run in groupby(variables)]
        below = r" \, ".join(rf"\partial {name}" + (f"^{n}" if n > 1 else "") for name, n in runs)
        order = f"^{len(variables)}" if len(variables) > 1 else ""
        return rf"\frac{{\partial{order} {function}}}{{{below}}}"


def _open_ended(node: Basic) -> bool:
    """Whether a factor written next would seem to lie under this one's sum or logarithm."""
    heads = (getattr(part, "name", "") for part in walk(node))
    return next(heads) in ("Sum", "Product", "log")
