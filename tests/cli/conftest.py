import pytest
from cli.fit_command import FitCommand


@pytest.fixture
def fit(tmp_path, capsys):
    """Runs `truncens fit` on a file's contents."""
    return FitCommand(tmp_path, capsys)
