use rule step as overview with:
    input:
        code=source_of("book.overview"),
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
        known.name: {
            "input": [known.input.code[0], *(p for p in known.input if not p.endswith(".py"))],
            "output": list(known.output),
            "log": list(known.log),
            "file": f"workflow/rules/{Path(str(known.snakefile)).name}",
        }
        for known in workflow.rules
        if known.output
    }


SOURCES = ["Snakefile", *files_under("workflow", "config", "data", "book", "examples")]


use rule step as book with:
    input:
        code=source_of("book.build"),
        watch=outputs_under("results/") + SOURCES,
    output:
        index="results/book/index.html",
    log:
        "logs/book.log",
    params:
        settings=dict(rules=manifest(), config=dict(config)),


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
