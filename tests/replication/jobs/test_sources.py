"""The rules find a step's code by reading its imports, so imports must take the form they read."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

import truncens
from truncens.replication.jobs.sources import PACKAGE, with_imports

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


@pytest.mark.parametrize("step", ["papers.harrell_sen.equations", "book.build"])
def test_declared_code_covers_what_python_loads(step):
    code = f"""import sys, truncens.replication.{step}
[print(m.__file__) for n, m in sys.modules.items() if n.startswith('truncens.') and m.__spec__]"""
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).splitlines()
    needed = {Path(f) for f in loaded if Path(f).stem not in ("__init__", "former_modules")}
    assert needed <= {Path(file).resolve() for file in with_imports(step)}


def test_no_study_can_read_a_file():
    replication = PACKAGE / "replication"
    for path in (replication / "papers").rglob("*.py"):
        if path.stem not in ("report", "figures", "scan_reading"):
            for file in with_imports(".".join(path.relative_to(replication).with_suffix("").parts)):
                text = Path(file).read_text(encoding="utf-8")
                assert not any(word in text for word in ("open(", "pathlib", "loadtxt")), file


def test_no_proof_depends_on_the_library():
    proofs = [f"papers.{path.parent.name}.proofs" for path in PACKAGE.glob("*/papers/*/proofs.py")]
    assert len(proofs) == 5
    for module in proofs:
        assert [file for file in with_imports(module) if "replication" not in file] == []
