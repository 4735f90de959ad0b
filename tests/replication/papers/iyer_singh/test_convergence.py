"""Where Iyer and Singh's iteration converges, and the information on which the appendix rests."""

import numpy as np
import pytest
from pytest import approx
from replication.papers.transcriptions import formulas_of
from scipy import special, stats

from truncens.replication.evidence.censored_information import staged_information
from truncens.replication.evidence.formulas import corrected
from truncens.replication.papers.iyer_singh import convergence
from truncens.replication.papers.iyer_singh.procedure import Lookup, Procedure
from truncens.replication.papers.iyer_singh.tables import Designs


def infinite_trial(p_t, p_1, withdrawn):
    return convergence.population_sample(Designs(p_t, p_1, withdrawn))


def test_an_infinite_trial_has_the_moments_of_the_truncated_normal():
    trial = infinite_trial(0.3, 0.3, 0)
    failures = stats.truncnorm(-np.inf, special.ndtri(0.3))
    assert trial.mean == approx(failures.mean())
    assert trial.nu2 == approx(failures.var() + (failures.mean() - trial.end) ** 2)


def test_the_truth_solves_an_infinite_trial_with_withdrawals():
    trial = infinite_trial(0.6, 0.2, 0.3)
    paper = Procedure(formulas_of("iyer_singh"))
    assert paper.cycle(trial, trial.lookups(0, 1)) == approx([0, 1], abs=1e-12)


def test_the_eigenvalue_with_half_failing_is_as_derived_on_paper():
    """The end is then at m, so an error in σ changes no lookup, and one eigenvalue is 0.

    Let A = √(2/π), the hazard at 0. An error ε in m makes η = −ε. By (2.b.7) the next σ is
    1 + Aε/2, and by (2.b.6) the next m is −A + σ(A − A²ε) = −A²ε/2. So λ = −A²/2 = −1/π.
    """
    paper = Procedure(formulas_of("iyer_singh"))
    eigenvalue = convergence.leading_eigenvalue(paper, infinite_trial(0.5, 0.5, 0), 0, 1)
    assert eigenvalue == approx(-1 / np.pi)


@pytest.mark.parametrize("failing", [0.04, 0.1, 0.25, 0.35])
@pytest.mark.parametrize("step", [1, 0.5])
def test_the_iteration_converges_just_where_its_eigenvalue_says(failing, step):
    paper = Procedure(formulas_of("iyer_singh"))
    trial = infinite_trial(failing, failing, 0)
    eigenvalue = convergence.leading_eigenvalue(paper, trial, 0, 1)
    end = convergence.iterate(paper, trial, trial.lookups(0.01, 1), step)
    assert np.allclose(end, [0, 1], atol=1e-3) == (abs(1 - step + step * eigenvalue) < 1)


def test_the_information_in_one_line_equals_the_corrected_long_form():
    stages, end, shares = [-1.2, -0.4, 0.3], 0.9, [0.1, 0.2, 0.05]
    paper = Procedure(formulas_of("iyer_singh"), corrected)
    long_form = paper.information(shares, [Lookup.at(z) for z in (*stages, end)])
    assert staged_information(end, stages, shares)[np.triu_indices(2)] == approx(long_form)
