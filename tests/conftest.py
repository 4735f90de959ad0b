import os
import shutil

import pytest
from hypothesis import settings
from project import Project

settings.register_profile("seeded", derandomize=True, max_examples=25, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def program():
    """Finds a program on the path. Without it a test is skipped, except in CI."""

    def find(*names):
        path = next(filter(None, map(shutil.which, names)), None)
        if path is None:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{names[0]} is not installed")
        return path

    return find


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """A copy of the project after a whole run. Tests must not change it."""
    project = Project.fresh(tmp_path_factory.mktemp("built") / "a folder")
    project.succeeds()
    return project


@pytest.fixture
def project(built, tmp_path):
    """A copy of `built` to change."""
    return built.copy(tmp_path / "copy")
