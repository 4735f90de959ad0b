"""What stops a run, and what it says of the committed ledgers."""

import pytest

from truncens.replication.errors import DataError
from truncens.replication.files import save
from truncens.replication.ledger import agreement, gate, notebook_check

EQUATION = {"paper": "p", "equation": "1", "verdict": "fails", "finding": "f", "residual": "0.5"}
EQUATION |= dict.fromkeys(("printed_latex", "corrected_latex", "proof", "domain"), "x")
CLAIM = {"id": "p.a", "paper": "p", "printed": "1.2", "reproduced": "1.2345", "best": ""}
CLAIM |= {"verdict": "match", "finding": "", "cause": ""}


def test_a_discrepancy_with_no_finding_stops_the_run():
    assert len(gate.run([CLAIM], [EQUATION])["scorecard"]) == 2
    with pytest.raises(DataError, match="p, equation 1 fails"):
        gate.run([CLAIM], [EQUATION | {"finding": ""}])
    with pytest.raises(DataError, match=r"p\.a is printed as"):
        gate.run([CLAIM | {"verdict": "differs"}], [])


@pytest.mark.parametrize(
    ("ledger", "column", "old", "same", "other"),
    [
        ("equations", "residual", "1e-12", "9e-7", "3e-6"),
        ("equations", "residual", "0.5", "0.505", "0.52"),
        ("equations", "printed_latex", "x", "x", "y"),
        ("equations", "proof", "proved by x", "proved by x", ""),
        ("equations", "domain", "n > 1", "n > 1", "n > 2"),
        ("claims", "reproduced", "1.2345", "1.23450005", "1.2345005"),
        ("claims", "verdict", "match", "match", "close"),
        ("claims", "best", "", "", "1"),
        ("claims", "cause", "paper", "paper", "scan"),
    ],
)
def test_agreement_allows_for_rounding_and_no_more(ledger, column, old, same, other):
    row = CLAIM if ledger == "claims" else EQUATION
    found = [
        agreement.compare(ledger, [row | {column: new}], [row | {column: old}])
        for new in (same, other)
    ]
    assert list(map(len, found)) == [0, 1]
    assert agreement.compare(ledger, [], [row])


def test_a_notebook_that_disagrees_with_the_ledger_stops_the_run():
    def run(name, figure):
        return notebook_check.run({"p": {name: {"reproduced": figure}}}, [CLAIM], {"examples": {}})

    assert run("a", "1.234")["table"][0]["ledger"] == "1.2345"
    for name, figure in (("a", "1.236"), ("b", "1.234")):
        with pytest.raises(DataError, match=f"the notebook of p gives {figure}"):
            run(name, figure)


def test_another_random_stream_is_named_as_the_cause(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    simulated = CLAIM | {"id": "p.b", "basis": "our Monte Carlo standard error is 0.1"}
    save("results/reference/claims.csv", [CLAIM, simulated])
    save("results/reference/platform.json", {"numpy": "2.4", "random_stream": "old"})

    def statement(stream, exact):
        claims = [CLAIM | {"reproduced": exact}, simulated | {"reproduced": "1.3"}]
        platform = {"numpy": "9.0", "random_stream": stream}
        return agreement.run([], 100, platform, claims=claims)["statement"].splitlines()

    (only,) = statement("new", "1.2345")
    assert "because numpy 9.0 draws other random numbers" in only
    assert statement("new", "1.3")[1:] == ["  p.a: reproduced is '1.3', and was '1.2345'"]
    assert statement("old", "1.2345")[1:] == ["  p.b: reproduced is '1.3', and was '1.2345'"]
