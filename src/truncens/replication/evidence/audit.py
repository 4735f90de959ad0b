"""Tests each equation from its own text, against routes that use none of it."""

import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import combinations, pairwise
from typing import Any, TypedDict

import numpy as np

from truncens.replication.errors import DataError
from truncens.replication.evidence.counterexample import Counterexample, counterexample
from truncens.replication.evidence.domain import Domain
from truncens.replication.evidence.evaluation import Scope, UnboundError, compiled
from truncens.replication.evidence.formula_text import FormulaError, Line, parse, walk
from truncens.replication.evidence.formulas import (
    Choice,
    Correction,
    Entry,
    Formulas,
    as_printed,
    corrected,
    listed,
)
from truncens.replication.evidence.typesetting import mark_changes, typeset

# The least accurate route, a numerical second derivative, is good to about 1e-8.
TOLERANCE = 1e-6
# A true identity exceeds five standard errors in one comparison out of 1.7 million.
STANDARD_ERRORS = 5.0
# Where a variable's simulated distribution function is compared with the stated one.
LEVELS = np.array([0.05, 0.25, 0.5, 0.75, 0.95])

Comparison = tuple[Any, str, Any]  # the values of two sides, and the relation between them


@dataclass
class Route:
    """One way to give symbols their values. `build` makes a case, whose attributes they are.

    In a simulated route the values have a first axis of replicates, and the two sides of an
    equation must agree on average.
    """

    words: str
    build: Callable[..., object]
    settings: Sequence[Mapping[str, Any]]
    simulated: bool = False
    # The residual is relative to the true value, or to this if it is larger. Densities need 0.
    floor: float = 1.0
    built: dict[int, object] = field(default_factory=dict)

    def scopes(self, entry: Entry, domain: Domain, definitions: Any) -> Iterator[Scope]:
        """Each case within the domain, at the entry's own indices and at the domain's edges."""
        for i, setting in enumerate(self.settings):
            if not np.all(
                domain.holds(Scope({x: setting[x] for x in domain.whole if x in setting}))
            ):
                continue
            if i not in self.built:
                self.built[i] = self.build(**setting)
            case = self.built[i]
            named: list[Any] = entry.get("at", [{}])
            given = {name: getattr(case, name) for name in domain.whole if hasattr(case, name)}
            edges = [named[0] | edge for edge in domain.edges(given)]
            for indices in named + [edge for edge in edges if edge not in named]:
                if np.all(domain.holds(scope := Scope.of(case, indices, definitions))):
                    yield scope


class RouteResult(TypedDict):
    words: str
    simulated: bool
    printed: float | None
    corrected: float | None


class Checked(TypedDict, total=False):
    """An equation's row of the ledger, and what the book shows beside it."""

    verdict: str
    check: str
    residual: float
    printed_latex: str
    corrected_latex: str
    ours_latex: str
    about: str
    in_words: bool
    read: str
    no_value: str
    typeset_apart: bool
    symbols: list[str]
    routes: list[RouteResult]
    corrections: list[Correction]
    example: Counterexample
    simulated: bool
    proof: dict[str, Any]
    difference_latex: str
    vanishes: str
    domain: str
    domain_in_words: str
    restates: str


class Audit:
    """Tests a paper's `formulas` by its `routes`, and adds the outcomes of its `proofs`."""

    def __init__(
        self,
        formulas: Formulas,
        routes: Mapping[str, Route],
        proofs: Mapping[str, Any] | None = None,
    ) -> None:
        self.formulas = formulas
        self.routes = routes
        self.proofs = proofs or {}

    def record(self) -> dict[str, Any]:
        rows = {label: self.check(label) for label in self.formulas.entries}
        notation = {}
        for name, (parameters, _, meaning) in self.formulas.notation.items():
            call = f"{name}({', '.join(parameters)})" if parameters else name
            with self.formulas.reading(next(iter(rows))):
                (line,) = self.formulas.parse([f"{call} = 0"])
            shown = typeset(
                [line._replace(sides=line.sides[:1], relations=())], self.formulas.notation
            )
            notation[name] = {"latex": shown, "meaning": meaning}
        return {"equations": rows, "notation": notation}

    def check(self, label: str) -> Checked:
        with self.formulas.reading(label) as entry:
            if not set(entry.get("uses", [])) <= self.formulas.entries.keys() - {label}:
                raise FormulaError("`uses` must name other equations of the paper")
            row = self._shown(label, entry) | self._judged(label, entry)
            # With no correction, a failing equation has no true form to prove.
            provable = label in self.proofs and "domain" in entry
            if provable and (row["verdict"] != "fails" or row["corrections"]):
                if "error" in self.proofs[label]:
                    raise DataError(self.proofs[label]["error"])
                row |= self.proofs[label]
            elif "difference" in entry and label not in self.proofs:
                raise FormulaError("a `difference` needs a proof")
            return row

    def _judged(self, label: str, entry: Entry) -> Checked:
        ours = self.formulas.parse(listed(entry.get("ours", [])))
        worst = self.residuals(entry, ours, corrected) if ours else []
        if ours and not self.holds(entry, worst):
            raise FormulaError(f"our reconstruction fails, by {max(worst):.3g}")
        if entry.get("definition"):
            return {"verdict": "definition", "check": entry["about"]}
        if "printed" in entry:
            return self._tested(label, entry)
        if not ours:
            return {"verdict": "illegible", "check": f"Lost from the scan. {entry['about']}"}
        if entry.get("own"):
            check = f"Not in the paper. Against {self._words(entry)}"
            return {"verdict": "own", "check": check, "residual": max(worst)}
        check = f"Lost from the scan. Our reconstruction, against {self._words(entry)}"
        return {"verdict": "illegible", "check": check, "residual": max(worst)}

    def residuals(self, entry: Entry, lines: list[Line], chosen: Choice) -> list[float]:
        """For each of the entry's routes, the worst over its cases and the entry's indices."""
        definitions = self.formulas.definitions(*entry.get("uses", []), chosen=chosen)
        domain = Domain(self.formulas, entry)
        worst, exact = [], list[tuple[Route, list[Comparison]]]()
        for route in self._routes(entry):
            measure = _in_standard_errors if route.simulated else partial(_relative, route.floor)
            with np.errstate(all="ignore"):
                found = [
                    comparison
                    for scope in route.scopes(entry, domain, definitions)
                    for comparison in _comparisons(lines, scope)
                ]
                if not found:
                    raise FormulaError(f"no case lies within its domain, by {route.words}")
                worst.append(float(np.max([measure(*comparison) for comparison in found])))
                exact += [] if route.simulated else [(route, found)]
                _require_one_truth(exact)
        return worst

    def holds(self, entry: Entry, residuals: list[float]) -> bool:
        held = {
            residual <= (STANDARD_ERRORS if route.simulated else TOLERANCE)
            for route, residual in zip(self._routes(entry), residuals, strict=True)
        }
        if len(held) > 1:
            raise FormulaError(f"its routes disagree, with residuals {residuals}")
        return held.pop()

    def _routes(self, entry: Entry) -> list[Route]:
        names = entry.get("against", [])
        if not names or not set(names) <= self.routes.keys():
            raise FormulaError(f"`against` must name routes from {', '.join(self.routes)}")
        return [self.routes[name] for name in names]

    def _words(self, entry: Entry) -> str:
        return ", and against ".join(route.words for route in self._routes(entry))

    def _variant(self, label: str, chosen: Choice, others: Choice) -> list[float]:
        """Residuals with some of its own corrections, and `others` in the lines that it uses."""
        lines = self.formulas.parse(self.formulas.texts(label, chosen))
        return self.residuals(self.formulas.entries[label], lines, others)

    def _tested(self, label: str, entry: Entry) -> Checked:
        row: Checked = {"check": f"Against {self._words(entry)}", "verdict": "fails"}
        before: Sequence[float | None] = [None] * len(self._routes(entry))
        try:
            before = found = self._variant(label, as_printed, as_printed)
        except UnboundError:
            if "no_value" not in entry:
                raise
            row["check"] = f"As printed it has no value. Corrected, against {self._words(entry)}"
        else:
            if "no_value" in entry or not np.isfinite(found).all():
                raise FormulaError(f"it must have a value exactly if `no_value` is absent: {found}")
            row["residual"] = max(found)
            row["verdict"] = "holds" if self.holds(entry, found) else "fails"
        after: Sequence[float | None] = [None] * len(before)
        if corrections := entry.get("corrections"):
            after = found = self._corrected(label, entry)
            changes = " and ".join(f"{c['right']} for {c['printed']}" for c in corrections)
            row["check"] += f". Holds with {changes}"
            if "example" in entry:
                example = entry["example"]
                route = self.routes[example.get("route", entry["against"][0])]
                case = route.build(**example["case"])
                row["example"] = counterexample(self.formulas, label, case)
        row["routes"] = [
            {"words": route.words, "simulated": route.simulated, "printed": a, "corrected": b}
            for route, a, b in zip(self._routes(entry), before, after, strict=True)
        ]
        return row

    def _corrected(self, label: str, entry: Entry) -> list[float]:
        """The corrections must together suffice, and each must be necessary."""
        after = self._variant(label, corrected, corrected)
        if not self.holds(entry, after):
            raise FormulaError(
                f"its corrections do not make it hold: it is off by {max(after):.3g}"
            )
        for spared in entry["corrections"]:
            try:
                found = self._variant(label, partial(operator.is_not, spared), corrected)
            except UnboundError:
                continue
            if self.holds(entry, found):
                raise FormulaError(f"it holds without the correction of {spared['printed']!r}")
        return after

    def _shown(self, label: str, entry: Entry) -> Checked:
        formulas = self.formulas
        row: Checked = {"about": entry["about"], "corrections": entry.get("corrections", [])}
        row |= {"read": entry.get("read", ""), "no_value": entry.get("no_value", "")}
        printed = formulas.parse(formulas.texts(label))
        if row["corrections"]:
            right = formulas.parse(formulas.texts(label, corrected))
            pairs = [mark_changes(*pair) for pair in zip(printed, right, strict=True)]
            printed = [old for old, _ in pairs]
            row["corrected_latex"] = typeset([new for _, new in pairs], formulas.notation)
        row["printed_latex"] = entry.get("latex") or typeset(printed, formulas.notation)
        row["simulated"] = "against" in entry and all(r.simulated for r in self._routes(entry))
        row["typeset_apart"] = "latex" in entry
        domain = Domain(formulas, entry)
        row["domain"], row["domain_in_words"] = str(domain), domain.in_words_and_latex(formulas)
        row["restates"] = entry.get("restates", "")
        row["in_words"] = entry.get("in_words", False)
        row["ours_latex"] = typeset(
            formulas.parse(listed(entry.get("ours", []))), formulas.notation
        )
        lines = formulas.lines(label) + formulas.lines(label, corrected)
        shown = [side for line in lines for side in line.sides]
        if "difference" in entry:
            shown.append(parse(entry["difference"]["is"], formulas.arities))
        used = {getattr(node, "name", "") for side in shown for node in walk(side)}
        row["symbols"] = [name for name in formulas.notation if name in used]
        return row


def _comparisons(lines: list[Line], scope: Scope) -> Iterator[Comparison]:
    for sides, relations in lines:
        values = [scope.value(compiled(side)) for side in sides]
        for (left, right), relation in zip(pairwise(values), relations, strict=True):
            yield left, relation, right


def _require_one_truth(results: list[tuple[Route, list[Comparison]]]) -> None:
    """Routes that share their cases must agree on each side's value, and not only on a verdict."""
    for (one, found), (other, again) in combinations(results, 2):
        for first, second in (
            zip(found, again, strict=True) if one.settings == other.settings else ()
        ):
            if any(_relative(one.floor, first[i], "=", second[i]) > TOLERANCE for i in (0, 2)):
                raise FormulaError(
                    f"its routes disagree: the sides are {first[0]} and {first[2]} by {one.words}, "
                    f"but {second[0]} and {second[2]} by {other.words}"
                )


def _relative(floor: float, left: Any, relation: str, right: Any) -> float:
    """The largest gap, relative to the left side's largest value or to `floor`."""
    if relation == "~":
        raise FormulaError("only a simulation can test a distribution")
    gap = np.asarray(left, float) - np.asarray(right, float)
    gap = gap / max(floor, np.abs(np.asarray(left, float)).max())
    if relation != "=":
        gap = gap if "<" in relation else -gap
        # No tolerance can excuse a tie in a strict inequality.
        gap = np.maximum(gap, 0) if "=" in relation else np.where(gap < 0, 0, 1 + gap)
    return float(np.abs(gap).max())


def _in_standard_errors(left: Any, relation: str, right: Any) -> float:
    if relation not in ("=", "~"):
        raise FormulaError("a simulation cannot test an inequality")
    if relation == "~":  # the right side is a distribution function
        gaps = (right(left)[:, None] <= LEVELS) - LEVELS
        spread = np.sqrt(LEVELS * (1 - LEVELS))
    else:
        gaps = np.asarray(left, float) - right
        spread = gaps.std(axis=0, ddof=1)
    return float(np.abs(gaps.mean(axis=0) / spread).max() * np.sqrt(len(gaps)))
