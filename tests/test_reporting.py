"""What a notebook asks of a fit, and the fits for a known sd and for the largest values."""

import math
import pickle

import matplotlib
import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy import optimize

from truncens import (
    InputError,
    Summary,
    fit_censored,
    fit_concomitant,
    fit_groups,
    fit_selected,
    fit_truncated,
)
from truncens.cli import main
from truncens.plots.probability import positions

LEAD = ["<0.5", "<0.5", "<0.5", 0.8, 1.1, 1.6, 2.3, 0.9]
RNG = np.random.default_rng(3)
EVERYONE = RNG.multivariate_normal([50, 5, 0], [[100, 10, 4], [10, 4, 1], [4, 1, 1]], 90)
SCORES = EVERYONE[EVERYONE[:, 0] > 48]


def test_a_known_sd_gives_thorndikes_cases_ii_and_iii():
    fit, r = fit_selected(SCORES, applicant_sd=10), np.corrcoef(SCORES.T)
    gain = 100 / SCORES[:, 0].var() - 1
    stretch = np.sqrt(1 + gain * r[0] ** 2)
    assert fit.estimates == approx(
        {
            "sigma2": SCORES[:, 1].std() * stretch[1],
            "sigma3": SCORES[:, 2].std() * stretch[2],
            "rho12": r[0, 1] * stretch[0] / stretch[1],
            "rho13": r[0, 2] * stretch[0] / stretch[2],
            "rho23": (r[1, 2] + gain * r[0, 1] * r[0, 2]) / (stretch[1] * stretch[2]),
        }
    )
    seen = approx({"rho12": r[0, 1], "rho13": r[0, 2], "rho23": r[1, 2]})
    assert fit.uncorrected_correlations == seen
    assert fit_selected(SCORES, cuts=48).uncorrected_correlations == seen
    gapped = np.where((EVERYONE[:, :1] > 48) | [True, False, False], EVERYONE, np.nan)
    assert fit_selected(gapped, cuts=48).uncorrected_correlations == seen


def test_its_profile_limits_are_those_of_the_regressions_likelihood():
    (x, y), fit = (
        (SCORES[:, :2] - SCORES[:, :2].mean(axis=0)).T,
        fit_selected(SCORES[:, :2], applicant_sd=10),
    )

    def best(rho):
        def loss(sigma):
            residual = sigma * math.sqrt(1 - rho * rho)
            return (
                len(x) * math.log(residual)
                + ((y - rho * sigma / 10 * x) ** 2).sum() / 2 / residual**2
            )

        return optimize.minimize_scalar(loss, bounds=(0.1, 20), options={"xatol": 1e-9}).fun

    for end in fit.confidence_intervals(method="profile")["rho12"]:
        assert 2 * (best(end) - best(fit.estimates["rho12"])) == approx(3.8415, abs=2e-3)


def test_the_largest_are_the_mirror_of_the_smallest():
    y, x = SCORES[:, :2].T
    top, mirror = fit_concomitant(y, x, 90, largest=True), fit_concomitant(-y, x, 90)
    signs = np.array([1, -1, 1, 1, -1])
    assert [*top.estimates.values()] == approx(signs * [*mirror.estimates.values()])
    assert top.covariance == approx(np.outer(signs, signs) * mirror.covariance)
    ends = np.array([*mirror.confidence_intervals(method="profile").values()]) * signs[:, None]
    assert np.array([*top.confidence_intervals(method="profile").values()]) == approx(
        np.sort(ends), abs=1e-4
    )
    assert "largest y" in top.summary()


def test_the_table_is_what_csv_prints(tmp_path, capsys):
    fit = fit_censored(LEAD, log=True)
    (tmp_path / "a.csv").write_text("\n".join(["value", *map(str, LEAD)]))
    main(["fit", "censored", str(tmp_path / "a.csv"), "--log", "--csv", "--quantile", "0.9"])
    frame = pd.DataFrame(fit.table(quantiles=[0.9]))
    assert capsys.readouterr().out.split() == frame.to_csv(index=False).split()
    assert (frame.n[0], frame.censored[0]) == (8, 3)
    assert fit.quantile([0.1, 0.9]) == [fit.quantile(0.1), fit.quantile(0.9)]
    shown = fit.summary().partition("geometric sd")[2].split()[0]
    assert float(shown) == approx(math.exp(fit.estimates["sigma"]), rel=1e-4)


def test_a_label_with_a_carriage_return_is_quoted(tmp_path, capsys):
    (tmp_path / "a.csv").write_bytes(
        b"site,value\n" + b"".join(b'"a\rb",%d\n' % x for x in (1, 2, 4))
    )
    main(["fit", "censored", str(tmp_path / "a.csv"), "--by", "site", "--csv"])
    assert '\n"a\rb",mu,' in capsys.readouterr().out


def test_every_fit_plots_and_leaves_matplotlib_as_it_was():
    before = dict(matplotlib.rcParams)
    truncated = fit_truncated(SCORES[:, 0], lower=48, log=True)
    for fit in (
        fit_censored(LEAD, log=True),
        truncated,
        fit_selected(SCORES, cuts=48),
        fit_selected(SCORES, applicant_sd=10),
        fit_concomitant(*SCORES[:, :2].T, 90, largest=True),
    ):
        assert fit.plot()._repr_png_().startswith(b"\x89PNG")
    assert dict(matplotlib.rcParams) == before
    points = truncated.plot(marks=[60]).axes[1].lines
    assert points[1].get_xdata() == approx(np.sort(SCORES[:, 0]))
    assert points[-1].get_xdata()[0] == 60
    for rowless in (pickle.loads(pickle.dumps(truncated)), fit_truncated(Summary(9, 2, 0.5), 0)):
        with pytest.raises(InputError, match="needs the rows"):
            rowless.plot()


def test_an_exact_value_at_the_top_of_a_class_lies_above_that_class():
    low, high, count = np.array([[0, 10, 80], [10, 10, 1], [10, 20, 15], [20, np.inf, 4]]).T
    values, shares = positions(low, high, count, np.full(4, -np.inf), np.full(4, np.inf))
    assert (values[0], shares[0]) == approx((10, 0.805))


def test_groups_of_several_columns():
    frame = pd.DataFrame({"site": list("aaaabbbb"), "year": [1, 1, 2, 2] * 2, "x": np.arange(8.0)})
    for groups in (
        frame[["site", "year"]],
        [frame.site, frame.year],
        [*zip(frame.site, frame.year, strict=True)],
    ):
        fits = fit_groups(fit_censored, groups, frame.x)
        means = {label: fit.estimates["mu"] for label, fit in fits.items()}
        assert means == approx(frame.groupby(["site", "year"]).x.mean().to_dict())


@pytest.mark.parametrize("dtype", ["string", "category", object])
def test_a_missing_flag_names_its_row(dtype):
    status = pd.Series(["observed", pd.NA, "right"], index=[7, 8, 9], dtype=dtype)
    with pytest.raises(InputError, match="row 8 is missing"):
        fit_censored([1, 2, 3], status)
