"""Tries every proof of a paper, for the job that writes results/<paper>/proofs.json."""

import warnings
from collections.abc import Sequence
from typing import TypedDict

from truncens.replication.errors import DataError
from truncens.replication.evidence.formulas import Formulas, corrected
from truncens.replication.evidence.guard.evaluation import Case, Cases, Guarded, guard
from truncens.replication.evidence.proofs.models import Model
from truncens.replication.evidence.proofs.prover import Proofs, Proved, prove, prove_difference
from truncens.replication.evidence.typesetting.latex import typeset_expression


class ProofOutcome(TypedDict, total=False):
    """A `proof`, or the `error` that stopped it. An equation with no domain has neither."""

    proof: Proved
    guard: Guarded  # absent if the guard has no case in which to evaluate the equation
    difference_latex: str  # the printed right side minus the corrected one, if that is stated
    vanishes: str  # when that difference is zero, in words
    error: str


def prove_all(
    formulas: Formulas, proofs: Proofs, cases: Cases | None = None
) -> dict[str, ProofOutcome]:
    """Return the outcome of the proof of each equation that has models, by its label.

    Each proved equation is then evaluated by the guard, if it is among the `cases`.

    An error does not stop this job, because an equation that is false and has no correction has
    nothing to prove. The audit, which knows the verdict, raises the errors that matter.
    """
    cases = cases or {}
    _warn_of_unknown_labels(formulas, {*proofs, *cases})
    outcomes: dict[str, ProofOutcome] = {}
    for label in formulas.entries:
        if label not in proofs:
            continue
        try:
            outcomes[label] = _prove_one(formulas, label, proofs[label], cases.get(label))
        except DataError as error:
            outcomes[label] = {"error": str(error)}
    return outcomes


def _warn_of_unknown_labels(formulas: Formulas, labels: set[str]) -> None:
    """Warn of a label that no equation has, since a typo would otherwise lose a proof unnoticed.

    It is no error, because a file of equations from an earlier release lacks those added since.
    """
    unknown = sorted(labels - set(formulas.entries))
    if unknown:
        message = f"data/equations/{formulas.paper}.yaml has no {unknown} to prove"
        warnings.warn(message, stacklevel=3)


def _prove_one(
    formulas: Formulas, label: str, models: Sequence[Model], case: type[Case] | None
) -> ProofOutcome:
    """Return the proof of an equation's corrected form, and of any difference that it states."""
    with formulas.reporting_faults(label) as entry:
        if "domain" not in entry:
            return {}
        lines = formulas.lines(label, corrected)
        outcome: ProofOutcome = {"proof": prove(formulas, label, models, lines)}
        if case is not None:
            outcome["guard"] = guard(formulas, label, case, lines)
        if "difference" in entry:
            prove_difference(formulas, label, models)
            difference = formulas.parse_expression(entry["difference"]["is"])
            outcome["difference_latex"] = typeset_expression(difference, formulas.notation)
            outcome["vanishes"] = entry["difference"]["vanishes"]
        return outcome
