"""The lock files, which give the version and the hashes of every package that is installed."""

from __future__ import annotations

import re
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[2]
# The project's own files lie inside an installed package, and around the package of a checkout.
PROJECT = PACKAGE / "_project" if (PACKAGE / "_project").is_dir() else PACKAGE.parents[1]
PYPROJECT = PROJECT / "pyproject.toml"

LOCKS = {
    "jobs": PROJECT / "requirements.lock",
    "snakemake": PROJECT / "requirements-snakemake.lock",
    "article": PROJECT / "requirements-article.lock",
    "test": PROJECT / "requirements-test.lock",
    "uv": PROJECT / "requirements-uv.lock",
}

# Snakemake needs `immutables`, whose last wheels are for Python 3.13. On a later Python that wheel
# cannot load its compiled part, and falls back on its own pure Python, so we borrow it.
BORROWED_PACKAGE = "immutables"
BORROWED_FROM = "3.13"

# Options of both pip and uv, which rule out a compiler. The one exception is pure Python, is needed
# only by a peer in the tests, and is built by the locked setuptools.
WHEELS_ONLY = ("--only-binary", ":all:", "--no-binary", "autograd-gamma", "--no-build-isolation")


def entries(name: str) -> list[str]:
    """The text of each requirement in a lock: `package==version ; marker`, and then its hashes."""
    text = LOCKS[name].read_text(encoding="utf-8")
    return re.findall(r"^\w.*\n(?: .*\n)*", text, re.MULTILINE)


def requirement_files(name: str, python: str, scratch: Path) -> dict[str, Path]:
    """Write a lock's requirements into `scratch`, a file for each Python whose wheels they need.

    That is `python` itself, except for the one package that is borrowed.
    """
    is_later = _as_numbers(python) > _as_numbers(BORROWED_FROM)
    files = {}
    for entry in entries(name):
        is_borrowed = is_later and entry.startswith(f"{BORROWED_PACKAGE}==")
        version = BORROWED_FROM if is_borrowed else python
        files[version] = scratch / f"for-{version}.txt"
        with files[version].open("a", encoding="utf-8") as file:
            file.write(entry)
    return files


def _as_numbers(version: str) -> list[int]:
    return [int(part) for part in version.split(".")]
