"""Fits to a list of all applicants."""

import numpy as np
import pytest
from pytest import approx

from truncens import (
    DataWarning,
    fit_selected,
)
from truncens.cli import main


def test_a_file_that_lacks_most_of_the_rejected_earns_a_warning():
    first = np.append(np.random.default_rng(1).exponential(5, 200) + 48, 47)
    second = np.append(first[:-1] + np.cos(np.arange(200)), np.nan)
    with pytest.warns(DataWarning, match="all applicants"):
        fit_selected(np.column_stack([first, second]), cuts=48)


def applicants(scores):
    """Returns 200 applicants' scores, and who was admitted: more often those with a high x1."""
    rng = np.random.default_rng(5)
    rows = rng.multivariate_normal(np.zeros(scores), 0.5 + 0.5 * np.eye(scores), 200)
    return rows, rows[:, 0] + rng.normal(size=200) > 0


@pytest.mark.parametrize("rule", [{}, {"cuts": -np.inf}])
def test_all_applicants_need_no_rule(rule):
    rows, is_admitted = applicants(2)
    rows[~is_admitted, 1] = np.nan
    fit = fit_selected(rows, **rule)

    # Anderson's estimates: x1 is a complete sample, and x2 is regressed on it among the admitted.
    first = rows[:, 0]
    x1, x2 = rows[is_admitted].T
    slope, intercept = np.polyfit(x1, x2, 1)
    sigma2 = np.sqrt(np.var(x2 - slope * x1) + slope**2 * first.var())
    assert fit.estimates["mu2"] == approx(intercept + slope * first.mean())
    assert fit.estimates["rho12"] == approx(slope * first.std() / sigma2)
    assert fit.units == {"selected": is_admitted.sum(), "rejected": (~is_admitted).sum()}
    assert fit.model.endswith("assuming that selection depended only on x1")


def test_the_assumption_names_the_scores_that_everyone_had():
    rows, is_admitted = applicants(3)
    rows[~is_admitted, 2] = np.nan
    assert fit_selected(rows).model.endswith("only on x1 and x2")
    rows[~is_admitted & (rows[:, 0] < -1), 1] = np.nan
    assert "x1 at the first stage" in fit_selected(rows).model
    assert fit_selected(rows).units["selected"] == is_admitted.sum()


def test_the_command_needs_no_rule_and_each_refusal_says_what_to_do(tmp_path, capsys):
    path = tmp_path / "scores.csv"

    def run(text, *options):
        path.write_text(text)
        status = main(["fit", "selected", str(path), *options])
        return status, "".join(capsys.readouterr())

    admitted = "x1,x2\n53,58\n55,52\n58,63\n61,60\n66,71\n"
    everyone = admitted + "44,\n56,\n49,\n"
    plot = str(tmp_path / "fit.svg")
    status, said = run(everyone, "--strict", "--interval", "profile", "--plot", plot)
    assert status == 0
    assert "5 selected, 3 rejected" in said
    assert "assuming that selection depended only on x1" in said
    assert "leave out --applicant-sd" in run(everyone, "--applicant-sd", "8")[1]
    assert "list the rejected too" in run(admitted)[1]
