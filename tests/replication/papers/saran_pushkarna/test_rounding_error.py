"""The study of rounding error: its true values, and its rule for the recurrences."""

import math

import mpmath
import numpy as np
import pytest
from replication.papers.transcriptions import formulas_of

from truncens.replication.papers.saran_pushkarna.notation import many_digits
from truncens.replication.papers.saran_pushkarna.procedure import Algorithm
from truncens.replication.papers.saran_pushkarna.recurrences import Recurrences
from truncens.replication.papers.saran_pushkarna.stability import MeansInManyDigits
from truncens.replication.papers.saran_pushkarna.true_moments import TrueMoments

FORMULAS = formulas_of("saran_pushkarna")
HALVED = {"lam": 1, "nu": 1, "q": 0.001, "p": 0.5}


def first_failure(shape, means, power):
    truth = TrueMoments(shape)
    recurrences = Recurrences(FORMULAS, [shape], lambda n: means(n)[:, None])
    for n in range(1, 300):
        error = np.abs(recurrences.moments(n, power)[:, 0] - truth.moments(n, power)).max()
        if error > truth.moments(n, power)[-1]:
            return n
    return None


@pytest.mark.parametrize("shape", [HALVED, {"lam": 2, "nu": 0.1, "q": 0.001, "p": 0.999}])
@pytest.mark.parametrize("power", [1, 2, 3, 4])
def test_the_true_moments_are_the_papers_in_many_digits(shape, power):
    algorithm = Algorithm(FORMULAS, many_digits(80), shape, upper_tails=True)
    exact = [float(algorithm.mu(r, 20, power)) for r in range(1, 21)]
    assert TrueMoments(shape).moments(20, power) == pytest.approx(exact, rel=1e-14, abs=0)


@pytest.mark.parametrize("rank", [1, 150])
def test_the_true_moments_of_a_large_sample_against_mpmath(rank):
    def integrand(u):
        x = mpmath.sqrt(1 - 2 * mpmath.log(1 - 0.001 - u * 0.499)) - 1
        return x**4 * u ** (rank - 1) * (1 - u) ** (300 - rank) / mpmath.beta(rank, 301 - rank)

    exact = float(mpmath.quad(integrand, mpmath.linspace(0, 1, 21)))
    assert TrueMoments(HALVED).moments(300, 4)[rank - 1] == pytest.approx(exact, rel=1e-11, abs=0)


def test_the_recurrences_are_right_in_a_small_sample_for_each_distribution():
    shapes = [HALVED, {"lam": 0.5, "nu": 2, "q": 0.1, "p": 0.9}]
    truths = [TrueMoments(shape) for shape in shapes]

    def true_moments(n, power=1):
        return np.column_stack([truth.moments(n, power) for truth in truths])

    recurrences = Recurrences(FORMULAS, shapes, true_moments)
    assert recurrences.moments(5, 4) == pytest.approx(true_moments(5, 4), abs=1e-10)


def test_the_recurrences_fail_even_from_correctly_rounded_means():
    means = MeansInManyDigits(FORMULAS, HALVED, digits=80).means
    assert first_failure(HALVED, means, power=2) < 45


@pytest.mark.parametrize("p", [0.9, 0.8, 0.7, 0.4])
def test_the_rule_predicts_the_failure_beyond_the_sizes_that_the_workflow_tries(p):
    shape = {"lam": 1, "nu": 1, "q": 0.1, "p": p}
    truth = TrueMoments(shape)
    predicted = 16 / math.log10(1 + 2 * (1 - p) / (p - 0.1))
    found = first_failure(shape, lambda n: truth.moments(n, 1), power=2)
    assert found == pytest.approx(predicted, rel=0.2)
