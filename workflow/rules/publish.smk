use rule step as overview with:
    input:
        code=source_of("report.overview"),
        watch="results/scorecard.csv",
        claims=CLAIMS,
        equations="results/equations.csv",
        index=INDEX,
        papers="data/papers.yaml",
    output:
        **figures("overview", "scorecard"),
    log:
        "logs/overview.log",


def manifest():
    """The rules defined so far, for the book's map from exhibits to code."""
    return {
        known.name: {part: [str(path) for path in getattr(known, part)] for part in PARTS}
        | {"file": f"workflow/rules/{Path(str(known.snakefile)).name}"}
        for known in workflow.rules
        if known.output
    }


PARTS = ["input", "output", "log"]
SOURCES = ["Snakefile", *files_under("workflow", "config", "data", "book", "examples")]


use rule step as book with:
    input:
        code=source_of("report.book"),
        watch=outputs_under("results/") + SOURCES,
    output:
        index="results/book/index.html",
    log:
        "logs/book.log",
    params:
        rules=manifest(),
        settings=config,


use rule step as crate with:
    input:
        code=source_of("pipeline.crate"),
        watch=outputs_under("results/") + ["CITATION.cff"],
    output:
        metadata="results/ro-crate-metadata.json",
    log:
        "logs/crate.log",
    params:
        sources=SOURCES,
        outputs=outputs_under("results/"),
        settings=config,
