rule article:
    """Write the article as a PDF."""
    input:
        code=source_of("book.article"),
        watch=["results/book/index.html", "book/article.md", "CITATION.cff"],
    output:
        article="results/article.pdf",
    log:
        "logs/article.log",
    resources:
        **RESOURCES,
    params:
        **job(rules=RULES, config=dict(config)),
    shell:
        RUN_JOB
