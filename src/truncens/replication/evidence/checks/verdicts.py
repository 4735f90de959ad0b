"""Decides, from its residuals, whether an equation holds.

A verdict against a paper is an accusation, so anything doubtful stops the run and gives no verdict.
All the routes of an equation must agree. If it has corrections, they must together make it hold,
and each of them must be needed.
"""

from collections.abc import Mapping
from typing import TypedDict

import numpy as np

from truncens.replication.evidence.checks.counterexample import Counterexample, counterexample
from truncens.replication.evidence.checks.residuals import (
    RouteValues,
    is_negligible,
    require_same_values,
    side_values,
    worst_residual,
)
from truncens.replication.evidence.checks.routes import Route
from truncens.replication.evidence.domain import Domain
from truncens.replication.evidence.errors import FormulaError, UnboundError
from truncens.replication.evidence.formulas import (
    Correction,
    CorrectionChoice,
    Entry,
    Formulas,
    as_printed,
    corrected,
)
from truncens.replication.evidence.language.trees import Line


class RouteResult(TypedDict):
    """The worst residual of each form by one route, or None if that form has none."""

    words: str  # the route's description
    simulated: bool
    printed: float | None
    corrected: float | None


class Verdict(TypedDict, total=False):
    """What the numerical check finds about one equation."""

    verdict: str  # holds, fails, definition, illegible or own
    check: str  # what was done, in words
    residual: float  # the worst of the printed form, or of ours if nothing is printed
    routes: list[RouteResult]
    example: Counterexample


class NumericalCheck:
    """Tests a paper's `formulas` by its `routes`, which the entries name under `against`."""

    def __init__(self, formulas: Formulas, routes: Mapping[str, Route]) -> None:
        self.formulas = formulas
        self.routes = routes

    def verdict(self, label: str) -> Verdict:
        """Return the verdict on one equation, with the evidence for it."""
        entry = self.formulas.entries[label]
        our_residual = self._require_our_lines_to_hold(label)
        if entry.get("definition"):
            return {"verdict": "definition", "check": entry["about"]}
        if "printed" in entry:
            return self._verdict_on_printed(label)
        if our_residual is None:
            return {"verdict": "illegible", "check": f"Lost from the scan. {entry['about']}"}
        if entry.get("own"):
            check = f"Not in the paper. Against {self._describe_routes(entry)}"
            return {"verdict": "own", "check": check, "residual": our_residual}
        check = f"Lost from the scan. Our reconstruction, against {self._describe_routes(entry)}"
        return {"verdict": "illegible", "check": check, "residual": our_residual}

    def routes_of(self, entry: Entry) -> list[Route]:
        """Return the routes against which an entry is to be tested."""
        names = entry.get("against", [])
        if not names or not all(name in self.routes for name in names):
            raise FormulaError(f"`against` must name routes from {', '.join(self.routes)}")
        return [self.routes[name] for name in names]

    def residuals(
        self, entry: Entry, lines: list[Line], chosen_in_uses: CorrectionChoice
    ) -> list[float]:
        """Return the worst residual of some lines by each of the entry's routes.

        `chosen_in_uses` picks the form of the other equations whose definitions the entry uses.
        """
        definitions = self.formulas.definitions(*entry.get("uses", []), chosen=chosen_in_uses)
        domain = Domain(self.formulas, entry)
        residuals = []
        earlier_routes: list[RouteValues] = []
        with np.errstate(all="ignore"):  # a value that is not finite shows in the residual
            for route in self.routes_of(entry):
                scopes = route.scopes(entry, domain, definitions)
                values = RouteValues(route, list(side_values(lines, scopes)))
                if not values.sides:
                    raise FormulaError(f"no case lies within its domain, by {route.description}")
                residuals.append(worst_residual(values))
                for earlier in earlier_routes:
                    require_same_values(earlier, values)
                earlier_routes.append(values)
        return residuals

    def holds(self, entry: Entry, residuals: list[float]) -> bool:
        """Return whether the residuals are negligible. The entry's routes must agree on that."""
        answers = [
            is_negligible(residual, route)
            for route, residual in zip(self.routes_of(entry), residuals, strict=True)
        ]
        if any(answers) and not all(answers):
            raise FormulaError(f"its routes disagree, with residuals {residuals}")
        return all(answers)

    def _describe_routes(self, entry: Entry) -> str:
        return ", and against ".join(route.description for route in self.routes_of(entry))

    def _require_our_lines_to_hold(self, label: str) -> float | None:
        """Return the worst residual of the lines that we supply, or None if there are none."""
        entry = self.formulas.entries[label]
        lines = self.formulas.parse(self.formulas.our_texts(label))
        if not lines:
            return None
        residuals = self.residuals(entry, lines, corrected)
        if not self.holds(entry, residuals):
            raise FormulaError(f"our reconstruction fails, by {max(residuals):.3g}")
        return max(residuals)

    def _verdict_on_printed(self, label: str) -> Verdict:
        """Return the verdict on an equation that the paper prints, and test its corrections."""
        entry = self.formulas.entries[label]
        against = self._describe_routes(entry)

        result: Verdict
        before = self._printed_residuals(label)
        if before is None:
            check = f"As printed it has no value. Corrected, against {against}"
            result = {"check": check, "verdict": "fails"}
        else:
            verdict = "holds" if self.holds(entry, before) else "fails"
            result = {"check": f"Against {against}", "verdict": verdict, "residual": max(before)}

        after = None
        corrections = entry.get("corrections")
        if corrections:
            after = self._require_corrections_to_suffice(label)
            for correction in corrections:
                self._require_correction_to_be_needed(label, correction)
            changes = [f"{change['right']} for {change['printed']}" for change in corrections]
            result["check"] += f". Holds with {' and '.join(changes)}"
            if "example" in entry:
                result["example"] = self._counterexample(label)

        result["routes"] = [
            RouteResult(
                words=route.description,
                simulated=route.simulated,
                printed=None if before is None else before[i],
                corrected=None if after is None else after[i],
            )
            for i, route in enumerate(self.routes_of(entry))
        ]
        return result

    def _residuals_of_form(
        self, label: str, chosen: CorrectionChoice, chosen_in_uses: CorrectionChoice
    ) -> list[float]:
        """Return the residuals of the paper's lines, with the chosen corrections applied."""
        lines = self.formulas.parse(self.formulas.texts(label, chosen))
        return self.residuals(self.formulas.entries[label], lines, chosen_in_uses)

    def _printed_residuals(self, label: str) -> list[float] | None:
        """Return the residuals of the printed form, or None if it has no value.

        The entry must say beforehand that it has none. Otherwise a symbol that we had forgotten to
        supply would count against the paper.
        """
        should_have_value = "no_value" not in self.formulas.entries[label]
        try:
            residuals = self._residuals_of_form(label, as_printed, chosen_in_uses=as_printed)
        except UnboundError:
            if should_have_value:
                raise
            return None
        if not (should_have_value and np.isfinite(residuals).all()):
            raise FormulaError(f"it must have a value exactly if `no_value` is absent: {residuals}")
        return residuals

    def _require_corrections_to_suffice(self, label: str) -> list[float]:
        """Return the residuals of the fully corrected form, which must hold."""
        residuals = self._residuals_of_form(label, corrected, chosen_in_uses=corrected)
        if not self.holds(self.formulas.entries[label], residuals):
            raise FormulaError(
                f"its corrections do not make it hold: it is off by {max(residuals):.3g}"
            )
        return residuals

    def _require_correction_to_be_needed(self, label: str, omitted: Correction) -> None:
        """Refuse a correction if the equation holds with only the others."""

        def the_others(correction: Correction) -> bool:
            return correction is not omitted

        try:
            residuals = self._residuals_of_form(label, the_others, chosen_in_uses=corrected)
        except UnboundError:  # without this correction it has no value at all
            return
        if self.holds(self.formulas.entries[label], residuals):
            raise FormulaError(f"it holds without the correction of {omitted['printed']!r}")

    def _counterexample(self, label: str) -> Counterexample:
        """Return the entry's counterexample, by the route that it names or else by its first."""
        entry = self.formulas.entries[label]
        example = entry["example"]
        route = self.routes[example.get("route", entry["against"][0])]
        return counterexample(self.formulas, label, route.build(**example["case"]))
