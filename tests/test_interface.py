"""The public names, and their docstrings."""

import doctest
import inspect
import re
import subprocess
import sys
from importlib import import_module

import pytest
from project import ROOT

import truncens

PUBLIC = {name: getattr(truncens, name) for name in truncens.__all__}
METHODS = {
    f"Fit.{name}": method
    for name, method in vars(truncens.Fit).items()
    if inspect.isfunction(method) and not name.startswith("_")
}
FUNCTIONS = {name: item for name, item in PUBLIC.items() if inspect.isfunction(item)} | METHODS
# These have examples, although they hold no public name.
INTERNAL = {"truncens.likelihood.pooling", "truncens.numerics.arrays"}


@pytest.mark.parametrize("module", sorted({item.__module__ for item in PUBLIC.values()} | INTERNAL))
def test_docstring_examples(module):
    outcome = doctest.testmod(import_module(module))
    assert outcome.attempted > 0
    assert outcome.failed == 0


@pytest.mark.parametrize("name", FUNCTIONS)
def test_help_describes_every_parameter_under_a_short_signature(name):
    docstring, signature = inspect.getdoc(FUNCTIONS[name]), inspect.signature(FUNCTIONS[name])
    assert len(str(signature)) < 500
    for section in ("Parameters", "Returns", "Examples"):
        assert f"\n{section}\n---" in docstring
    section = docstring.partition("Parameters\n")[2].partition("\n\n")[0]
    listed = re.findall(r"\w+", " ".join(re.findall(r"^([\w*][^:\n]*)", section, re.MULTILINE)))
    assert set(listed) == set(signature.parameters) - {"self"}


def test_every_public_name_is_in_the_reference_and_has_its_entry_in_the_book():
    reference = (ROOT / "book/reference.md").read_text(encoding="utf-8")
    api = "".join(page.read_text(encoding="utf-8") for page in ROOT.glob("book/api*.md"))
    for name, item in PUBLIC.items():
        assert item.__doc__
        assert f"`{name}`" in reference
        assert f'api("{name}"' in api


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
