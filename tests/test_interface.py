"""The public names, their examples, and the reference page that lists them."""

import doctest
import re
import subprocess
import sys
from importlib import import_module

import numpy as np
import pytest
import yaml
from project import ROOT

import truncens
from truncens import Fit, checks, fit_censored
from truncens.censored import batch as censored_batch
from truncens.cli import main
from truncens.concomitant import power
from truncens.ranks import moments as rank_moments
from truncens.readers.cells import source

HOMES = {getattr(truncens, name).__module__ for name in truncens.__all__}
REFERENCE = (ROOT / "book/reference.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("module", sorted(HOMES - {"truncens.errors", "truncens.fit"}))
def test_docstring_examples(module):
    outcome = doctest.testmod(import_module(module))
    assert outcome.attempted > 0
    assert outcome.failed == 0


def test_readme_example():
    outcome = doctest.testfile(str(ROOT / "README.md"), module_relative=False, encoding="utf-8")
    assert outcome.attempted > 0
    assert outcome.failed == 0


def test_every_public_name_loads_and_is_in_the_reference():
    for name in truncens.__all__:
        assert getattr(truncens, name).__doc__
        assert f"\n`{name}" in REFERENCE


@pytest.mark.parametrize(
    "command",
    [
        "power",
        "order-stats",
        "reproduce",
        "fit truncated",
        "fit censored",
        "fit selected",
        "fit concomitant",
    ],
)
def test_every_option_is_in_the_reference(command, capsys):
    with pytest.raises(SystemExit):
        main([*command.split(), "--help"])
    options = set(re.findall(r"--[\w-]+", capsys.readouterr().out)) - {"--help"}
    assert options
    assert [o for o in options if o not in REFERENCE and not o.endswith("-column")] == []


def test_the_reference_states_the_limits_in_force():
    for limit in (
        f"| Rows | {checks.MAX_ROWS:,} |",
        f"{source.MAX_BYTES // 2**20} MB",
        f"{checks.MAX_UNITS:,}",
        f"{checks.MAX_MAGNITUDE:g}",
        f"{censored_batch.MAX_BATCH_VALUES:,}",
        f"n up to {rank_moments.MAX_N:,}",
        f"n = {rank_moments.MAX_COVARIANCE_N}",
        f"to {power.MAX_K:,}; alpha from {power.MIN_ALPHA:g}",
    ):
        assert limit in REFERENCE


def test_wald_intervals_and_the_summary():
    fit = fit_censored([1, 3])  # mu 2 and sigma 1, with standard errors 1/√2 and 1/2
    intervals = fit.confidence_intervals(0.6826894921370859)
    assert intervals["mu"] == pytest.approx((2 - 0.5**0.5, 2 + 0.5**0.5))
    assert intervals["sigma"] == pytest.approx((0.60653066, 1.64872127))
    assert "parent population" in str(fit)
    assert "prefer adjusted" in str(fit)
    assert "prefer adjusted" not in fit.summary(method="profile") + str(fit_censored(range(40)))


def test_wald_intervals_on_their_own_scales():
    fit = Fit("", 9, {"sigma": 4.0, "rho": 0.6}, np.diag([1.0, 0.16**2]), 0.0)
    intervals = fit.confidence_intervals(0.8413447460685429, side="upper")  # one standard error
    assert intervals["sigma"] == pytest.approx((0, 4 * np.exp(0.25)))
    assert intervals["rho"] == pytest.approx((-1, np.tanh(np.log(2) + 0.25)))


@pytest.mark.parametrize(
    "code",
    [
        "import truncens",
        "from truncens import *",
        "from truncens.cli import main; main(['--help'])",
    ],
)
def test_starting_loads_neither_snakemake_nor_matplotlib(code):
    imports = subprocess.run(
        [sys.executable, "-X", "importtime", "-c", code], capture_output=True, text=True, check=True
    ).stderr
    assert "truncens" in imports
    assert not re.search(r"\| +(snakemake|matplotlib)\b", imports)


def test_the_changelog_and_the_citation_are_current():
    assert re.search(r"## (\S+)", (ROOT / "CHANGELOG.md").read_text())[1] == truncens.__version__
    citation = yaml.safe_load((ROOT / "CITATION.cff").read_text(encoding="utf-8"))
    assert citation["version"] == truncens.__version__
    bibliography = (ROOT / "book/references.bib").read_text(encoding="utf-8").casefold()
    assert len(citation["references"]) == len(
        yaml.safe_load((ROOT / "data/papers.yaml").read_text())
    )
    assert all(paper["title"].casefold() in bibliography for paper in citation["references"])


def test_the_recipes_run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    page = (ROOT / "book/recipes.md").read_text(encoding="utf-8")
    recipes = re.findall(r"```text\n(.*?)```\n\n```sh\ntruncens (.*?)\n", page, re.DOTALL)
    assert len(recipes) == 4
    for data, command in recipes:
        (tmp_path / command.split()[2]).write_text(data)
        assert main([*command.split(), "--strict", "--plot", "fit.svg"]) == 0
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], {})
    assert "No fit" not in capsys.readouterr().out
