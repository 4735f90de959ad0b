"""Profile limits of joint fits, against searches of a separately written likelihood."""

from itertools import combinations

import numpy as np
import pytest
from pytest import approx
from scipy import optimize, special

from truncens import NoEstimateError, fit_concomitant, fit_selected
from truncens.replication.evidence.likelihood_ratio import rejects

Z = special.ndtri(0.975)
NODES, WEIGHTS = np.polynomial.legendre.leggauss(80)


def log_density(x, mean, covariance):
    root = np.linalg.cholesky(covariance)
    white = np.linalg.solve(root, (x - mean).T)
    return -(white * white).sum() / 2 - len(x) * np.log(root.diagonal()).sum()


def log_share(kind, m, v):
    """The log chance of passing. Each mark is at −0.5."""
    if kind == "sum":
        return special.log_ndtr((m[0] + m[1] + 0.5) / np.sqrt(v[:2, :2].sum()))
    if kind == "one cut":
        return special.log_ndtr((m[0] + 0.5) / np.sqrt(v[0, 0]))
    slope = v[0, 1] / v[0, 0]
    spread, sd = np.sqrt(v[1, 1] - slope * v[0, 1]), np.sqrt(v[0, 0])

    first = (-0.5 - m[0]) / sd
    half = (max(first, 0) + 9 - first) / 2
    z = first + half * (1 + NODES)
    terms = special.log_ndtr((m[1] + slope * sd * z + 0.5) / spread) - z * z / 2
    return np.logaddexp.reduce(terms + np.log(half * WEIGHTS))


def working(fit, values):
    kinds = [name.rstrip("123_xy") for name in fit.estimates]
    scales = {"mu": np.array, "sigma": np.log, "rho": np.arctanh}
    with np.errstate(divide="ignore"):
        return np.array([scales[kind](value) for kind, value in zip(kinds, values, strict=True)])


@np.errstate(all="ignore")
def loss(kind, x, theta):
    d = x.shape[1]
    m, v = theta[:d], np.eye(d)
    for (i, j), rho in zip(combinations(range(d), 2), np.tanh(theta[2 * d :]), strict=True):
        v[i, j] = v[j, i] = rho
    v *= np.exp(theta[d : 2 * d, None] + theta[d : 2 * d])
    try:
        total = log_density(x, m, v)
    except np.linalg.LinAlgError:
        return 1e6
    if kind == "concomitant":  # the smallest y, in the second column, of twice as many
        total += len(x) * special.log_ndtr((m[1] - x[:, 1].max()) / np.sqrt(v[1, 1]))
    else:
        total -= len(x) * log_share(kind, m, v)
    return -total if np.isfinite(total) else 1e6


def deviance(kind, x, best, i, value):
    """Follows the ridge from the estimate, in steps."""
    free = before = np.delete(best, i)
    for held in np.linspace(best[i], value, 6)[1:]:

        def at(t, held=held):
            return loss(kind, x, np.insert(t, i, held))

        damped = np.where(np.delete(np.arange(len(best)), i) < 2 * x.shape[1], free, 0)
        found = optimize.minimize(at, min(free, 2 * free - before, damped, key=at))
        before, free = free, found.x
    lowest = found.fun
    if kind == "one cut":  # a second ridge, where the first score's parent is wide
        for rho in (-1.5, 1.5):
            start = np.delete([-10, -5 * rho, 1.3, 0.5, rho], i)
            lowest = min(lowest, optimize.minimize(at, start).fun)
    return 2 * (lowest - loss(kind, x, best))


def draw(kind, size, n, rng):
    covariance = np.array([[1, 0.3, 0.7], [0.3, 1, -0.2], [0.7, -0.2, 1]])[:size, :size]
    while True:
        x = rng.multivariate_normal(np.zeros(size), covariance, 10 * n, method="cholesky")
        if kind == "concomitant":
            x = x[np.argsort(x[: 2 * n, 1])[:n]]
            return fit_concomitant(x[:, 1], x[:, 0], 2 * n), x
        score = {"sum": x[:, 0] + x[:, 1], "one cut": x[:, 0], "two cuts": x[:, :2].min(axis=1)}
        x = x[score[kind] > -0.5][:n]
        marks = {"sum_cut": -0.5} if kind == "sum" else {"cuts": [-0.5] * (1 + ("s" in kind))}
        try:
            return fit_selected(x, **marks), x
        except NoEstimateError:
            continue


@pytest.mark.parametrize(
    ("kind", "size", "n"),
    [("concomitant", 2, 6), ("one cut", 2, 12), ("sum", 3, 40), ("two cuts", 2, 90)],
)
def test_against_brute_force(kind, size, n):
    fit, x = draw(kind, size, n, np.random.default_rng(17))
    best = working(fit, fit.estimates.values())
    intervals = fit.confidence_intervals(method="profile")
    for ends in np.transpose([*intervals.values()]):
        for i, end in enumerate(working(fit, ends)):
            if np.isinf(end):
                assert deviance(kind, x, best, i, best[i] + 2 * np.sign(end)) < Z * Z
            else:
                assert deviance(kind, x, best, i, end) == approx(Z * Z, abs=5e-3)


@pytest.mark.parametrize(("kind", "size"), [("sum", 3), ("two cuts", 2), ("concomitant", 2)])
def test_the_simulations_test_rejects_just_beyond_each_end(kind, size):
    fit, _ = draw(kind, size, 150, np.random.default_rng(2))
    estimates = np.array([*fit.estimates.values()])
    for ends in np.transpose([*fit.confidence_intervals(method="profile").values()]):
        for share in (0.98, 1.02):
            truth = dict(zip(fit.estimates, estimates + share * (ends - estimates), strict=True))
            assert (rejects([fit._profile], fit.covariance[None], truth, Z) == (share > 1)).all()


def test_a_far_lobe_of_the_region_sets_the_end():
    x = np.array([[1.15, 0.74], [1.45, 0], [0.48, 0.42], [2.09, 0], [0.47, -0.64]]) - [0.2, 0]
    fit = fit_selected(x, cuts=-0.5)
    end = fit.confidence_intervals(method="profile")["mu2"][1]
    best = working(fit, fit.estimates.values())
    far = optimize.minimize(lambda t: loss("one cut", x, np.insert(t, 1, end)), [-2, 1, 0, -1])
    assert 2 * (far.fun - loss("one cut", x, best)) == approx(Z * Z, abs=1e-3)
    assert end == approx(0.70, abs=0.01)


@pytest.mark.slow
def test_small_samples_with_two_cuts_all_get_intervals():
    first = [45, 62, 46, 48, 66, 50, 48, 55, 58, 56, 61, 52, 51, 62, 51, 51, 48, 68, 45, 72]
    second = [55, 50, 55, 52, 68, 66, 53, 54, 53, 49, 49, 50, 46, 45, 56, 55, 48, 60, 49, 55]
    rng = np.random.default_rng(17)
    fits = [draw("two cuts", 2, 20, rng)[0] for _ in range(5)]
    for fit in [fit_selected(np.transpose([first, second]), cuts=(45, 45)), *fits]:
        intervals = fit.confidence_intervals(method="profile")
        assert all(low < fit.estimates[name] < high for name, (low, high) in intervals.items())
