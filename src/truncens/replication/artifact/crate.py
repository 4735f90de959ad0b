"""Records the run as an RO-Crate: every result with its checksum, and what it was made from."""

import hashlib
from datetime import UTC, datetime
from pathlib import Path

from rocrate.model import ContextEntity
from rocrate.rocrate import ROCrate

from truncens import __version__
from truncens.replication.files import Row, read_yaml
from truncens.replication.jobs.sources import PACKAGE, files_under, versions

# Fixed, since a machine's own table differs, and may take a .smk file for a video.
MEDIA_TYPES = {
    ".cff": "application/yaml",
    ".css": "text/css",
    ".csv": "text/csv",
    ".html": "text/html",
    ".inv": "application/octet-stream",
    ".ipynb": "application/x-ipynb+json",
    ".js": "text/javascript",
    ".json": "application/json",
    ".md": "text/markdown",
    ".png": "image/png",
    ".py": "text/x-python",
    ".svg": "image/svg+xml",
    ".woff": "font/woff",
    ".woff2": "font/woff2",
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
}
LICENCE = "https://spdx.org/licenses/MIT"


def _describe(path: str | Path) -> Row:
    data = Path(path).read_bytes()
    return {
        "sha256": hashlib.sha256(data).hexdigest(),
        "contentSize": str(len(data)),
        "encodingFormat": MEDIA_TYPES.get(Path(path).suffix, "text/plain"),
    }


def run(sources: list[str], outputs: list[str], config: Row) -> Row:
    citation, crate = read_yaml("CITATION.cff"), ROCrate()

    def entity(kind: str, name: str, **properties: object) -> ContextEntity:
        return crate.add(
            ContextEntity(crate, f"#{name}", {"@type": kind, "name": name} | properties)
        )

    crate.name, crate.description = citation["title"], citation["abstract"]
    terms = {
        "@type": "CreativeWork",
        "name": "MIT License",
        "description": "The licence in LICENSE",
    }
    crate.license = crate.add(ContextEntity(crate, LICENCE, terms))
    crate.root_dataset["author"] = entity(
        "Organization", "contributors", alternateName=citation["authors"][0]["name"]
    )
    results = [
        crate.add_file(path, Path(path).relative_to("results"), properties=_describe(path))
        for path in sorted({*outputs, *files_under("results/book")})
    ]
    # These lie outside results/, the crate's root, so they are described but not contained.
    code = {f"truncens/{p.relative_to(PACKAGE).as_posix()}": p for p in PACKAGE.rglob("*.py")}
    used = [
        entity("CreativeWork", name, **_describe(path))
        for name, path in sorted(({source: Path(source) for source in sources} | code).items())
        if "_project" not in path.parts
    ]
    used += [entity("PropertyValue", name, value=str(value)) for name, value in config.items()]
    software = [entity("SoftwareApplication", name, version=v) for name, v in versions().items()]
    crate.root_dataset["mentions"] = entity(
        "CreateAction",
        "run",
        description="The whole workflow, run by Snakemake",
        endTime=datetime.now(UTC).isoformat(timespec="seconds"),
        instrument=entity(
            "SoftwareApplication", "truncens", version=__version__, softwareRequirements=software
        ),
        object=used,
        result=results,
    )
    return {"metadata": crate.metadata.generate()}
