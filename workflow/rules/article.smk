use rule step as article with:
    input:
        code=source_of("book.article"),
        watch=["results/book/index.html", "book/article.md"],
    output:
        article="results/article.pdf",
    log:
        "logs/article.log",
    params:
        settings=dict(rules=RULES, config=dict(config)),
