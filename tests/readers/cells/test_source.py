"""Where a file's bytes may come from."""

import io
import sys

from cli.small_files import CLEAN

from truncens.readers.cells.source import open_source
from truncens.readers.request import Request
from truncens.readers.table import read_table


def test_standard_input(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(CLEAN.encode("utf-16"))))
    assert read_table(open_source("-"), Request("censored")).columns["count"].tolist() == [1, 3, 2]
