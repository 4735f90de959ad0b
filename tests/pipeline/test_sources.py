"""The rules find a step's code by reading its imports, so imports must take the form they read."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

import truncens
from truncens.pipeline.sources import PACKAGE, source_of

MODULES = {path: ast.parse(path.read_text(encoding="utf-8")) for path in PACKAGE.rglob("*.py")}


def test_the_package_imports_itself_only_absolutely_and_from_each_names_home():
    for path, tree in MODULES.items():
        for node in ast.walk(tree):
            if isinstance(node, ast.Import):
                assert not any(alias.name.startswith("truncens") for alias in node.names), path
            if isinstance(node, ast.ImportFrom):
                names = {alias.name for alias in node.names}
                assert node.level == 0, path
                assert node.module != "truncens" or not names & set(truncens.__all__), path


@pytest.mark.parametrize(
    "step", ["studies.harrell_sen.equations", "pipeline.examples", "report.book"]
)
def test_declared_code_covers_what_python_loads(step):
    code = f"""import sys, truncens.{step}
[print(module.__file__) for name, module in sys.modules.items() if name.startswith('truncens.')]"""
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).splitlines()
    needed = {Path(file) for file in loaded if Path(file).name != "__init__.py"}
    assert needed <= {Path(file).resolve() for file in source_of(step)}


def test_no_study_can_read_a_file():
    for path in (PACKAGE / "studies").rglob("*.py"):
        for file in source_of(".".join(path.relative_to(PACKAGE).with_suffix("").parts)):
            assert Path(file).resolve().relative_to(PACKAGE).parts[0] not in (
                "pipeline",
                "ledger",
                "readers",
            )
            assert not any(
                word in Path(file).read_text(encoding="utf-8")
                for word in ("open(", "pathlib", "loadtxt")
            )
