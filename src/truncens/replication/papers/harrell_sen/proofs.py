"""Proves Harrell and Sen's equations, for every n, k and set of parameters.

This module says in which model each equation is proved. The models are in `models`.
"""

from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.evidence.proofs.prover import Proofs
from truncens.replication.evidence.proofs.record import ProofOutcome, prove_all
from truncens.replication.papers.harrell_sen.guard_cases import cases
from truncens.replication.papers.harrell_sen.models.concomitants import Concomitants, Densities
from truncens.replication.papers.harrell_sen.models.information import (
    AnyPower,
    BelowLast,
    Information,
)
from truncens.replication.papers.harrell_sen.models.likelihood import (
    Complete,
    Independent,
    Modified,
    SampleMoments,
    Scores,
)
from truncens.replication.papers.harrell_sen.models.regression import QuadraticForms, Regression


def proofs(_: Formulas) -> Proofs:
    """Return the models in which to prove each equation, by its label."""
    entries_of_information = [f"4.{number}" for number in range(6, 21)]
    labels_by_model = {
        Densities(): ["2.1"],
        Concomitants(): ["2.2", "2.4", "3.4", "3.5", "3.6"],
        Scores(): ["4.3"],
        Information(): [*entries_of_information, "bounds for Y free of ρ"],
        AnyPower(): ["4.22"],
        BelowLast(): ["4.23", "4.24", "footnote, EU*", "coefficient of Saw"],
        Modified(): ["5.2", "5.3", "5.4", "5.5", "5.7", "5.8", "5.9", "6.2"],
        Complete(): ["limit of no censoring"],
        Independent(): ["6.1"],
        SampleMoments(method="substitution"): ["6.3"],
        QuadraticForms(): ["6.8", "steps of the proof"],
        Regression(): ["5.10", "5.11", "5.12", "6.13", "6.14", "6.15", "moments of the covariance"],
    }
    return {label: [model] for model, labels in labels_by_model.items() for label in labels}


def run(equations: Entries, symbols: Symbols) -> dict[str, dict[str, ProofOutcome]]:
    """Return the outcome of each proof."""
    formulas = Formulas("harrell_sen", equations, symbols)
    models = proofs(formulas)
    return {"record": prove_all(formulas, models, cases(list(models)))}
