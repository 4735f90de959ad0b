NOTEBOOKS = {
    paper: with_imports(f"papers.{paper}.notebook")[0]
    for paper in PAPERS
    if (PACKAGE / f"replication/papers/{paper}/notebook.py").exists()
}


rule notebooks:
    """Run each paper's notebook."""
    input:
        code=source_of("book.notebooks"),
        watch=list(NOTEBOOKS.values()),
    output:
        **{paper: f"results/notebooks/{paper}.ipynb" for paper in NOTEBOOKS},
        figures="results/notebooks/figures.json",
    log:
        "logs/notebooks.log",
    benchmark:
        "logs/notebooks.tsv"
    params:
        command=job_command,
        papers=[f"papers+={paper}" for paper in NOTEBOOKS],
    shell:
        "{params.command:q} --log {log:q} --set {params.papers}"


rule notebook_check:
    """Check the notebooks' figures against the ledger."""
    input:
        code=source_of("ledger.notebook_check"),
        figures="results/notebooks/figures.json",
        claims="results/claims.csv",
        index="results/ledger.json",
    output:
        table="results/notebooks/checked.csv",
    log:
        "logs/notebook_check.log",
    benchmark:
        "logs/notebook_check.tsv"
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q}"


rule overview:
    """Count and draw the verdicts."""
    input:
        code=source_of("book.overview"),
        watch="results/scorecard.csv",
        claims="results/claims.csv",
        equations="results/equations.csv",
        index="results/ledger.json",
        papers="data/papers.yaml",
        tails="results/library/tails.csv",
    output:
        **{paper: figure(f"results/figures/overview_{paper}.svg") for paper in PAPERS},
        scorecard=figure("results/figures/overview_scorecard.svg"),
        tails=figure("results/figures/overview_tails.svg"),
        evidence="results/report/overview.json",
    log:
        "logs/overview.log",
    benchmark:
        "logs/overview.tsv"
    params:
        command=job_command,
    shell:
        "{params.command:q} --log {log:q}"


PAGES = re.findall(r"(?:root|file): (\w+)", require(read_text, "book/_toc.yml"))
SOURCES = ["Snakefile", *files_under("workflow", "config", "data", "book", "examples")]

# Everything that the book and the article may quote.
RESULTS = [
    *(path for paper in PAPERS for path in STUDIES[paper]),
    *(path for paper in PAPERS for path in REPORTS[paper]),
    *expand(rules.proofs.output, paper=PAPERS),
    *expand(rules.paper_ledger.output, paper=PAPERS),
    *rules.platform.output,
    *LIBRARY_SIMULATIONS,
    *rules.examples.output,
    *rules.proof_scripts.output,
    *rules.ledger.output,
    *rules.verdicts.output,
    *rules.agreement.output,
    *rules.notebooks.output,
    *rules.notebook_check.output,
    *rules.overview.output,
]

# The article needs packages of its own. Once it has been asked for, the book and the crate keep it.
CAN_TYPESET = PYTHON != sys.executable or find_spec("typst") is not None
WITH_ARTICLE = "article" in sys.argv or (CAN_TYPESET and Path("results/article.pdf").exists())
ARTICLE = ["results/article.pdf"] if WITH_ARTICLE else []


rule typeset_article:
    """Write the article as a PDF."""
    input:
        code=source_of("book.article"),
        watch=[*RESULTS, *SOURCES, "CITATION.cff"],
    output:
        "results/article.pdf",
    log:
        "logs/typeset_article.log",
    benchmark:
        "logs/typeset_article.tsv"
    params:
        command=job_command,
        config=dict(config),
    shell:
        "{params.command:q} --log {log:q}"


rule book:
    """Build the book."""
    input:
        code=source_of("book.build"),
        watch=[*RESULTS, *ARTICLE, *SOURCES, *library_source(), "CITATION.cff"],
    output:
        expand("results/book/{page}.html", page=PAGES),
        exhibits="results/exhibits.md",
    log:
        "logs/book.log",
    benchmark:
        "logs/book.tsv"
    params:
        command=job_command,
        config=dict(config),
        with_article=int(WITH_ARTICLE),
    shell:
        "{params.command:q} --log {log:q} --set with_article={params.with_article}"


rule crate:
    """Record the run as an RO-Crate, with checksums."""
    input:
        code=source_of("artifact.crate"),
        watch=[*RESULTS, *ARTICLE, *rules.book.output, "CITATION.cff"],
    output:
        metadata="results/ro-crate-metadata.json",
        workflow="results/Snakefile.txt",
    log:
        "logs/crate.log",
    benchmark:
        "logs/crate.tsv"
    params:
        command=job_command,
        with_article=int(WITH_ARTICLE),
    shell:
        "{params.command:q} --log {log:q} --set with_article={params.with_article}"
