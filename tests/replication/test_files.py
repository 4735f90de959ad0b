import math

import pytest
from project import ROOT

from truncens.replication.errors import DataError
from truncens.replication.files import load, read_csv, read_yaml, save, validate
from truncens.whole_files import replacing


def test_a_failed_write_leaves_the_old_file_and_no_scrap(tmp_path):
    path = tmp_path / "result.json"
    save(path, {"x": 1})
    with pytest.raises(ValueError, match="JSON"):
        save(path, {"x": math.nan})
    with pytest.raises(KeyboardInterrupt), replacing(path) as scratch:
        scratch.write_text("half")
        raise KeyboardInterrupt
    assert (load(path), list(tmp_path.iterdir())) == ({"x": 1}, [path])


@pytest.mark.parametrize(
    ("read", "text", "cause"),
    [
        (read_yaml, "a: 1\na: 2\n", "line 2: a is given twice"),
        (read_yaml, "a: [1\n", "line 2"),
        (read_csv, "a,b\n1,2\n3\n", "line 3: 1 fields"),
        (read_csv, 'a,b\n"1,2\n', "line 2"),
    ],
)
def test_a_malformed_file_is_named_with_its_line(tmp_path, read, text, cause):
    (tmp_path / "bad").write_text(text)
    with pytest.raises(DataError, match=f"bad, {cause}"):
        read(tmp_path / "bad")


@pytest.mark.parametrize(
    ("replicates", "fault"), [(0, "less"), (15_000, "not a multiple"), (2_000_000_000, "greater")]
)
def test_replicates_outside_their_range_are_refused(monkeypatch, replicates, fault):
    monkeypatch.chdir(ROOT)
    with pytest.raises(DataError, match=f"my config: replicates: {replicates} is {fault}"):
        validate(
            read_yaml("config/config.yaml") | {"replicates": replicates}, "config", "my config"
        )
