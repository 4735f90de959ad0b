"""The zip for deposit."""

import hashlib
import re
import zipfile

import pytest
from project import ROOT, Project

from truncens.replication.artifact.archive import CONTENTS, write_archive


@pytest.fixture
def unpacked(built, tmp_path, monkeypatch):
    monkeypatch.chdir(built.folder)
    write_archive(tmp_path / "archive.zip")
    with zipfile.ZipFile(tmp_path / "archive.zip") as zipped:
        zipped.extractall(tmp_path / "unpacked")
    (folder,) = (tmp_path / "unpacked").iterdir()
    return Project(folder)


def test_every_file_has_its_checksum(unpacked):
    lines = (unpacked / "SHA256SUMS").read_text(encoding="utf-8").splitlines()
    listed = {name: digest for digest, name in (line.split("  ", 1) for line in lines)}
    found = {
        file.relative_to(unpacked.folder).as_posix(): hashlib.sha256(file.read_bytes()).hexdigest()
        for file in unpacked.folder.rglob("*")
        if file.is_file() and file.name != "SHA256SUMS"
    }
    assert listed == found


def test_the_results_and_the_book_are_deposited_whole(built, unpacked):
    deposited = Project(unpacked / "deposited").results()
    assert "book/index.html" in deposited
    assert deposited == built.results()


def test_the_unpacked_archive_recomputes_everything(unpacked):
    def jobs(*flags):
        return int(re.search(r"^total +(\d+)", unpacked.succeeds("--dry-run", *flags), re.M)[1])

    assert sorted(path.name for path in (unpacked / "results").iterdir()) == ["reference"]
    assert jobs() == jobs("--forceall")


def test_everything_that_the_archive_names_is_in_the_project():
    """A misspelt name would be left out in silence."""
    assert [name for name in CONTENTS if not (ROOT / name).exists()] == []
