"""What the reader sees, against the results. Nothing here uses the book's own filters."""

import csv
import html
import json
import re
from decimal import Decimal

import pytest

from truncens.replication.book import article
from truncens.replication.files import load
from truncens.replication.jobs import provenance

FORMULA = re.compile(r'<div class="formula">(.*?)</div>', re.DOTALL)
KINDS = ("printed_latex", "corrected_latex")


def words(markup):
    return " ".join(html.unescape(re.sub("<[^>]*>", "", markup)).split())


def page(built, name):
    return (built / f"results/book/{name}.html").read_text(encoding="utf-8")


def unbroken(latex):
    """Without line breaks, the padding that goes with them, and the sizes of brackets."""
    marks = r"\\allowbreak|\\displaystyle|\\text\{\u200b\}|\{\} |\\Big[lr]|\\left|\\right|\s"
    return re.sub(marks, "", latex)


def lines_of(latex):
    return [unbroken(line) for line in ([latex] if r"\begin" in latex else latex.split(r" \\ "))]


def shown(markup):
    pieces = (re.findall(r"\\\((.*?)\\\)</span>", line) for line in FORMULA.findall(markup))
    return [unbroken(html.unescape(" ".join(line))) for line in pieces]


@pytest.fixture(scope="module")
def tested(built):
    """Every line of the ledger, and of our own formulas and differences."""
    texts = [row[kind] for row in built.rows("equations.csv") for kind in KINDS]
    for path in (built / "results").glob("*/equations.json"):
        for row in json.loads(path.read_text(encoding="utf-8"))["equations"].values():
            texts += [row["ours_latex"], row.get("difference_latex", "")]
    return {line for text in texts if text for line in lines_of(text)}


@pytest.fixture(scope="module")
def manuscript(built):
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(built.folder)
        return article.markdown(provenance.description()["jobs"])


def test_each_equation_shows_its_own_lines_of_the_ledger(built):
    blocks = {}
    for path in (built / "results/book").glob("*_equations.html"):
        parts = re.split(r'<div class="equation \w+" id="(.*?)"[^>]*>', page(built, path.stem))
        blocks |= dict(zip(map(html.unescape, parts[1::2]), parts[2::2], strict=True))
    rows = [row for row in built.rows("equations.csv") if row["printed_latex"]]
    assert len(rows) > 180
    for row in rows:
        block = blocks[f"{row['paper']}.{row['equation'].replace(' ', '-')}"]
        printed, right = (lines_of(row[kind]) if row[kind] else [] for kind in KINDS)
        wanted = printed + [new for old, new in zip(printed, right, strict=False) if new != old]
        assert shown(block)[: len(wanted)] == wanted, row["equation"]
        said = words(block)
        assert ("proved" in said.lower()) == bool(row["proof"]), row["equation"]
        assert ("Domain:" in said) == bool(row["domain"]), row["equation"]


def test_every_formula_of_the_book_was_tested(built, tested):
    found = [
        line
        for path in (built / "results/book").glob("*.html")
        for line in shown(page(built, path.stem))
    ]
    assert len(found) > 400
    term = unbroken(built.evidence("iyer_singh")["standard_errors"]["term"])  # quoted on its own
    assert set(found) - tested == {term}
    assert any(term in line for line in tested)


def test_the_articles_corrected_formula_is_the_one_tested(manuscript, tested):
    (formula,) = re.findall(r"\$\$(I = .*?)\$\$", manuscript)
    assert unbroken(formula) in tested


def test_the_errata_show_each_failing_line_as_printed_and_as_corrected(built):
    found = set(shown(page(built, "errata")))
    failing = [row for row in built.rows("equations.csv") if row["verdict"] == "fails"]
    assert failing
    for row in failing:
        printed, right = (set(lines_of(row[kind])) for kind in KINDS)
        assert printed ^ right <= found, row["equation"]


def test_the_abstract_names_the_five_papers_and_has_few_numbers(built, manuscript):
    abstract = manuscript.partition("**Abstract.**")[2].partition("```")[0]
    assert all(paper["authors"] in abstract for paper in load(built / "data/papers.yaml").values())
    assert 0 < len(re.findall(r"\d[\d.,]*", abstract)) <= 6


def test_the_article_cites_each_figure_and_table(manuscript):
    labels = set(re.findall(r"\{#([\w-]+)", manuscript)) - {"refs"}
    assert len(labels) >= len(re.findall(r"(?m)^(!\[|: )", manuscript)) > 5
    assert labels == set(re.findall(r"#ref\(<([\w-]+)>\)", manuscript))


def test_the_front_page_and_the_article_give_the_runs_figures(built, manuscript):
    rows = [row for row in built.rows("equations.csv") if row["verdict"] in ("holds", "fails")]
    failing = sum(row["verdict"] == "fails" for row in rows)
    proved = sum(row["proof"].startswith("proved") for row in rows)
    errors = sorted(
        float(row["printed"]) / float(row["best"]) - 1
        for name, row in built.claims().items()
        if re.fullmatch(r"iyer_singh\.appendix\..*\.sigma(11|22)", name)
    )
    typical = sorted(map(abs, errors))[len(errors) // 2]
    plans = load(built / "results/harrell_sen/tables.json")["planning"][1:]
    powers = f"{plans[0]['one_moment']:.0%} to {plans[-1]['one_moment']:.0%}"
    breaks = f"= {built.evidence('saran_pushkarna')['sums_fail_by']} "
    extremes = f"{-errors[0]:.0%} too small or {errors[-1]:.0%} too large"
    front, paper = words(page(built, "index")), " ".join(manuscript.split())
    for phrase in (
        f"Of the {len(rows)} equations and statements that we could test, {failing} fail",
        extremes,
        powers,
        breaks,
    ):
        assert phrase in front and phrase in paper
    assert f"proves {proved} of the papers" in words(page(built, "proofs"))
    assert f"typically {typical:.0%} off" in front and f"is only {typical:.0%} off" in paper


def test_a_cells_difference_is_printed_minus_corrected(built):
    cells = re.findall(
        r'href="claims.html#(iyer_singh\.appendix[^"]*)"><span class="p">.*?class="d">(.*?)</span>',
        page(built, "iyer_singh"),
    )
    claims = built.claims()
    assert len(cells) > 400
    for name, difference in cells:
        gap = Decimal(claims[name]["printed"]) - Decimal(claims[name]["best"])
        assert abs(Decimal(difference.replace("−", "-")) - gap) <= Decimal("0.00005")


def test_the_title_page_leaves_out_what_the_citation_lacks():
    bare = {"authors": [{"name": "A team"}]}
    assert article.front_matter(bare) == {"lines": ["A team"], "addresses": []}
    full = {"authors": [{"name": "A team", "city": "Delhi"}], "date-released": "2026-01-02"}
    assert article.front_matter(full | {"doi": "10.0/x"}) == {
        "lines": ["A team", "Delhi", "2026-01-02"],
        "addresses": ["doi:10.0/x"],
    }


def test_an_arrow_points_the_way_that_the_printed_number_is_wrong(built):
    cells = re.findall(
        r'href="claims.html#(iyer_singh\.appendix[^"]*)">((?:(?!</td>).)*)',
        page(built, "iyer_singh"),
    )
    claims, seen = built.claims(), set()
    for name, cell in cells:
        for arrow in set(cell) & set("↑↓"):
            larger = abs(float(claims[name]["printed"])) > abs(float(claims[name]["best"]))
            assert larger == (arrow == "↑"), name
            seen.add(arrow)
    assert len(seen) == 2


def test_each_erratum_blames_whom_its_finding_does(built):
    said = {"paper": "The paper's.", "scan": "The scan's.", "cannot tell": "We cannot tell"}
    said["conjecture"] = "the cause is our conjecture"
    text = page(built, "errata")
    for finding in load(built / "results/ledger.json")["findings"]:
        entry = text.partition(f'id="{finding["id"]}"')[2].partition("Whose fault")[2]
        assert said.get(finding["fault"], "Nobody's.") in words(entry[:200]).replace("’", "'")


def test_each_tables_csv_is_the_table_shown(built):
    book, checked = built / "results/book", 0
    for path in book.glob("*.html"):
        for exhibit in re.split('<div class="exhibit"', path.read_text(encoding="utf-8"))[1:]:
            if not (link := re.search(r'href="(csv/[^"]*)" download>CSV</a>', exhibit)):
                continue
            if "<tbody>" not in (body := exhibit[: link.start()]):
                continue
            rows = re.findall(
                r"<tr>(.*?)</tr>", "".join(re.findall(r"(?s)<tbody>.*?</tbody>", body)), re.S
            )
            _, *stored = csv.reader((book / link[1]).read_text(encoding="utf-8").splitlines())
            assert len(rows) == len(stored), (path.name, link[1])
            for row, values in zip(rows, stored, strict=True):
                numbers = [float(x) for x in values if re.fullmatch(r"-?[\d.]+(e[-+]?\d+)?", x)]
                for cell in re.findall(r"(?s)<td>(.*?)</td>", row):
                    text = words(cell).replace("−", "-").replace(",", "").partition(" (")[0]
                    if re.fullmatch(r"-?[\d.]+%?", text):
                        value = Decimal(text.rstrip("%")).scaleb(-2 * text.endswith("%"))
                        half = 0.51 * 10.0 ** value.as_tuple().exponent
                        assert numbers, (link[1], row)
                        gap = min(abs(x - float(value)) for x in numbers)
                        assert gap <= max(half, 0.05 * float(value) * ("." not in text)), link[1]
            checked += 1
    assert checked > 25


def test_a_number_links_to_each_erratum_that_bears_on_it_and_no_other(built):
    rows = dict(re.findall(r'<tr id="([^"]*)"(.*)', page(built, "claims")))
    errata = {name: re.findall(r"errata.html#([\w-]+)", row) for name, row in rows.items()}
    worst = errata["iyer_singh.appendix.0.3_0.1_0.70.sigma11"]
    assert worst == ["staged-information", "appendix-deviates"]
    claims = built.claims()
    narrow = [name for name, found in errata.items() if "narrow-window-factors" in found]
    assert narrow and all(claims[name]["best"] for name in narrow)


def test_every_doubt_is_a_question_that_names_a_file(built):
    text = page(built, "questions")
    for finding in load(built / "results/ledger.json")["findings"]:
        assert (f'#{finding["id"]}"' in text) == (finding["fault"] not in ("paper", "none"))
    assert all((built / name).exists() for name in re.findall(r"<code>(data/[^<]*)", text))


def test_a_link_to_a_reworded_heading_lands_on_the_same_erratum(built):
    sections = page(built, "errata").split("<section")
    (section,) = (text for text in sections if 'id="the-symmetry-of-h-2-is-misstated"' in text)
    assert 'id="h2-symmetry"' in section


def test_the_front_pages_figure_has_the_totals_of_its_text(built):
    figure = (built / "results/book/figures/overview_scorecard.svg").read_text(encoding="utf-8")
    bars = re.findall(r"<!-- (\d+) of (\d+) equations -->", figure)
    assert len(bars) == 5
    holding, tested = (sum(map(int, column)) for column in zip(*bars, strict=True))
    assert (
        f"Of the {tested} equations and statements that we could test, {tested - holding} fail"
        in words(page(built, "index"))
    )
