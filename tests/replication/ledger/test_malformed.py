"""The ledger's refusal of malformed printed numbers and findings."""

import re
import shutil

import pytest
from project import Project

from truncens.replication.errors import DataError
from truncens.replication.files import load
from truncens.replication.ledger import paper as paper_ledger


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("printed/harrell_sen/table-i.csv", "0.4598", "0.45q8", "line 7, column v_mu_x"),
        ("printed/harrell_sen/table-i.csv", "0.4598", "", "100_20_0.v_mu_x is missing"),
        (
            "printed/iyer_singh/sample.csv",
            "nu1,",
            "nu3,",
            "no study computes iyer_singh.sample.nu3",
        ),
        ("findings/lifsey.yaml", "class: misprint", "class: typo", "1.class"),
    ],
)
def test_a_malformed_file_is_named_with_its_field(
    built, tmp_path, monkeypatch, file, old, new, message
):
    for folder in ("data", "workflow"):
        shutil.copytree(built / folder, tmp_path / folder)
    Project(tmp_path).edit(f"data/{file}", old, new)
    monkeypatch.chdir(tmp_path)
    paper = re.split("[/.]", file)[1]
    records = [load(p) for p in (built / "results" / paper).glob("*.json") if p.stem != "ledger"]
    with pytest.raises(DataError, match=f"data/{re.escape(file)}.*{re.escape(message)}"):
        paper_ledger.run(paper, records)
