NOTEBOOKS = {
    paper: source_of(f"papers.{paper}.notebook")[0]
    for paper in PAPERS
    if (PACKAGE / f"replication/papers/{paper}/notebook.py").exists()
}


use rule step as notebooks with:
    input:
        code=source_of("book.notebooks"),
        watch=list(NOTEBOOKS.values()),
    output:
        **{paper: f"results/notebooks/{paper}.ipynb" for paper in NOTEBOOKS},
        figures="results/notebooks/figures.json",
    log:
        "logs/notebooks.log",
    params:
        settings=dict(papers=list(NOTEBOOKS)),


use rule step as notebook_check with:
    input:
        code=source_of("ledger.notebook_check"),
        figures="results/notebooks/figures.json",
        claims=CLAIMS,
        index=INDEX,
    output:
        table="results/notebooks/checked.csv",
    log:
        "logs/notebook_check.log",


use rule step as overview with:
    input:
        code=source_of("book.overview"),
        watch="results/scorecard.csv",
        claims=CLAIMS,
        equations="results/equations.csv",
        index=INDEX,
        papers="data/papers.yaml",
    output:
        **figures("overview", "scorecard", *PAPERS),
    log:
        "logs/overview.log",


def manifest():
    """The rules defined so far, for the book's map from exhibits to code."""
    return {
        known.name: {
            "input": [known.input.code[0], *(p for p in known.input if not p.endswith(".py"))],
            "output": list(known.output),
            "log": list(known.log),
            "file": f"workflow/rules/{Path(str(known.snakefile)).name}",
        }
        for known in workflow.rules
        if known.output
    }


def pages_of_the_book():
    return re.findall(r"(?:root|file): (\w+)", require(read_text, "book/_toc.yml"))


RULES = manifest()
SOURCES = ["Snakefile", *files_under("workflow", "config", "data", "book", "examples")]


use rule step as book with:
    input:
        code=source_of("book.build"),
        watch=outputs_under("results/") + SOURCES,
    output:
        pages=expand("results/book/{page}.html", page=pages_of_the_book()),
    log:
        "logs/book.log",
    params:
        settings=dict(rules=RULES, config=dict(config)),


use rule step as crate with:
    input:
        code=source_of("artifact.crate"),
        watch=outputs_under("results/") + ["CITATION.cff"],
    output:
        metadata="results/ro-crate-metadata.json",
    log:
        "logs/crate.log",
    params:
        settings=dict(sources=SOURCES, outputs=outputs_under("results/"), config=dict(config)),
