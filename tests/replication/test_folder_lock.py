"""One run at a time, with or without the file system's help."""

import errno
import fcntl
import socket
import subprocess

import pytest

from truncens.replication.folder_lock import BusyError, locked


@pytest.fixture
def no_flock(monkeypatch):
    def refuse(*_):
        raise OSError(errno.ENOSYS, "Function not implemented")

    monkeypatch.setattr(fcntl, "flock", refuse)


@pytest.mark.parametrize("has_flock", [True, False])
def test_a_second_holder_is_refused_until_the_first_lets_go(has_flock, tmp_path, request):
    if not has_flock:
        request.getfixturevalue("no_flock")
    with locked(tmp_path / "run.lock"):
        for _ in range(2):  # a refusal must not remove the holder's claim
            with pytest.raises(BusyError), locked(tmp_path / "run.lock"):
                pass
    with locked(tmp_path / "run.lock"):
        pass
    assert [path.name for path in tmp_path.iterdir()] == ["run.lock"]


def test_the_claim_of_a_killed_run_blocks_nothing(no_flock, tmp_path):
    with subprocess.Popen(["true"]) as ended:
        pass
    claim = tmp_path / f"run.lock@{socket.gethostname()}@{ended.pid}@x"
    claim.touch()
    with locked(tmp_path / "run.lock"):
        assert not claim.exists()


def test_a_claim_from_another_host_is_named(no_flock, tmp_path):
    (tmp_path / "run.lock@node7@12@x").touch()
    refusal = pytest.raises(BusyError, match=r"on node7 has ended, delete .*run\.lock@node7@12@x")
    with refusal, locked(tmp_path / "run.lock"):
        pass
