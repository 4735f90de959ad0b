import hashlib
import json
import re
import sys
from pathlib import Path

from filelock import FileLock, Timeout
from snakemake.exceptions import WorkflowError

from truncens.replication.artifact.run import outcome
from truncens.replication.errors import DataError
from truncens.replication.files import read_text, read_yaml, validate
from truncens.replication.jobs.sources import (
    PACKAGE,
    files_under,
    library_source,
    source_of,
    versions,
)


def require(check, *arguments):
    """Stops the run with a malformed file's message, and no traceback."""
    try:
        return check(*arguments)
    except DataError as error:
        raise WorkflowError(str(error)) from None


# The scripts of a copied environment still start the original's Python, and so its source.
if Path(".venv/installed").exists() and Path(sys.prefix, "installed").exists():
    if not Path(sys.prefix).samefile(".venv"):
        raise WorkflowError(
            f"This is the Python of {sys.prefix}. Run make, which mends a copied environment."
        )

require(read_yaml, "config/config.yaml", "config")
PAPERS = list(require(read_yaml, "data/papers.yaml", "papers"))
for folder in [*PAPERS, "coverage"]:
    schema = folder if Path(f"workflow/schemas/{folder}.yaml").exists() else None
    require(read_yaml, f"data/inputs/{folder}/inputs.yaml", schema)
for schema, folder in [("equations", "data/equations"), ("symbols", "data/equations/symbols")]:
    for file in sorted(Path(folder).glob("*.yaml")):
        require(read_yaml, file, schema)


configfile: "config/config.yaml"


require(validate, config, "config", "--config or --configfile")

CLAIMS = "results/claims.csv"
INDEX = "results/ledger.json"
# A change to either reruns every job: the numerical libraries, and the code that runs a job.
SOFTWARE = versions("numpy", "scipy", "mpmath", "sympy") | {
    "jobs": hashlib.sha256(
        b"".join(Path(file).read_bytes() for file in source_of("jobs.__main__"))
    ).hexdigest()
}
RUN_LOCK = FileLock(".snakemake/run.lock", timeout=0, thread_local=False)


def study(module, formulas=True):
    """The inputs of a study: its code, its paper's inputs and formulas, and no printed result."""
    paper = module.partition(".")[0]
    files = {"code": source_of(f"papers.{module}"), "inputs": f"data/inputs/{paper}/inputs.yaml"}
    if formulas:
        files["equations"] = f"data/equations/{paper}.yaml"
        files["symbols"] = f"data/equations/symbols/{paper}.yaml"
    return files


def figures(paper, *names):
    """The outputs of a paper's report: its figures, and the evidence that its prose quotes."""
    return {"evidence": f"results/report/{paper}.json"} | {
        name: report(
            f"results/figures/{paper}_{name}.svg",
            caption="../captions/figure.rst",
            category=paper,
            labels={"figure": name},
        )
        for name in names
    }


def outputs_under(*prefixes):
    """What the rules defined so far write under any of `prefixes`."""
    paths = (str(path) for known in workflow.rules for path in known.output)
    return [path for path in paths if path.startswith(prefixes)]


# Snakemake's own lock outlives a killed run and blocks the next. This one ends with the process.
onstart:
    try:
        RUN_LOCK.acquire()
    except Timeout:
        raise WorkflowError(
            "Another run is using this folder; wait for it to finish."
        ) from None


# After a partial run, the statement of agreement and the book may be those of an earlier one.
onsuccess:
    needed = {job.rule.name for job in workflow.dag.jobs}
    if "book" in needed:
        print(outcome(Path.cwd(), "article" in needed))
    elif "agreement" in needed:
        print(read_text("results/agreement.txt"), end="")


def files_of(wildcards, input, output):
    """What a job must load and save. Files under `watch` only trigger a rerun."""
    named = {name: paths for name, paths in input.items() if name != "watch"}
    return json.dumps({"inputs": named | {"code": input.code[0]}, "outputs": dict(output.items())})


JOB = {"files": files_of, "software": SOFTWARE}
RESOURCES = {"mem_mb": 1000, "runtime": 60}
# Not `script`, which leaves the interpreter's path unquoted.
COMMAND = (
    "{sys.executable:q} -P -m truncens.replication.jobs "
    "{rule} {log:q} {params.files:q} {params.settings:q}"
)


# The other rules are this one, each with its own files and settings.
rule step:
    log:
        "logs/step.log",
    threads: 1
    resources:
        **RESOURCES,
    params:
        **JOB,
        settings={},
    shell:
        COMMAND
