import pytest
from cli.fit_command import FitCommand

from truncens.readers.cells.source import open_source
from truncens.readers.request import Request
from truncens.readers.table import read_table


@pytest.fixture
def read(tmp_path):
    """Reads a file's contents into a table. Keywords are the fields of the request."""

    def read(contents, fit="censored", sheet=None, **options):
        path = tmp_path / "file"
        path.write_bytes(contents.encode() if isinstance(contents, str) else contents)
        return read_table(open_source(str(path), sheet), Request(fit, **options))

    return read


@pytest.fixture
def fit(tmp_path, capsys):
    """Runs `truncens fit` on a file's contents, to test a reading by what its user would see."""
    return FitCommand(tmp_path, capsys)
