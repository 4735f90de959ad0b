# What the rules share: checked settings, and the way that a job is run.

import re

from snakemake.exceptions import WorkflowError

from truncens.replication.errors import DataError
from truncens.replication.files import read_text, read_yaml, validate
from truncens.replication.jobs.sources import (
    PACKAGE,
    files_under,
    with_imports,
    library_source,
    module_name,
)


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

# Each paper's file of rules adds the outputs of its studies, and of its report, to these.
STUDIES = {}
REPORTS = {}


def job_command(wildcards, input, output):
    """The command of a job: the module of its input `code`, with the files that it names.

    `snakemake -np` prints it in full. We avoid the `script` directive, which would run the job in
    Snakemake's own Python.

    The inputs `code` and `watch` only decide when the job reruns, and are not passed to it.
    A job that writes its own files, as the book does, leaves its outputs unnamed.
    """

    def pairs(files):
        for name, paths in files.items():
            if name in ("code", "watch"):
                continue
            if isinstance(paths, str):
                yield f"{name}={paths}"
            else:
                yield from (f"{name}+={path}" for path in paths)

    arguments = [PYTHON, "-P", "-m", "truncens.replication.job", module_name(input.code[0])]
    for option, files in [("--read", list(pairs(input))), ("--write", list(pairs(output)))]:
        if files:
            arguments += [option, *files]
    return arguments


def source_of(module):
    """A module's file, and all else that can change its results.

    That is what it imports, the code that runs a job, and the record of numpy's version and others.
    """
    return [*dict.fromkeys(with_imports(module) + with_imports("job")), "results/platform.json"]


def figure(path):
    """Also put a figure in Snakemake's own report."""
    name = Path(path).stem
    paper = next((paper for paper in PAPERS if name.startswith(paper)), "overview")
    labels = {"figure": name.removeprefix(f"{paper}_")}
    return report(path, caption="../captions/figure.rst", category=paper, labels=labels)


def records(wildcards):
    """What a paper's studies hand to its ledger."""
    return [path for path in STUDIES[wildcards.paper] if path.endswith(".json")]


def printed_and_findings(wildcards):
    """The data files on which a paper's verdicts depend."""
    findings = [file for file in files_under("data/findings") if wildcards.paper in file]
    return files_under(f"data/printed/{wildcards.paper}", "workflow/schemas") + findings
