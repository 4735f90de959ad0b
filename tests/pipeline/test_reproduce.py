import tomllib

import pytest
from project import ROOT

from truncens import InputError
from truncens.pipeline.reproduce import MARKER, SHIPPED, lay_out


def test_a_users_files_and_edits_survive(tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    lay_out(tmp_path)
    (tmp_path / "config/config.yaml").write_text("edited")
    (tmp_path / "Snakefile").unlink()
    lay_out(tmp_path)
    assert [(tmp_path / name).read_text() for name in ("notes.txt", "config/config.yaml")] == [
        "mine",
        "edited",
    ]
    assert (tmp_path / "Snakefile").read_bytes() == (ROOT / "Snakefile").read_bytes()


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("results", "already holds results"),
        ("Snakefile", "already holds Snakefile"),
        (MARKER, "workflow of version"),
    ],
)
def test_a_folder_in_other_use_is_left_as_it_is(tmp_path, name, cause):
    (tmp_path / name).write_text("mine")
    with pytest.raises(InputError, match=cause):
        lay_out(tmp_path)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_the_wheel_ships_what_is_laid_out():
    build = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["hatch"]["build"]
    assert set(build["targets"]["wheel"]["force-include"]) == set(SHIPPED)
