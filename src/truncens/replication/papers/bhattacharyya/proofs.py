"""Proves Bhattacharyya, Rao and Kapoor's equations, for all parameters and every sample.

This module says in which model each equation is proved. The models are in `models`.
"""

from itertools import product

from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.evidence.proofs.prover import Proofs
from truncens.replication.evidence.proofs.record import ProofOutcome, prove_all
from truncens.replication.papers.bhattacharyya.models.likelihood import Density, Trainees
from truncens.replication.papers.bhattacharyya.models.maximum import Estimates, Maximum
from truncens.replication.papers.bhattacharyya.models.rules import Curvature, MarkInEach, MarkOnSum
from truncens.replication.papers.bhattacharyya.names import RESTRICTED_NAMES, UNRESTRICTED_NAMES


def proofs(_: Formulas) -> Proofs:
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
        Curvature(): _labels_of_second_derivatives(),
    }
    return {label: [model] for model, labels in labels_by_model.items() for label in labels}


def _labels_of_second_derivatives() -> list[str]:
    """Return every label such as "∂²L/∂m1∂σ2". The paper uses one order for each pair."""
    names = [name.replace("sigma", "σ").replace("rho", "ρ") for name in RESTRICTED_NAMES]
    return [
        f"∂²L/∂{first}²" if first == second else f"∂²L/∂{first}∂{second}"
        for first, second in product(names, repeat=2)
    ]


def run(equations: Entries, symbols: Symbols) -> dict[str, dict[str, ProofOutcome]]:
    """Return the outcome of each proof."""
    formulas = Formulas("bhattacharyya", equations, symbols)
    return {"record": prove_all(formulas, proofs(formulas))}
