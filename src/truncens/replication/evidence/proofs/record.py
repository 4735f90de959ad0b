"""Tries every proof of a paper, for the job that writes results/<paper>/proofs.json."""

from typing import Any

from truncens.replication.errors import DataError
from truncens.replication.evidence.formula_text import Line, parse
from truncens.replication.evidence.formulas import Formulas, corrected
from truncens.replication.evidence.proofs.prover import Proofs, prove, prove_difference
from truncens.replication.evidence.typesetting import typeset


def prove_all(formulas: Formulas, proofs: Proofs) -> dict[str, dict[str, Any]]:
    """For each equation that has models, its proof, or the `error` that stopped it.

    An error does not stop this job, because an equation that is false and has no correction has
    nothing to prove. The audit, which knows the verdict, raises the errors that matter.
    """
    outcomes: dict[str, dict[str, Any]] = {}
    for label, entry in formulas.entries.items():
        if label not in proofs:
            continue
        try:
            outcomes[label] = _proved(formulas, label, proofs) if "domain" in entry else {}
        except DataError as error:
            outcomes[label] = {"error": str(error)}
    return outcomes


def _proved(formulas: Formulas, label: str, proofs: Proofs) -> dict[str, Any]:
    with formulas.reading(label) as entry:
        lines = formulas.lines(label, corrected)
        outcome: dict[str, Any] = {"proof": prove(formulas, label, proofs[label], lines)}
        if "difference" in entry:
            prove_difference(formulas, label, proofs[label])
            difference = Line((parse(entry["difference"]["is"], formulas.arities),), ())
            outcome["difference_latex"] = typeset([difference], formulas.notation)
            outcome["vanishes"] = entry["difference"]["vanishes"]
        return outcome
