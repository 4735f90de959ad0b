"""The limits on a file's bytes, rows, columns and units."""

import pytest
from cli.small_files import CLEAN

from truncens.readers.cells import source
from truncens.readers.problems import FileError


def test_the_limit_on_size(read, monkeypatch):
    monkeypatch.setattr(source, "MAX_BYTES", 10)
    with pytest.raises(FileError, match="larger than the limit"):
        read(CLEAN)


def test_limits_are_not_loose(fit):
    assert "add up to" in fit("value,count / 1,1e12 / 2,1e12 / 3,1e12").messages
    assert "5,000,000 rows" in fit(b"value\n" + b"1\n" * 5_000_001).messages


def test_the_limit_on_columns(fit):
    assert fit("value / 1 / 2" + "," * 20_000 + " / 4", "--strict").result["n"] == 3
    wide = " / ".join(",".join([first] * 16_385) for first in ("value", "1", "2"))
    assert "limit of 16,384 columns" in fit(wide).messages
