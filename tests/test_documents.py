"""What the README, the reference, the recipes and the changelog say is true."""

import doctest
import re

import pytest
import yaml
from project import ROOT

import truncens
from truncens import checks
from truncens.censored import batch as censored_batch
from truncens.cli import main
from truncens.concomitant import power
from truncens.ranks import moments as rank_moments
from truncens.readers.cells import source

REFERENCE = (ROOT / "book/reference.md").read_text(encoding="utf-8")


@pytest.mark.filterwarnings("ignore:this study is too small")
@pytest.mark.parametrize("page", ["README.md", "book/recipes.md"])
def test_a_pages_python_prints_what_it_shows(page):
    outcome = doctest.testfile(
        str(ROOT / page),
        module_relative=False,
        encoding="utf-8",
        optionflags=doctest.NORMALIZE_WHITESPACE,
    )
    assert outcome.attempted > 0
    assert outcome.failed == 0


@pytest.mark.parametrize(
    "command",
    [
        "plan censored",
        "plan truncated",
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


def test_the_changelog_and_the_citation_are_current():
    assert re.search(r"## (\d\S+)", (ROOT / "CHANGELOG.md").read_text())[1] == truncens.__version__
    citation = yaml.safe_load((ROOT / "CITATION.cff").read_text(encoding="utf-8"))
    assert citation["version"] == truncens.__version__
    bibliography = (ROOT / "book/references.bib").read_text(encoding="utf-8").casefold()
    assert len(citation["references"]) == len(
        yaml.safe_load((ROOT / "data/papers.yaml").read_text())
    )
    assert all(paper["title"].casefold() in bibliography for paper in citation["references"])


def test_the_recipes_run_and_show_what_they_print(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    page = (ROOT / "book/recipes.md").read_text(encoding="utf-8")
    recipe = r"```text\n([^`]*)```\n\n```sh\ntruncens (.*)\n```\n\n```console\n([^`]*)```"
    recipes = re.findall(recipe, page)
    assert len(recipes) == page.count("```sh") == 5
    for data, command, shown in recipes:
        (tmp_path / command.split()[2]).write_text(data)
        assert main([*command.split(), "--strict", "--plot", "fit.svg"]) == 0
        assert capsys.readouterr().out == shown
        assert "No fit" not in shown
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], {})


def test_every_page_that_the_readme_links_to_reads_whole_without_a_build():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    pages = set(re.findall(r"\]\(([\w/]+\.md)", readme))
    assert len(pages) >= 8
    for page in pages:
        text = (ROOT / page).read_text(encoding="utf-8")
        prose = re.sub(r"```\w*\n.*?```|`[^`\n]+`", "", text, flags=re.DOTALL)
        assert not re.search(r"{{|{%|^\(.*\)=$|```{", prose, re.MULTILINE), page
