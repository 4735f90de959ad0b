"""Records the run as an RO-Crate: every result with its checksum, and what it was made from."""

import hashlib
from datetime import UTC, datetime
from pathlib import Path

from rocrate.model import ContextEntity
from rocrate.rocrate import ROCrate

from truncens import __version__
from truncens.replication.citation import full_name
from truncens.replication.files import Row, load, read_text, read_yaml
from truncens.replication.jobs import provenance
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
    ".pdf": "application/pdf",
    ".png": "image/png",
    ".py": "text/x-python",
    ".svg": "image/svg+xml",
    ".woff": "font/woff",
    ".woff2": "font/woff2",
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
}
LICENCE = "https://spdx.org/licenses/MIT"
HOMES = {
    "Python": "https://www.python.org",
    "numpy": "https://numpy.org",
    "scipy": "https://scipy.org",
    "mpmath": "https://mpmath.org",
    "sympy": "https://www.sympy.org",
    "matplotlib": "https://matplotlib.org",
    "jupyter-book": "https://jupyterbook.org",
    "snakemake": "https://snakemake.readthedocs.io",
}
WORKFLOW = "Snakefile.txt"


def _describe(path: str | Path) -> Row:
    data = Path(path).read_bytes()
    return {
        "sha256": hashlib.sha256(data).hexdigest(),
        "contentSize": str(len(data)),
        "encodingFormat": MEDIA_TYPES.get(Path(path).suffix, "text/plain"),
    }


def _author(author: Row) -> Row:
    """CITATION.cff gives a group a `name`, and a person given and family names."""
    return {"@type": "Organization" if "name" in author else "Person", "name": full_name(author)}


def run(with_article: int) -> Row:
    described = provenance.description()
    sources = described["sources"]
    config = described["config"]
    snakemake = described["snakemake"]
    outputs = [path for job in described["jobs"].values() for path in job["output"]]
    outputs.append("results/exhibits.md")  # the book's job is not among those described
    if with_article:
        outputs.append("results/article.pdf")
    citation = read_yaml("CITATION.cff")
    crate = ROCrate()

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
    crate.root_dataset["author"] = [
        crate.add(ContextEntity(crate, f"#author-{i}", _author(author)))
        for i, author in enumerate(citation["authors"], 1)
    ]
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
    platform = load("results/platform.json")
    used += [
        entity("PropertyValue", name, value=platform[name])
        for name in ("system", "processor", "random_stream")
    ]
    # A workflow must be a file within the crate, so the results hold a copy of the Snakefile.
    workflow = crate.add_workflow(
        "Snakefile",
        WORKFLOW,
        lang="snakemake",
        lang_version=snakemake,
        properties=_describe("Snakefile") | {"name": "truncens", "version": __version__},
    )
    workflow["softwareRequirements"] = [
        entity("SoftwareApplication", name, version=version, url=HOMES[name])
        for name, version in versions(snakemake).items()
    ]
    crate.root_dataset["mentions"] = entity(
        "CreateAction",
        "run",
        description="The whole workflow, run by Snakemake",
        endTime=datetime.now(UTC).isoformat(timespec="seconds"),
        instrument=workflow,
        object=used,
        result=results,
    )
    return {"metadata": crate.metadata.generate(), "workflow": read_text("Snakefile")}
