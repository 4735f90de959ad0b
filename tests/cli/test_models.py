"""Each model gets its columns and options. The right values are those of R's survreg and optim."""

import random

import pytest
from cli.small_files import DETECTED, is_right, lab_file, life_file
from pytest import approx

from truncens import fit_censored


@pytest.mark.parametrize("heading", ["count", "quantity", "n", "weight", "Stück"])
def test_counts_in_a_truncated_fit(fit, heading):
    text = f"value,{heading} / 24.6,2 / 24.8,9 / 25.0,20 / 25.2,11 / 25.4,3"
    outcome = fit(text, "--lower 24.5 --upper 25.5", "truncated")
    outcome = outcome if heading == "count" else next(fit.offered(outcome))
    assert outcome.estimates == approx((25.019311, 0.195751), rel=3e-6)


def test_censoring_in_a_truncated_fit(fit):
    text = life_file("value,status", "{},observed", "400,right")
    right = approx((246.6761, 259.1131), rel=1e-5)
    assert fit(text, "--lower 100", "truncated").estimates == right
    assert fit(text, "--truncated-below 100").estimates == right
    assert fit.answers(fit(life_file("value,entry", "{},100", "400+,100"))) == [right]


def test_a_truncated_fit_reads_classes(fit):
    classes = "lower,upper,count / 1,2,3 / 2,3,9 / 3,4,8 / 4,5,2"
    assert is_right(fit(classes, "--lower 1 --upper 5 --strict", "truncated"), (2.89512, 0.84858))


def test_groups(fit):
    text = "analyte,value / Pb,<0.5 / Pb,0.8 / Pb,1.1 / Pb,1.6"
    text += " / 007,<10 / 007,22 / 007,31 / 007,45 / Hg,<1"
    groups = next(fit.offered(fit(text))).result["groups"]
    assert list(groups) == ["Pb", "007", "Hg"]
    assert tuple(groups["Pb"]["estimates"].values()) == approx((0.927195, 0.518205), rel=2e-6)
    assert tuple(groups["007"]["estimates"].values()) == approx((24.76477, 16.39101), rel=2e-6)
    assert "too few rows" in groups["Hg"]["error"]


def test_logs_quantiles_and_sides(fit):
    outcome = fit(
        lab_file("value", "<0.5"), "--log --quantile .90 --side upper --interval profile --level .8"
    )
    assert outcome.estimates == approx((-0.320609, 0.797521), rel=2e-6)
    assert outcome.result["log_likelihood"] == approx(-9.666800, rel=1e-6)
    assert outcome.result["units"] == {"exact": 5, "left": 3, "right": 0, "interval": 0}
    same = fit_censored(["<0.5"] * 3 + DETECTED, log=True)
    asked = (0.8, "profile", "upper")
    assert outcome.result["mean"]["interval"] == list(same.mean(*asked).interval)
    assert outcome.result["quantiles"][".90"]["interval"] == list(
        same.quantile(0.9, *asked).interval
    )
    assert outcome.result["confidence_intervals"]["mu"] == [
        None,
        same.confidence_intervals(*asked)["mu"][1],
    ]
    assert fit(lab_file("lower,upper", "0,0.5", "{0},{0}"), "--log").estimates == outcome.estimates
    assert "row 2: a value is 0" in fit(lab_file("value", "0"), "--log").messages


def test_one_cut_and_all_applicants(fit):
    rng = random.Random(1)
    first = [round(rng.gauss(50, 10), 1) for _ in range(60)]
    rows = [f"{x},{x + rng.gauss(0, 8):.1f},yes" if x >= 52 else f"{x},,no" for x in first]
    everyone = fit(" / ".join(["x1,x2,hired", *rows]), "--cuts 52 --strict", "selected")
    assert everyone.result["estimates"]["mu1"] == approx(sum(first) / 60)
    hired = " / ".join(["x1,x2,hired", *(row for row in rows if "yes" in row)])
    assert (
        fit(hired, "--cuts 52", "selected").estimates
        == fit(hired, "--cuts 52 -inf", "selected").estimates
    )


def test_an_applicant_who_passed_and_has_no_outcome(fit):
    """Missing at random: the first score's margin uses everyone, the regression complete pairs."""
    rng = random.Random(2)
    first = [round(rng.gauss(50, 10), 1) for _ in range(60)]
    rows = [f"{x},{x + rng.gauss(0, 8):.1f}" if x >= 48 else f"{x}," for x in first]
    lost = next(i for i, x in enumerate(first) if x >= 48)
    rows[lost] = f"{first[lost]},"
    outcome = fit(" / ".join(["x1,x2", *rows]), "--cuts 48", "selected")
    without = fit(" / ".join(["x1,x2", *rows[:lost], *rows[lost + 1 :]]), "--cuts 48", "selected")
    slopes = [rho * sd2 / sd1 for _, _, sd1, sd2, rho in (outcome.estimates, without.estimates)]
    assert outcome.estimates[0] == approx(sum(first) / 60)
    assert slopes[0] == approx(slopes[1])
    assert "missing at random" in outcome.warnings[0]
