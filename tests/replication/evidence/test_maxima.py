"""The scripts for Maxima. `make verify` runs them all; here, they must also be able to fail."""

import re
import subprocess
import sys

import pytest
from project import ROOT

from truncens.replication.evidence import maxima
from truncens.replication.files import read_yaml

SCRIPTS = [
    (file.stem, name)
    for file in sorted((ROOT / "data/equations/maxima").glob("*.yaml"))
    for name in read_yaml(file)["scripts"]
]
# These say how to simplify a residual, and at which point to try it. They give no symbol a meaning.
SETTINGS = ("exactly", "numerically", "point", "explicit", "logexpand", "algebraic")
DEFINITION = re.compile(
    r"""(?P<head>
        gradef\(\w+\(\w+\),                     # gradef(f(z), ...)
        | \w+\((?P<parameter>\w+)[\w, ]*\)\ :=  # f(x, y) := ...
        | (\w+|\[[\w, ]+\]):                    # x: ... or [x, y]: ...
    )(?P<body>.+)""",
    re.VERBOSE | re.DOTALL,
)


def confirms(text, folder):
    """Return whether Maxima confirms a script's corrected form, and rejects its printed one."""
    (folder / "a.mac").write_text(text, encoding="utf-8")
    command = [sys.executable, ROOT / "tools/verify.py", folder / "a.mac"]
    return subprocess.run(command, capture_output=True).returncode == 0


def spoiled_forms(statement):
    """Return a definition scaled and shifted, and then squared. Other statements give nothing.

    An equation may be true for any scale and shift of a symbol, and so both forms are tried. A
    function is shifted by its first argument, which also spoils a symmetry. A bare whole number, as
    in `k: 4`, chooses a size or a rank for which any other would do, so it is left alone.
    """
    match = DEFINITION.fullmatch(statement)
    if not match:
        assert re.match(r"$|assume\(|declare\(|if |for ", statement), statement
        return []
    head, body = match.group("head", "body")
    if re.match(r"\w*", head)[0] in SETTINGS or body.strip().isdigit():
        return []
    shift = match["parameter"] or "1"
    if head.startswith("gradef"):
        return [f"{head} 2*({body.removesuffix(')')}) + {shift})"]
    return [f"{head} 2*({body}) + {shift}", f"{head} ({body})^2"]


@pytest.mark.slow
@pytest.mark.parametrize(("paper", "name"), SCRIPTS)
def test_a_script_depends_on_each_of_its_definitions(program, tmp_path, monkeypatch, paper, name):
    program("maxima")
    monkeypatch.chdir(ROOT)
    formulas, entries = maxima.read(paper)
    code = re.sub(r"/\*.*?\*/", "", "".join(entries[name]["meanings"]), flags=re.DOTALL)
    statements = [statement.strip() for statement in code.split("$")]

    def confirms_with(number, replacement):
        changed = [*statements[:number], replacement, *statements[number + 1 :]]
        entry = entries[name] | {"meanings": ["$\n".join(changed)]}
        return confirms(maxima.script(formulas, {name: entry}, name), tmp_path)

    assert confirms_with(0, statements[0])
    definitions = [number for number, text in enumerate(statements) if spoiled_forms(text)]
    assert len(definitions) >= 3
    not_needed = [
        statements[number]
        for number in definitions
        if all(confirms_with(number, form) for form in spoiled_forms(statements[number]))
    ]
    assert not_needed == []


def test_a_dropped_script_keeps_its_path_and_is_not_counted(tmp_path, monkeypatch):
    monkeypatch.chdir(ROOT)
    text = maxima.run(["harrell_sen"])["scripts"]["results/proofs/harrell_sen/footnote.mac"]
    (tmp_path / "a.mac").write_text(text, encoding="utf-8")
    command = [sys.executable, "tools/verify.py", tmp_path / "a.mac"]
    assert "0 of 0" in subprocess.run(command, capture_output=True, text=True).stdout
    assert ("harrell_sen", "footnote") not in SCRIPTS


def test_at_least_25_corrections_have_a_script_of_under_60_lines(built):
    scripts = list((built / "results/proofs").glob("*/*.mac"))
    assert len(scripts) >= len(SCRIPTS) >= 25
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
        return confirms(maxima.script(formulas, meanings, name), tmp_path)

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
