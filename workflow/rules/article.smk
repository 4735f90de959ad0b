rule article:
    """Write results/article.pdf, and put it in the book."""
    input:
        "results/article.pdf",
        rules.all.input,


rule typeset_article:
    """Write the article as a PDF."""
    input:
        code=source_of("book.article"),
        watch=BEFORE_BOOK + SOURCES + ["CITATION.cff"],
    output:
        article="results/article.pdf",
    log:
        "logs/typeset_article.log",
    resources:
        **RESOURCES,
    params:
        **job(rules=RULES, config=dict(config)),
    shell:
        RUN_JOB
