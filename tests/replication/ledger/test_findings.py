import shutil

import pytest
import yaml
from project import ROOT

from truncens.replication.errors import DataError
from truncens.replication.ledger.findings import attach_findings

FINDING = {
    "id": "slip",
    "rank": 1,
    "class": "misprint",
    "fault": "paper",
    "evidence": ["{{ a }}", "{{ b }}"],
} | dict.fromkeys(("title", "printed", "right", "consequence"), "text")


@pytest.fixture
def attach(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "workflow/schemas", tmp_path / "workflow/schemas")
    (tmp_path / "data/findings").mkdir(parents=True)
    monkeypatch.chdir(tmp_path)

    def attach(**changes):
        (tmp_path / "data/findings/p.yaml").write_text(yaml.dump([FINDING | changes]))
        claims = attach.claims = {
            f"t.{verdict}": {"verdict": verdict, "finding": ""} for verdict in ("match", "differs")
        }
        attach_findings("p", claims, {}, {})
        return [row["finding"] for row in claims.values()]

    return attach


def test_a_pattern_cannot_absorb_a_discrepancy(attach):
    assert attach(discusses=["t.*"]) == ["slip", ""]
    assert attach(explains=["t.differs"]) == ["", "slip"]


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"evidence": ["{{ a }}"]}, "blame takes two"),
        ({"evidence": ["typed: 0.3", "{{ b }}"]}, "evidence.0"),
        ({"class": "unexplained"}, "'tried' is a required"),
        ({"explains": ["t.other"]}, "there is no row t.other"),
    ],
)
def test_a_finding_must_carry_its_evidence(attach, changes, cause):
    with pytest.raises(DataError, match=f"p.yaml: .*{cause}"):
        attach(**changes)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [({"fault": "scan"}, "scan"), ({"class": "unexplained", "tried": ["a"]}, "unexplained")],
)
def test_the_cause_is_the_findings(attach, changes, cause):
    attach(explains=["t.differs"], **changes)
    assert attach.claims["t.differs"]["cause"] == cause
