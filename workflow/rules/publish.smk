NOTEBOOKS = {
    paper: source_of(f"papers.{paper}.notebook")[0]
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
    resources:
        **RESOURCES,
    params:
        **job(papers=list(NOTEBOOKS)),
    shell:
        RUN_JOB


rule notebook_check:
    """Check the notebooks' figures against the ledger."""
    input:
        code=source_of("ledger.notebook_check"),
        figures="results/notebooks/figures.json",
        claims=CLAIMS,
        index=INDEX,
    output:
        table="results/notebooks/checked.csv",
    log:
        "logs/notebook_check.log",
    resources:
        **RESOURCES,
    params:
        **job(),
    shell:
        RUN_JOB


rule overview:
    """Count and draw the verdicts."""
    input:
        code=source_of("book.overview"),
        watch="results/scorecard.csv",
        claims=CLAIMS,
        equations="results/equations.csv",
        index=INDEX,
        papers="data/papers.yaml",
        tails="results/library/tails.csv",
    output:
        **figures("overview", "scorecard", "tails", *PAPERS),
    log:
        "logs/overview.log",
    resources:
        **RESOURCES,
    params:
        **job(),
    shell:
        RUN_JOB


PAGES = re.findall(r"(?:root|file): (\w+)", require(read_text, "book/_toc.yml"))
RULES = jobs_so_far()
# The record names this Snakemake, but another one recomputes nothing.
RUN_BY = {"snakemake": snakemake.__version__}
SOURCES = ["Snakefile", *files_under("workflow", "config", "data", "book", "examples")]
BEFORE_BOOK = outputs_under("results/")
# The article needs packages of its own. Once it has been asked for, the book and the crate keep it.
CAN_TYPESET = PYTHON != sys.executable or find_spec("typst") is not None
WITH_ARTICLE = "article" in sys.argv or (CAN_TYPESET and Path("results/article.pdf").exists())
ARTICLE = ["results/article.pdf"] if WITH_ARTICLE else []


rule book:
    """Build the book."""
    input:
        code=source_of("book.build"),
        watch=BEFORE_BOOK + ARTICLE + SOURCES + ["CITATION.cff"],
    output:
        pages=expand("results/book/{page}.html", page=PAGES),
    log:
        "logs/book.log",
    resources:
        **RESOURCES,
    params:
        **job(RUN_BY, rules=RULES, config=dict(config), with_article=WITH_ARTICLE),
    shell:
        RUN_JOB


rule crate:
    """Record the run as an RO-Crate, with checksums."""
    input:
        code=source_of("artifact.crate"),
        watch=outputs_under("results/") + ARTICLE + ["CITATION.cff"],
    output:
        metadata="results/ro-crate-metadata.json",
        workflow="results/Snakefile.txt",
    log:
        "logs/crate.log",
    resources:
        **RESOURCES,
    params:
        **job(
            RUN_BY,
            sources=SOURCES,
            outputs=outputs_under("results/") + ARTICLE,
            config=dict(config),
        ),
    shell:
        RUN_JOB
