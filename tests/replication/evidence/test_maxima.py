"""The scripts for Maxima. `make verify` runs them all; here, they must also be able to fail."""

import subprocess
import sys

import pytest
from project import ROOT

from truncens.replication.evidence import maxima


def test_at_least_25_corrections_have_a_script_of_under_60_lines(built):
    scripts = list((built / "results/proofs").glob("*/*.mac"))
    assert len(scripts) >= 25
    assert max(len(script.read_text(encoding="utf-8").splitlines()) for script in scripts) < 60


@pytest.mark.parametrize(
    ("paper", "name", "spoiled"),
    [
        ("iyer_singh", "3.4", "-(pT - pj(j))/(1 - pT)"),
        ("bhattacharyya", "18", "(T - m)/sigma1"),
        ("saran_pushkarna", "2.10", "(n + 1)*P2*"),
    ],
)
def test_a_spoiled_correction_fails(program, tmp_path, monkeypatch, paper, name, spoiled):
    def verified():
        (tmp_path / "a.mac").write_text(maxima.script(formulas, meanings, name), encoding="utf-8")
        command = [sys.executable, "tools/verify.py", tmp_path / "a.mac"]
        return subprocess.run(command, capture_output=True).returncode == 0

    program("maxima")
    monkeypatch.chdir(ROOT)
    formulas, meanings = maxima.read(paper)
    assert verified()
    formulas.entries[name]["corrections"][0]["right"] = spoiled
    assert not verified()


def test_without_maxima_it_says_what_to_install(program):
    done = subprocess.run(
        [program("make"), "verify"], cwd=ROOT, env={"PATH": ""}, capture_output=True
    )
    assert done.returncode and b"apt-get install maxima" in done.stderr
