"""The built book, read as files."""

import html
import re
from html.parser import HTMLParser
from urllib.parse import unquote, urlsplit

import pytest
from project import ROOT

from truncens.replication.book.results import Results
from truncens.replication.errors import DataError


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.ids, self.addresses, self.images = [], [], []
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        self.ids += [given["id"]] if "id" in given else []
        self.addresses += [given[name] for name in ("href", "src") if name in given]
        self.images += [given] if tag == "img" else []


def test_every_link_leads_to_a_file_and_an_anchor_of_the_book(built):
    book = built / "results/book"
    pages = {path.name: Page(path) for path in book.glob("*.html")}
    for name, page in pages.items():
        assert len(set(page.ids)) == len(page.ids), name
        assert all(len(image["alt"]) > 20 for image in page.images), name
        for address in map(urlsplit, page.addresses):
            target = unquote(address.path) or name
            assert not address.scheme and (book / target).is_file(), (name, address)
            assert not address.fragment or unquote(address.fragment) in pages[target].ids, (
                name,
                address,
            )
    assert set(built.claims()) <= set(pages["claims.html"].ids)


def test_every_address_of_the_last_releases_book_still_lands(built):
    """The list leaves out the claims' anchors, which tests/released/ pins as their ids."""
    book = built / "results/book"
    ids = {path.name: Page(path).ids for path in book.glob("*.html")}
    addresses = (ROOT / "tests/released/0.4.0/addresses.txt").read_text(encoding="utf-8")
    lost = []
    for address in addresses.splitlines():
        file, _, anchor = address.partition("#")
        if not (book / file).is_file() or (anchor and html.unescape(anchor) not in ids[file]):
            lost.append(address)
    assert lost == []
    for page in book.glob("source/**/*.html"):
        for target in re.findall(r'content="0; (.*?)"', page.read_text(encoding="utf-8")):
            assert (page.parent / target).is_file()


def test_no_erratum_that_may_be_the_scans_is_called_a_misprint(built):
    entries = (built / "results/book/errata.html").read_text(encoding="utf-8").split("<h3>")[1:]
    plain = [entry for entry in entries if re.search(r"· misprint\s+·", entry)]
    assert plain
    assert not [entry for entry in plain if "We cannot tell" in entry]


def test_the_book_weighs_under_15_mb_and_names_no_folder_of_the_machine(built):
    files = [path for path in (built / "results/book").rglob("*") if path.is_file()]
    assert sum(path.stat().st_size for path in files) < 15e6
    assert not [path for path in files if str(built.folder).encode() in path.read_bytes()]


def test_the_book_follows_its_data_files_and_escapes_their_text(built, project):
    hostile = "<script>x</script> *a* $ b $ [c](d) ``` &amp;"
    title = "As the scan has it, the symmetry of $H_2$ is misstated"
    project.edit("data/findings/lifsey.yaml", title, f"'{hostile}'")
    project.edit("data/printed/lifsey/repairs.csv", "Multiplication sign lost", hostile)
    # One equation misprinted, with no edit to code.
    correction = "{finding: staged-information, printed: 77/sigma, right: 1/sigma}"
    entry = '"2.b.2":\n'
    project.edit("data/equations/iyer_singh.yaml", "m) = 1/sigma*Sum", "m) = 77/sigma*Sum")
    project.edit("data/equations/iyer_singh.yaml", entry, f"{entry}  corrections: [{correction}]\n")
    project.succeeds()
    before, after = (
        next(row for row in run.rows("equations.csv") if row["equation"] == "2.b.2")
        for run in (built, project)
    )
    assert (before["verdict"], after["verdict"]) == ("holds", "fails")
    page = "results/book/iyer_singh_equations.html"
    shown = [(run / page).read_text("utf-8") for run in (built, project)]
    assert ["{77}" in text for text in shown] == [False, True]
    for name, times in (("errata", 1), ("lifsey", 2)):
        text = (project / f"results/book/{name}.html").read_text(encoding="utf-8")
        assert "<script>x" not in text
        assert html.unescape(re.sub("<[^>]*>", "", text)).count(hostile) >= times


def test_a_warning_stops_the_build(project):
    project.edit("book/recipes.md", "(reference.md)", "(nowhere.md)")
    assert "nowhere" in project.fails()
    assert not (project / "results/book/index.html").exists()


@pytest.mark.parametrize("name", ["../config/config.yaml", "{}/config/config.yaml"])
def test_a_finding_can_quote_only_the_results(built, monkeypatch, name):
    monkeypatch.chdir(built.folder)
    with pytest.raises(DataError, match="not a file under results/"):
        Results({}).load(name.format(built.folder))
