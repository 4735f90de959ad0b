from pathlib import Path

from filelock import FileLock, Timeout
from snakemake.exceptions import WorkflowError

from truncens.pipeline.files import DataError, read_text, read_yaml, save, validate
from truncens.pipeline.sources import files_under, source_of


def require(check, *arguments):
    """Stops the run with a malformed file's message, and no traceback."""
    try:
        check(*arguments)
    except DataError as error:
        raise WorkflowError(str(error)) from None


require(read_yaml, "config/config.yaml", "config")
for folder in [*PAPERS, "coverage"]:
    require(read_yaml, f"data/inputs/{folder}/inputs.yaml", folder)


configfile: "config/config.yaml"


require(validate, config, "config", "--config or --configfile")

CLAIMS = "results/claims.csv"
INDEX = "results/ledger.json"
RESOURCES = {"mem_mb": 1000, "runtime": 60}
RUN_LOCK = FileLock(".snakemake/run.lock", timeout=0, thread_local=False)


def study(module):
    """The inputs of a study: its code and its paper's inputs, and nothing printed."""
    folder = module.partition(".")[0]
    return {"code": source_of(f"studies.{module}"), "inputs": f"data/inputs/{folder}/inputs.yaml"}


def figures(paper, *names):
    """The outputs of a paper's report: its figures, and the evidence that its prose quotes."""
    return {"evidence": f"results/report/{paper}.json"} | {
        name: report(
            f"results/figures/{paper}_{name}.svg",
            caption=f"../captions/{paper}.rst",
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


onsuccess:
    statement = Path("results/agreement.txt")
    if statement.exists() and statement.stat().st_mtime >= Path(CLAIMS).stat().st_mtime:
        print("\n".join(statement.read_text(encoding="utf-8").splitlines()[:11]))


# The other rules are this one, each with its own files. See truncens.pipeline.steps.
rule step:
    log:
        "logs/step.log",
    threads: 1
    resources:
        **RESOURCES,
    script:
        "../scripts/step.py"
