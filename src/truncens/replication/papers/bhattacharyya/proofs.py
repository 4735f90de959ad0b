"""Proves Bhattacharyya, Rao and Kapoor's equations, for all parameters and every sample.

This module says in which model each equation is proved. The models are in `models`.
"""

from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.evidence.proofs.prover import Proofs
from truncens.replication.evidence.proofs.record import ProofOutcome, prove_all
from truncens.replication.papers.bhattacharyya.guard_cases import cases
from truncens.replication.papers.bhattacharyya.models.likelihood import Density, Trainees
from truncens.replication.papers.bhattacharyya.models.maximum import Estimates, Maximum
from truncens.replication.papers.bhattacharyya.models.rules import Curvature, MarkInEach, MarkOnSum
from truncens.replication.papers.bhattacharyya.names import RESTRICTED_NAMES, UNRESTRICTED_NAMES


def proofs(formulas: Formulas) -> Proofs:
    """Return the models in which to prove each equation, by its label."""
    unrestricted_maximum = {"maximised_in": UNRESTRICTED_NAMES, "assumes": "(3) to (6) are zero"}
    labels_by_model = {
        Density(): ["1"],
        Trainees(method="substitution"): ["2"],
        Trainees(): ["3", "4", "5", "6"],
        Maximum(maximised_in=("sigma3", "rho13"), assumes="(4) and (5) are zero"): ["7"],
        Maximum(maximised_in=("sigma3", "rho23"), assumes="(4) and (6) are zero"): ["8"],
        Maximum(**unrestricted_maximum): ["9", "10", "11", "12", "13", "14", "15"],
        # Once (3) to (6) are zero, (11) to (15) are the derivatives for the two tests alone.
        Estimates(maximised_in=RESTRICTED_NAMES, dimension=2): ["16"],
        MarkInEach(): ["17"],
        MarkOnSum(): ["18"],
        Estimates(**unrestricted_maximum): ["19"],
        Curvature(): [label for label in formulas.entries if label.startswith("∂²L")],
    }
    return {label: [model] for model, labels in labels_by_model.items() for label in labels}


def run(equations: Entries, symbols: Symbols) -> dict[str, dict[str, ProofOutcome]]:
    """Return the outcome of each proof."""
    formulas = Formulas("bhattacharyya", equations, symbols)
    models = proofs(formulas)
    return {"record": prove_all(formulas, models, cases(list(models)))}
