# What the rules share: checked settings, and the way that a job is run.

import hashlib
import re
from itertools import product
from types import SimpleNamespace

from snakemake.exceptions import WorkflowError

from truncens.replication.errors import DataError
from truncens.replication.files import read_text, read_yaml, validate
from truncens.replication.jobs.sources import PACKAGE, files_under, library_source, source_of
from truncens.replication.jobs.steps import describe_job


def require(check, *arguments):
    """Stops the run with a malformed file's message, and no traceback."""
    try:
        return check(*arguments)
    except DataError as error:
        raise WorkflowError(str(error)) from None


require(read_yaml, "config/config.yaml", "config")
PAPERS = list(require(read_yaml, "data/papers.yaml", "papers"))
for folder in [*PAPERS, "coverage"]:
    schema = folder if Path(f"workflow/schemas/{folder}.yaml").exists() else None
    require(read_yaml, f"data/inputs/{folder}/inputs.yaml", schema)
for schema, folder in [("equations", ""), ("symbols", "symbols"), ("maxima", "maxima")]:
    for file in sorted(Path("data/equations", folder).glob("*.yaml")):
        require(read_yaml, file, schema)


configfile: "config/config.yaml"


require(validate, config, "config", "--config or --configfile")

CLAIMS = "results/claims.csv"
INDEX = "results/ledger.json"
RESOURCES = {"mem_mb": 1000, "runtime": 60}
# Not the `script` directive, which uses Snakemake's Python and leaves its path unquoted.
RUN_JOB = "{params.python:q} -P workflow/scripts/job.py {params.job} {log:q}"
# A change to either reruns every job: the numerical libraries, and the code that runs a job.
SOFTWARE = present.versions_for_jobs(Path.cwd(), "numpy", "scipy", "mpmath", "sympy") | {
    "jobs": hashlib.sha256(
        b"".join(Path(file).read_bytes() for file in source_of("jobs.steps"))
    ).hexdigest()
}
# The values of each wildcard. A file of rules adds its own.
WILDCARDS = {"paper": PAPERS}


def job(unwatched=None, **settings):
    """A rule's params. Its code gets the settings and wildcards; `unwatched` ones rerun nothing."""

    def describe(wildcards, input, output):
        loaded = {name: paths for name, paths in input.items() if name != "watch"}
        chosen = {name: value for name, value in wildcards.items() if name != "paper"}
        return describe_job(
            {
                "inputs": loaded | {"code": input.code[0]},
                "outputs": dict(output.items()),
                "settings": settings | chosen | (unwatched or {}),
            }
        )

    # Snakemake does not watch a param that may depend on the input, so another Python reruns
    # nothing.
    python = lambda wildcards, input: PYTHON
    return {"job": describe, "python": python, "settings": settings, "software": SOFTWARE}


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


def jobs_so_far():
    """Each job of the rules defined so far, under the name of its log."""

    def filled(files, values):
        return [
            path
            for file in files
            for path in (
                file(SimpleNamespace(**values)) if callable(file) else [file.format(**values)]
            )
        ]

    jobs = {}
    for known in workflow.rules:
        names = sorted(known.wildcard_names)
        for chosen in product(*(WILDCARDS[name] for name in names)) if known.output else ():
            values = dict(zip(names, chosen))
            inputs, logs = filled(known.input, values), filled(known.log, values)
            code = filled(
                [known.input.code] if callable(known.input.code) else known.input.code, values
            )
            jobs[Path(logs[0]).stem] = {
                "rule": known.name,
                "input": [code[0], *(path for path in inputs if not path.endswith(".py"))],
                "output": filled(known.output, values),
                "log": logs,
                "file": f"workflow/rules/{Path(str(known.snakefile)).name}",
            }
    return jobs


def outputs_under(*prefixes):
    """What the rules defined so far write under any of `prefixes`."""
    paths = (path for known in jobs_so_far().values() for path in known["output"])
    return [path for path in paths if path.startswith(prefixes)]


def records(paper):
    return [path for path in outputs_under(f"results/{paper}/") if path.endswith(".json")]
