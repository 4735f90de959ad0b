import gc
import os
import shutil

import pytest
from filelock import FileLock
from hypothesis import settings
from project import Project

# Searching the many objects of SymPy, scipy and pandas for garbage would take a tenth of the time.
gc.set_threshold(200_000)

settings.register_profile("seeded", derandomize=True, max_examples=25, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """`make test` leaves out the tests marked slow. A test of a whole run need not say so."""
    for item in items:
        if "built" in item.fixturenames:
            item.add_marker(pytest.mark.slow)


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
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base
    with FileLock(shared / "built.lock"):
        if not (shared / "a folder").exists():
            Project.fresh(shared / "a folder").succeeds()
    project = Project(shared / "a folder")
    assert (project / "results/book/index.html").exists(), "the workflow failed in another test"
    return project


@pytest.fixture
def project(built, tmp_path):
    """A copy of `built` to change."""
    return built.copy(tmp_path / "copy")
