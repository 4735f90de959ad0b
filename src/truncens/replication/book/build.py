"""Builds the Jupyter Book aside, and puts it in place whole."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

from truncens.replication.book import former_addresses, pages, rule_graph, search
from truncens.replication.book.links import Links
from truncens.replication.book.results import Results
from truncens.replication.errors import DataError
from truncens.replication.files import Row
from truncens.replication.jobs import provenance
from truncens.replication.jobs.sources import versions

BOOK = Path("results/book")
SCRATCH = Path("results/.book")
# Of MathJax's 24 MB, the pages load one script and its fonts.
_MATHJAX_NEEDED = re.compile(r"tex-chtml\.js|output/chtml/fonts/woff-v2/.*")
_UNUSED = ("_sources", "_static/locales", "_static/sphinx-thebe.js", ".buildinfo")
# The theme adds these even when Thebe is off; they name a CDN and log an error.
_THEBE = re.compile(
    r"<script[^>]*(sphinx-thebe\.js[^>]*>|>[^<]*(THEBE_JS_URL|kernelName)[^<]*)</script>"
)
_NO_ARTICLE = (
    '<!doctype html><html lang="en"><meta charset="utf-8"><title>The article</title>'
    "<p>This book has no article yet. In the project's folder, <code>make article</code>"
    ' puts it here. <a href="index.html">Back to the book.</a></p></html>'
)
_TO_ARTICLE = (
    '<!doctype html><html lang="en"><meta charset="utf-8"><title>The article</title>'
    '<meta http-equiv="refresh" content="0; article.pdf">'
    '<a href="article.pdf">The article, as a PDF</a></html>'
)


def run(with_article: int) -> Row:
    described = provenance.description()
    rules = described["jobs"]
    shutil.rmtree(SCRATCH, ignore_errors=True)
    source = SCRATCH / "source"
    shutil.copytree("book", source, ignore=shutil.ignore_patterns("*.md", "*.typ", "_macros"))
    with _builder(source) as builder:  # it loads while we fill in the pages
        results = Results(rules)
        links = Links(results)
        software = versions(described["snakemake"])
        markdown = pages.render(results, links, described["config"], software)
        exhibits = markdown.pop(f"{pages.PLAIN_PAGE}.md")
        _write(source, markdown)
        former_addresses.keep(links)
        _, complaints = builder.communicate("go")
    if builder.returncode != 0:
        raise DataError(f"the book does not build:\n{complaints}")
    site = source / "_build/html"
    _trim(site)
    own = {"figures/rules.svg": rule_graph.draw(rules)}
    own["article.html"] = _TO_ARTICLE if with_article else _NO_ARTICLE
    if with_article:
        shutil.copy("results/article.pdf", site)
    # _static/search.js stands in for Sphinx's search, which cannot quote a page on a disk.
    own |= {"searchindex.js": search.index(site, results), "_static/searchtools.js": ""}
    _write(site, links.files | own)
    shutil.copytree("results/figures", site / "figures", dirs_exist_ok=True)
    if BOOK.exists():
        BOOK.rename(SCRATCH / "old")
    site.rename(BOOK)
    shutil.rmtree(SCRATCH)
    return {"exhibits": exhibits}


def _write(folder: Path, files: dict[str, str]) -> None:
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8", newline="\n")


def _builder(source: Path) -> subprocess.Popen[str]:
    """Jupyter Book, waiting for a word on its input. With none, it ends without building."""
    # By way of this interpreter, since the `jupyter-book` script may not be on the path.
    # Collecting garbage among its many lasting objects would take much of Sphinx's time.
    code = (
        "import gc, sys; gc.disable(); import jupyter_book.sphinx, myst_nb.sphinx_ext\n"
        "from jupyter_book.cli.main import main\n"
        "from sphinx.builders.html import StandaloneHTMLBuilder as Builder\n"
        # search.py writes our own index.
        "Builder.index_page = Builder.dump_search_index = lambda *_: None\n"
        "try: sys.stdin.read() and main()\n"
        "finally: gc.freeze()"
    )
    options = ["--warningiserror", "--keep-going", "--quiet"]
    command = [sys.executable, "-P", "-c", code, "build", str(source), *options]
    pipe = subprocess.PIPE
    return subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, text=True)


def _trim(site: Path) -> None:
    mathjax = site / "_static/mathjax"
    for path in [p for p in mathjax.rglob("*") if p.is_file()]:
        if not _MATHJAX_NEEDED.fullmatch(path.relative_to(mathjax).as_posix()):
            path.unlink()
    for path in [*(site / name for name in _UNUSED), *site.rglob("*.map"), *site.rglob("*.ttf")]:
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink(missing_ok=True)
    for page in site.glob("*.html"):
        page.write_text(_THEBE.sub("", page.read_text(encoding="utf-8")), encoding="utf-8")
