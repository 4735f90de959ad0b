"""`make archive`: one zip of source, results, book and checksums. It needs no git."""

import hashlib
import zipfile
from pathlib import Path

from truncens import __version__
from truncens.replication.artifact.folder import SHIPPED
from truncens.replication.jobs.sources import files_under
from truncens.whole_files import replacing

CONTENTS = (
    *SHIPPED,
    *("src", "tests", "tools", "benchmarks", "docs", ".ci", ".github", ".gitignore"),
    *("results/README.md", "results/reference"),
    *("Makefile", "pyproject.toml", "README.md", "CONTRIBUTING.md", "CHANGELOG.md"),
    *(
        "requirements.lock",
        "requirements-test.lock",
        "requirements-article.lock",
        "requirements-uv.lock",
    ),
)
# Left in results/, the outputs would look up to date, and `make` would recompute nothing.
DEPOSITED = "deposited"


def write_archive(target: Path) -> None:
    source = {name for name in CONTENTS if Path(name).is_file()} | {*files_under(*CONTENTS)}
    members = {name: Path(name) for name in sorted(source)}
    members |= {f"{DEPOSITED}/{name}": Path(name) for name in files_under("results")}
    root = f"truncens-{__version__}"
    with (
        replacing(target) as scratch,
        zipfile.ZipFile(scratch, "w", zipfile.ZIP_DEFLATED) as zipped,
    ):
        for name, file in members.items():
            zipped.write(file, f"{root}/{name}")
        sums = (
            f"{hashlib.sha256(file.read_bytes()).hexdigest()}  {name}\n"
            for name, file in members.items()
        )
        zipped.writestr(f"{root}/SHA256SUMS", "".join(sums))


if __name__ == "__main__":
    archive = Path(f"dist/truncens-{__version__}.zip")
    write_archive(archive)
    print(f"Wrote {archive}")
