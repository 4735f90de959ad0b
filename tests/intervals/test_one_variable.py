"""Profile limits of one variable, against a dense grid over a separately written likelihood."""

import numpy as np
import pytest
from project import ROOT
from pytest import approx
from scipy import special

from truncens import DataWarning, NoEstimateError, Summary, fit_censored, fit_truncated

INF, CUTOFF = np.inf, special.ndtri(0.975) ** 2
ASKED = {"method": "profile"}


def log_mass(a, b):
    a, b = np.where(a > 0, -b, a), np.where(a > 0, -a, b)
    return special.log_ndtr(b) + np.log(-np.expm1(special.log_ndtr(a) - special.log_ndtr(b)))


@np.errstate(all="ignore")
def log_likelihood(rows, mu, sigma):
    low, high, start, stop = ((np.array(end)[..., None] - mu) / sigma for end in rows)
    own = np.where(low == high, -low * low / 2 - np.log(sigma), log_mass(low, high))
    return np.nan_to_num((own - log_mass(start, stop)).sum(axis=0), nan=-INF)


def deviance(fit, rows, curve):
    """`curve` gives mu and sigma at each point of a grid, which closes in on the best."""
    grid = np.linspace(-9, 9, 721)
    for _ in range(3):
        values = log_likelihood(rows, *curve(grid))
        grid = grid[values.argmax()] + (grid[1] - grid[0]) * np.linspace(-1, 1, 41)
    return 2 * (log_likelihood(rows, *fit.estimates.values())[0] - values.max())


def quantities(fit):
    """For each: its estimate, its ends, its scale, and the curve on which it has a given value."""
    (mu, sigma), ends = fit.estimates.values(), fit.confidence_intervals(**ASKED)

    def location(z):
        return lambda v: lambda t: (v - z * sigma * np.exp(t), sigma * np.exp(t))

    def spread(v):
        return lambda t: (mu + np.sinh(t) * np.exp(v) * max(np.exp(v) / sigma / 50, 1), np.exp(v))

    def deviate(v):
        return lambda t: (mu + sigma - v * sigma * np.exp(t), sigma * np.exp(t))

    yield mu, ends["mu"], sigma, location(0)
    yield np.log(sigma), np.log(ends["sigma"]), 0.025, spread
    yield *fit.quantile(0.95, **ASKED), sigma, location(special.ndtri(0.95))
    low, high = fit.fraction_below(mu + sigma, **ASKED).interval
    above = fit.fraction_above(mu + sigma, **ASKED).interval
    assert above == approx((1 - high, 1 - low), abs=1e-9)
    if min(low, above[0]) > 0:
        yield 1, (special.ndtri(low), -special.ndtri(above[0])), 1, deviate


def check(fit, rows):
    """Returns the number of infinite ends."""
    infinite = 0
    for estimate, ends, scale, curve in quantities(fit):
        assert ends[0] < estimate < ends[1]
        for end in ends:
            if np.isinf(end):
                far = estimate + np.sign(end) * 300 * scale
                assert deviance(fit, rows, curve(far)) < CUTOFF + 0.05
                infinite += 1
            else:
                assert deviance(fit, rows, curve(end)) == approx(CUTOFF, abs=2e-3)
                for multiple in (1.3, 3):
                    beyond = estimate + multiple * (end - estimate)
                    assert deviance(fit, rows, curve(beyond)) > CUTOFF - 2e-3
    return infinite


def draw(kind, rng):
    n = rng.integers(4, 25)
    start, stop = {"one cut": (-0.5, INF), "two cuts": (-1.5, 1.5), "both": (-1, 2)}.get(
        kind, (-INF, INF)
    )
    x = special.ndtri(rng.uniform(special.ndtr(start), special.ndtr(stop), n))
    low, high = x, x
    if kind in ("censored", "both"):
        limit = rng.choice([-0.3, 0.4, 1.2], n)
        low, high = np.minimum(x, limit), np.where(x > limit, stop, x)
    elif kind == "classes":
        low, high = np.floor(x), np.floor(x) + 1
    elif kind == "one inspection each":
        limit = rng.normal(size=n)
        low, high = np.where(x > limit, limit, -INF), np.where(x > limit, INF, limit)
    rows = np.broadcast_arrays(low, high, start, stop)
    if "cut" in kind:
        return fit_truncated(x, start, stop), rows
    return fit_censored(lower=low, upper=high, truncation=(start, stop)), rows


@pytest.mark.filterwarnings("ignore:a limit for .* is the profile one")
@pytest.mark.parametrize(
    ("kind", "has_infinite_ends"),
    [
        ("censored", False),
        ("classes", False),
        ("one inspection each", True),
        ("one cut", True),
        ("two cuts", True),
        ("both", True),
    ],
)
@pytest.mark.slow
def test_small_samples_against_brute_force(kind, has_infinite_ends):
    rng, infinite = np.random.default_rng(17), []
    while len(infinite) < 8:
        try:
            fit, rows = draw(kind, rng)
        except NoEstimateError:
            continue
        infinite.append(check(fit, rows))
        assert not np.isnan([*fit.confidence_intervals(method="adjusted").values()]).any()
    assert any(infinite) == has_infinite_ends


def test_pooled_rows_keep_their_spread():
    x = np.array([0.3, 0.9, 1.4, 2.2, 2.9, 3.1, 3.8, 4.4, 5, 5])
    high = np.where(x == 5, INF, x)
    check(fit_censored(lower=x, upper=high, truncation=(0, None)), (x, high, 0 * x, INF + x))
    summary = Summary(8, x[:8].mean(), x[:8].std())
    check(fit_censored([5], "right", [2], observed=summary), (x, high, x - INF, INF + x))


def test_an_end_with_no_bound_is_infinite_and_not_a_large_number():
    x = np.loadtxt(ROOT / "examples/simulated_truncated.csv", skiprows=1)
    assert fit_truncated(x, 24.5, 25.5).confidence_intervals(**ASKED)["sigma"][1] == INF


def test_the_higher_of_two_peaks_decides():
    fit = fit_truncated([45, 45, 48, 50, 51, 53, 54, 59], 40, 60)
    assert fit.quantile(0.95, **ASKED).interval == (-INF, INF)


def test_finely_rounded_values_fit_as_exact_ones_do():
    x = np.array([1.0, 1.5, 2.25, 2.5, 3.0, 4.5])
    rounded, exact = fit_censored(lower=x - 0.005, upper=x + 0.005), fit_censored(x)
    assert rounded.estimates == approx(exact.estimates, rel=1e-4)
    assert rounded.covariance == approx(exact.covariance, rel=1e-4, abs=1e-6)


def test_a_warning_points_at_the_line_that_asked():
    fit = fit_censored(["<1", "<1", 2.0])
    with pytest.warns(DataWarning, match="profile limits") as caught:
        fit.fraction_above(1.5, method="adjusted")
        fit.summary(method="adjusted")
    assert {warning.filename for warning in caught} == {__file__}
