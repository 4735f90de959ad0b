"""Which source files a step depends on, so that editing a method reruns what uses it."""

import platform
import re
from functools import cache
from importlib import metadata
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[2]
# The package imports itself only in this form; tests hold it to that.
_IMPORT = re.compile(r"^\s*from truncens([\w.]*) import (\([^)]*\)|.*)", re.MULTILINE)
# A fit imports this only when it is asked for its plot, which no step does.
_PLOT_OF_A_FIT = PACKAGE / "plots" / "fits.py"


@cache
def _closure(module: str) -> tuple[str, ...]:
    files = [PACKAGE.joinpath("replication", *module.split(".")).with_suffix(".py")]
    for file in files:  # the list grows as we go, until no import is new
        files += [other for other in _imports(file) if other not in files]
    return tuple(_named(files))


def with_imports(module: str) -> list[str]:
    """The file of `module`, named from inside `replication`, and then all that it imports."""
    return list(_closure(module))


def module_name(file: str) -> str:
    """The inverse: the name of a file's module, from inside `replication`."""
    return ".".join(Path(file).resolve().relative_to(PACKAGE / "replication").with_suffix("").parts)


@cache
def _imports(file: Path) -> list[Path]:
    candidates = []
    for module, names in _IMPORT.findall(file.read_text(encoding="utf-8")):
        base = PACKAGE.joinpath(*module.split("."))
        candidates += [base, *(base / name for name in re.findall(r"\w+", names))]
        if module:  # the top package names every method, but loads none
            candidates.append(base / "__init__")
    files = (candidate.with_suffix(".py") for candidate in candidates)
    # The listing is exact about letter case, where the file system may not be.
    return [path for path in dict.fromkeys(files) if path in _modules() and path != _PLOT_OF_A_FIT]


@cache
def _modules() -> frozenset[Path]:
    return frozenset(PACKAGE.rglob("*.py"))


def files_under(*folders: str) -> list[str]:
    """The files in `folders`, without bytecode and anything hidden below them."""
    return sorted(
        path.as_posix()
        for folder in folders
        for path in Path(folder).rglob("*")
        if path.is_file() and path.suffix != ".pyc" and "/." not in f"/{path.relative_to(folder)}"
    )


def versions(snakemake: str) -> dict[str, str]:
    """Of all the software on which the results can depend. Snakemake may run in another Python."""
    packages = ("numpy", "scipy", "mpmath", "sympy", "matplotlib", "jupyter-book")
    found = {name: metadata.version(name) for name in packages}
    return {"Python": platform.python_version()} | found | {"snakemake": snakemake}


def library_source() -> list[str]:
    """Every file of the library, for a step that runs it as a user does."""
    return _named(sorted(p for p in _modules() if not p.is_relative_to(PACKAGE / "replication")))


def _named(files: list[Path]) -> list[str]:
    here = Path.cwd().resolve()
    return [str(file.relative_to(here) if file.is_relative_to(here) else file) for file in files]
