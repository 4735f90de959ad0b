"""Adjusted limits against exact theory, and the simulation's shortcut against the limits."""

import json

import numpy as np
import pytest
import yaml
from project import ROOT
from pytest import approx
from scipy import optimize, stats

from truncens import DataWarning, InputError, Summary, fit_censored, fit_concomitant
from truncens.cli import main
from truncens.intervals.adjusted import Adjustment
from truncens.likelihood.designs import Design
from truncens.replication.calibration.coverage import of_one_variable
from truncens.replication.calibration.one_variable import ONE_SIDED_Z, QUANTITIES, misses, simulate

ASKED = {"level": 0.9, "method": "adjusted"}
DESIGNS = yaml.safe_load((ROOT / "data/inputs/coverage/inputs.yaml").read_bytes())["one_sided"]


@pytest.mark.parametrize("n", [6, 10, 30, 500])
def test_a_complete_sample_against_t_chi_square_and_noncentral_t(n):
    x = np.random.default_rng(n).normal(5, 2, n)
    fit, mean, sd, tail = fit_censored(x), x.mean(), x.std(ddof=1), np.array([0.05, 0.95])
    ours = fit.confidence_intervals(**ASKED)
    exact = mean + sd / np.sqrt(n) * stats.t.ppf(tail, n - 1)
    assert ours["mu"] == approx(exact, abs=0.02 * np.ptp(exact))
    # The others are judged by their exact chance of missing.
    squares = (n - 1) * (sd / np.array(ours["sigma"])) ** 2
    assert stats.chi2.sf(squares, n - 1) == approx(tail, abs=0.005)
    factors = (np.array(fit.quantile(0.95, **ASKED).interval) - mean) / sd * np.sqrt(n)
    assert stats.nct.cdf(factors, n - 1, stats.norm.ppf(0.95) * np.sqrt(n)) == approx(
        tail, abs=0.005
    )
    shares = np.array(fit.fraction_above(7, **ASKED).interval)
    observed = (7 - mean) / sd * np.sqrt(n)
    assert stats.nct.cdf(observed, n - 1, stats.norm.isf(shares) * np.sqrt(n)) == approx(
        tail, abs=0.005
    )


def test_a_limit_close_to_the_estimate_moves_smoothly():
    fit = fit_censored([1, 2, 3, 4.5, 5, 6, 6], ["observed"] * 6 + ["right"])
    levels = np.linspace(0.51, 0.75, 25)
    ends = [fit.confidence_intervals(level, "adjusted", "lower")["sigma"][0] for level in levels]
    assert ends[0] > fit.estimates["sigma"] > ends[-1]
    assert np.diff(ends) == approx(np.diff(ends).mean(), rel=0.25)


@pytest.mark.parametrize("method", ["wald", "profile", "adjusted"])
def test_a_fraction_and_its_quantile_are_one_statement(method):
    fit = fit_censored(["<0.5"] * 3 + [0.8, 1.1, 1.6, 2.3, 0.9], log=True)
    estimate, (_, limit) = fit.quantile(0.9, method=method, side="upper")
    assert fit.fraction_above(estimate).estimate == approx(0.1)
    ends = fit.fraction_above(limit, method=method, side="upper").interval
    if method == "wald":
        mu, sigma = fit.estimates.values()

        def z(theta):
            return (np.log(limit) - theta[0]) / theta[1]

        slopes = optimize.approx_fprime([mu, sigma], z)
        lowest = z([mu, sigma]) - stats.norm.ppf(0.95) * np.sqrt(slopes @ fit.covariance @ slopes)
        assert ends == approx((0, stats.norm.sf(lowest)), abs=1e-6)
    else:
        assert ends == approx((0, 0.1), abs=1e-4)
    with pytest.raises(InputError, match="above 0"):
        fit.fraction_below(0)


def refitted(fitted):
    """Each sample of a batch, by the public function."""
    sample = fitted.sample
    window = sample.window_low, sample.window_high
    return [
        fit_censored(lower=low, upper=high, counts=weight, truncation=window)
        for low, high, weight in zip(*sample[:3], strict=True)
    ]


@pytest.mark.filterwarnings("ignore::truncens.DataWarning")
@pytest.mark.parametrize("design", DESIGNS, ids=lambda design: design["name"])
def test_the_simulation_counts_the_misses_of_the_limits_that_users_get(design):
    settings = {key: value for key, value in design.items() if key != "name"}
    fitted = simulate(Design(**settings), "test", 17, 12)
    fits = refitted(fitted)
    assert [[*fit.estimates.values()] for fit in fits] == approx(
        np.transpose([fitted.mu, fitted.sigma]), rel=1e-6, abs=1e-7
    )
    # A low level, so that both outcomes are common.
    counted = misses(fitted, QUANTITIES["95% quantile"], 0.5, Adjustment(fitted))
    for method, (below, above) in counted.items():
        level = 2 * stats.norm.cdf(0.5) - 1
        low, high = np.transpose([fit.quantile(0.95, level, method).interval for fit in fits])
        assert [*below, *above] == [*(high < ONE_SIDED_Z), *(low > ONE_SIDED_Z)]


def test_the_books_coverage_is_that_of_the_intervals():
    fits = refitted(simulate(Design(5, ends=[0.5]), "test", 17, 60))
    ends = [fit.confidence_intervals(method="profile")["sigma"] for fit in fits]
    row = of_one_variable("test", {"n": 5, "end": 0.5}, 17, 60)[1]
    assert row["profile"] == np.mean([low < 1 < high for low, high in ends]) < 1


@pytest.mark.parametrize(("survivors", "side"), [(5, "left"), (19, "right")])
def test_one_exact_value_and_one_limit_get_profile_limits_and_a_warning(survivors, side):
    value = 2.4 if side == "left" else 0.4
    fit = fit_censored([1] * survivors + [value], [side] * survivors + ["observed"], log=True)
    with pytest.warns(DataWarning, match="three different values"):
        ends = fit.confidence_intervals(method="adjusted")
    assert ends == fit.confidence_intervals(method="profile")
    assert side == "right" or ends["mu"] == approx((-27.31, 0.1753), rel=3e-4)
    assert "no method's limits hold their level" in str(fit)


def test_the_user_says_how_the_censoring_arose():
    def fit(unit=1, **stated):
        values, status = np.array([21, 34, 47, 47]) / unit, ["observed"] * 3 + ["right"]
        return fit_censored(values, status, [1, 1, 1, 7], **stated)

    def widest(fit):
        return fit.confidence_intervals(method="adjusted")["sigma"][1]

    assert widest(fit()) == approx(2.54 * widest(fit(2.54)))
    assert widest(fit()) == widest(fit(censoring="at-failure")) > widest(fit(censoring="fixed"))
    assert "to be at-failure" in fit().summary(method="adjusted")
    assert "to be fixed" in fit(censoring="fixed").summary(method="adjusted")
    with pytest.raises(InputError, match="censoring must be"):
        fit(censoring="random")


def test_counts_give_the_limits_of_the_rows_that_they_stand_for():
    values, status, counts = [1, 2, 4, 5], ["observed"] * 3 + ["right"], [3, 1, 2, 6]
    rows = fit_censored(np.repeat(values, counts), np.repeat(status, counts))
    for name, ends in fit_censored(values, status, counts).confidence_intervals(**ASKED).items():
        assert ends == approx(rows.confidence_intervals(**ASKED)[name])


def test_only_an_adjusted_limit_is_called_a_tolerance_limit():
    fit, asked = fit_censored(range(40)), {"side": "upper", "quantiles": [0.95]}
    limit = fit.quantile(0.95, method="adjusted", side="upper").interval[1]
    assert f"use the adjusted upper limit, {limit:.5g}" in fit.summary(**asked)
    assert "is a tolerance limit" not in fit.summary(**asked)
    assert "is a tolerance limit" in fit.summary(method="adjusted", **asked)


def test_the_reference_shows_adjusted_tails_near_five_per_cent():
    rows = [
        line.rsplit(",", 3)
        for line in (ROOT / "results/reference/coverage.csv").open(encoding="utf-8")
    ]
    five = tuple(f'"{design["name"]}"' for design in DESIGNS[:5])
    rates = [float(row[2]) for row in rows if row[0].startswith(five) and row[1] == "adjusted"]
    assert rates == approx([0.05] * 50, abs=0.015)


@pytest.mark.parametrize(
    "fit",
    [
        fit_censored([5], "right", [3], observed=Summary(6, 3, 1)),
        fit_concomitant([1, 2, 3, 4, 5], [2, 1, 4, 3, 6], 9),
    ],
)
def test_elsewhere_it_gives_profile_limits_and_says_so(fit):
    with pytest.warns(DataWarning, match="these are profile limits"):
        assert fit.confidence_intervals(method="adjusted") == fit.confidence_intervals(
            method="profile"
        )
    assert "prefer profile" in str(fit)


def test_the_command(tmp_path, capsys):
    (tmp_path / "a.csv").write_text("value\n<0.5\n0.8\n1.1\n1.6\n2.3\n")
    command = ["fit", "censored", str(tmp_path / "a.csv"), "--interval", "adjusted", "--log"]
    assert main([*command, "--fraction-above", "2.0", "--fraction-below", "1", "--json"]) == 0
    said, fit = (
        json.loads(capsys.readouterr().out),
        fit_censored(["<0.5", 0.8, 1.1, 1.6, 2.3], log=True),
    )
    assert said["fractions_above"]["2.0"]["interval"] == approx(
        fit.fraction_above(2, method="adjusted").interval
    )
    assert said["fractions_below"]["1"]["estimate"] == approx(fit.fraction_below(1).estimate)
    assert main([*command, "--quantile", "0.95", "--side", "upper"]) == 0
    assert "tolerance limit" in capsys.readouterr().out
    assert main([*command, "--fraction-above", "much"]) == 2
    pairs = ["fit", "concomitant", str(ROOT / "examples/simulated_concomitant.csv"), "--n", "100"]
    assert main([*pairs, "--interval", "adjusted", "--json"]) == 0
    out, err = capsys.readouterr()
    assert json.loads(out)["interval"] == "profile"
    assert "truncens: note:" in err
