"""Where Bhattacharyya, Rao and Kapoor's iteration converges."""

from functools import partial

import numpy as np
import pytest
from pytest import approx
from replication.papers.transcriptions import formulas_of

from truncens import Summary, fit_selected
from truncens.replication.papers.bhattacharyya import convergence
from truncens.replication.papers.bhattacharyya.procedure import Procedure

PARENT = np.array([0.3, -0.2, 1.5, 0.8, 0.4])
RULES = [{"sum_cut": 0.5}, {"cuts": [0.0, -0.5]}]


@pytest.mark.parametrize("rule", RULES)
def test_the_library_recovers_a_parent_from_its_moments_among_the_selected(rule):
    sample = Procedure(formulas_of("bhattacharyya")).among_selected(PARENT, rule)
    fit = fit_selected(Summary(1000, sample[:2], sample[2:4], sample[4:]), **rule)
    assert list(fit.estimates.values()) == approx(PARENT, abs=1e-7)


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("version", convergence.VERSIONS.values())
def test_both_lines_for_rho_have_the_same_solution(rule, version):
    paper = Procedure(formulas_of("bhattacharyya"))
    assert version(paper, PARENT, paper.among_selected(PARENT, rule), rule) == approx(PARENT)


@pytest.mark.parametrize(("rho", "passing"), [(0.2, 0.8), (0.5, 0.8), (0.8, 0.2)])
@pytest.mark.parametrize("version", convergence.VERSIONS.values())
def test_a_small_error_grows_just_where_the_jacobian_says(rho, passing, version):
    paper = Procedure(formulas_of("bhattacharyya"))
    truth = np.array([[0, 0, 1, 1, rho]]).T
    rule = {"sum_cut": convergence.mark_for("sum", truth[:, 0], passing)}
    cycle = partial(version, paper, sample=paper.among_selected(truth, rule), rule=rule)
    theta = truth + 1e-7
    with np.errstate(all="ignore"):
        for _ in range(100):
            theta = cycle(theta)
    has_shrunk = np.abs(theta - truth).max() < 1e-6
    assert has_shrunk == (convergence.spectral_radius(cycle, truth)[0] < 1)
