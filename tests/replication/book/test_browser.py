"""The book in Chromium, opened from file://."""

import csv
import json
import re

import pytest
from playwright.sync_api import expect, sync_playwright
from project import ROOT

PAGES = re.findall(r"(?:root|file): (\w+)", (ROOT / "book/_toc.yml").read_text())
OLD_LINKS = {
    "claims": "iyer_singh.appendix.0.3_0.1_0.70.sigma11",
    "errata": "critical-value",
    "equations": "saran_pushkarna.2.10",
}
QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]


@pytest.fixture(scope="module")
def browser(program):
    path = program("chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture
def visit(browser, built):
    """Opens a page, and afterwards fails on any error or outside request."""
    faults, context = [], browser.new_context(offline=True)

    def visit(address, width=1280):
        page = context.new_page()
        page.set_viewport_size({"width": width, "height": 800})
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("requestfailed", lambda request: faults.append(request.url))
        page.on("request", lambda r: r.url.startswith(("file:", "data:")) or faults.append(r.url))
        page.goto(f"{(built / 'results/book').as_uri()}/{address}")
        return page

    yield visit
    context.close()
    assert faults == []


CUT_OFF = """[...document.querySelectorAll('.formula mjx-math, .given mjx-math')].filter(e =>
    e.getBoundingClientRect().right > e.closest('article').getBoundingClientRect().right + 1
).map(e => e.closest('[id]').id)"""
OVERFLOW = "(e => e.scrollWidth - e.clientWidth)(document.querySelector('.bd-article-container'))"


@pytest.mark.parametrize("name", PAGES)
def test_page_opens_at_its_link_and_fits_a_desktop_and_a_phone(visit, name):
    anchor = OLD_LINKS.get(name)
    page = visit(f"{name}.html#{anchor}" if anchor else f"{name}.html")
    page.evaluate("window.MathJax?.startup?.promise")
    if anchor:
        expect(page.locator(f"[id='{anchor}']")).to_be_in_viewport(timeout=60_000)
    assert page.locator(".math > mjx-container").count() == page.locator(".math").count()
    assert page.evaluate("document.documentElement.scrollHeight") <= (
        20_000 if "_equations" in name else 14_500
    )
    page.evaluate("document.querySelectorAll('details.panel').forEach(d => d.open = true)")
    assert page.locator("mjx-merror").count() == 0
    text = page.locator("article.bd-article").inner_text()
    assert not re.search(r"\{\{|\{%|\\[a-z]{3}|\$\w", text)
    assert page.evaluate("[...document.images].every(image => image.naturalWidth > 0)")
    for width in (1280, 390):
        page.set_viewport_size({"width": width, "height": 800})
        page.wait_for_function("document.getAnimations().length == 0")
        assert page.evaluate("document.documentElement.scrollWidth") <= width
        assert page.evaluate(OVERFLOW) <= 1
        assert page.evaluate(CUT_OFF) == []


def test_the_switch_works_by_keyboard_and_without_scripts(browser, built):
    page = browser.new_context(java_script_enabled=False, offline=True).new_page()
    page.goto((built / "results/book/iyer_singh.html").as_uri())
    page.click('summary:has-text("The appendix in the paper")')
    table = page.locator(".switched:has([name=view-appendix])")
    cell = table.locator("td", has_text="5.18857")
    table.locator("[value=printed]").focus()
    seen = []
    for _ in range(4):
        seen.append(re.search(r"[\d.]+", cell.inner_text())[0])
        page.keyboard.press("ArrowRight")
    row = built.claims()["iyer_singh.appendix.0.3_0.1_0.70.sigma11"]
    wanted = [float(row[column]) for column in ("printed", "reproduced", "best")]
    assert list(map(float, seen[:3])) == pytest.approx(wanted, abs=1e-5)


def test_the_filter(visit, built):
    claims = built.claims()
    page = visit("claims.html?verdict=differs")
    shown = page.locator("#claims tbody tr:not([hidden])")
    expect(shown).to_have_count(sum(row["verdict"] == "differs" for row in claims.values()))
    page.select_option("[name=paper]", "harrell_sen")
    expect(shown).to_have_count(
        sum((r["paper"], r["verdict"]) == ("harrell_sen", "differs") for r in claims.values())
    )
    page.fill("[name=text]", "CRITICAL 0.276")
    expect(shown).to_have_id("harrell_sen.table-iii.1000_50_0.true_critical")
    expect(page.locator("#claims tbody tr").first).to_be_hidden()


def test_a_filter_survives_back_a_reload_and_a_copied_link(visit, built):
    page = visit("claims.html?verdict=differs")
    page.select_option("[name=verdict]", "")
    page.fill("[name=text]", "Iyer and Singh")
    count = sum(row["paper"] == "iyer_singh" for row in built.claims().values())
    shown = "#claims tbody tr:not([hidden])"
    page.locator(f"{shown} a[href^=errata]").first.click()
    page.wait_for_url(re.compile("errata"), wait_until="networkidle")  # or leaving aborts requests
    page.go_back()
    expect(page.locator(shown)).to_have_count(count)
    page.reload()
    expect(page.locator(shown)).to_have_count(count)
    page.locator(f"{shown} a[href^='#']").first.click()
    copy = visit(page.url.rpartition("/")[2])
    expect(copy.locator(shown)).to_have_count(count)
    expect(copy.locator("tr:target")).to_be_visible()
    with copy.expect_download() as saved:
        copy.click("#save-shown")
    rows = list(csv.DictReader(saved.value.path().read_text(encoding="utf-8").splitlines()))
    assert [row["id"] for row in rows] == copy.locator(shown).evaluate_all("r => r.map(e => e.id)")
    assert rows == [built.claims()[row["id"]] for row in rows]


def test_the_link_to_the_rows_shown_is_right_before_any_click(visit, built):
    page = visit("claims.html")
    page.fill("[name=text]", "6.62983")
    expect(page.locator("#claims tbody tr:not([hidden])")).to_have_id("lifsey.example.sigma")
    with page.expect_download() as saved:  # a copy of the link, as "Save link as" would take it
        page.evaluate("document.getElementById('save-shown').cloneNode().click()")
    rows = list(csv.DictReader(saved.value.path().read_text(encoding="utf-8").splitlines()))
    assert rows == [built.claims()["lifsey.example.sigma"]]


def test_the_filter_finds_a_symbol_with_its_subscripts(visit, built):
    count = sum(name.endswith(".sigma11") for name in built.claims())
    page = visit("claims.html?text=σ₁₁")
    expect(page.locator("#claims tbody tr:not([hidden])")).to_have_count(count)


def test_a_reload_keeps_the_linked_row_in_view(visit):
    page = visit(f"claims.html#{OLD_LINKS['claims']}")
    page.reload()
    expect(page.locator("tr:target")).to_be_in_viewport()


@pytest.mark.parametrize("width", [1280, 390])
@pytest.mark.parametrize("number", range(5))
def test_one_click_from_the_front_page_shows_printed_with_reproduced(visit, number, width):
    address = visit("index.html").locator("#five-exhibits a").nth(number).get_attribute("href")
    page = visit(address, width)
    page.evaluate("window.MathJax?.startup?.promise")
    exhibit = page.locator(":target")
    expect(exhibit.locator("tbody tr").first).to_be_in_viewport()
    if exhibit.locator(".switched").count():
        for view, is_shown in {"p": True, "r": True, "c": False, "d": False}.items():
            assert exhibit.locator(f"td span.{view}").first.is_visible() == is_shown
    elif "saran" not in address:  # that paper prints no numbers
        expect(exhibit.locator("thead")).to_contain_text("PrintedReproduced")


def test_an_excerpt_shows_formulas_and_keeps_a_cells_numbers_apart(visit):
    hits = visit("search.html?q=10.15205").locator("#search-results")
    expect(hits).to_contain_text("10.15205 10.15208")
    hits = visit("search.html?q=%22drawn at the start%22").locator("#search-results")
    expect(hits.locator("mark").first).to_have_text("drawn at the start")
    hits = visit("search.html?q=%22The appendix gives the variances%22").locator("#search-results")
    expect(hits).to_contain_text("variances σ11 and σ22")


def test_a_question_gives_the_values_to_compare_and_its_chapter_links_to_it(visit, built):
    address = "questions.html#question-case-ii-third-score"
    assert visit("bhattacharyya.html").locator(f"a[href='{address}']").count() == 1
    question = visit(address).locator("section:has(> #question-case-ii-third-score)")
    expect(question).to_contain_text("data/printed/bhattacharyya/case-ii.csv for an estimate")
    printed = built.claims()["bhattacharyya.case-ii.sigma3"]["printed"]
    expect(question).to_contain_text(f"which we read as {printed}")
    assert question.locator("a[href$='case-ii.sigma3']").count() == 1


def test_the_copy_button_takes_the_command_alone(visit):
    page = visit("lifsey.html")
    page.evaluate("addEventListener('copy', e => window.copied = e.target.value)")
    block = page.locator(".highlight-console").last
    block.locator(".copybtn").click()
    assert re.fullmatch(r"truncens plan truncated [^\n]*", page.evaluate("window.copied"))


@pytest.mark.parametrize("name", ["recipes", "reference", "lifsey"])
def test_no_command_breaks_inside_an_option_on_a_phone(visit, name):
    broken = """() => {
        const found = {whole: 0, broken: []};
        const walker = document.createTreeWalker(document.querySelector('article'), 4);
        while (walker.nextNode()) {
            const node = walker.currentNode;
            if (!node.parentElement.closest('code, pre')) continue;
            for (const option of node.data.matchAll(/--[a-z-]+/g)) {
                const range = new Range();
                range.setStart(node, option.index);
                range.setEnd(node, option.index + option[0].length);
                range.getClientRects().length > 1 ? found.broken.push(option[0]) : found.whole++;
            }
        }
        return found;
    }"""
    found = visit(f"{name}.html", 390).evaluate(broken)
    assert found["whole"] > 0
    assert found["broken"] == []


def test_a_dark_page_prints_in_dark_ink(visit):
    page = visit("iyer_singh_corrected.html")
    ink = "getComputedStyle(document.querySelector('table.data td')).color"
    on_light = page.evaluate(ink)
    page.evaluate("document.documentElement.dataset.theme = 'dark'")
    page.wait_for_function(f"{ink} != '{on_light}'")
    page.evaluate(f"addEventListener('beforeprint', () => window.printed = {ink})")
    page.pdf()
    assert page.evaluate("window.printed") == on_light
    assert page.evaluate("document.documentElement.dataset.theme") == "dark"


def test_the_scorecard_shows_its_last_column_on_a_desktop(visit):
    hidden = (
        visit("index.html")
        .locator("[id^=scorecard-] .scroll")
        .evaluate_all("frames => frames.map(frame => frame.scrollWidth - frame.clientWidth)")
    )
    assert hidden == [0, 0, 0]


@pytest.mark.parametrize(
    ("query", "address"),
    [
        ("bushings", "lifsey.html"),
        ("5.18857", "#iyer_singh.appendix.0.3_0.1_0.70.sigma11"),
        ("2.b.7", "iyer_singh_equations.html"),
        ("6.62983", "lifsey.html"),
        ("0.000662983", "lifsey"),
        ("σ₁₁", "iyer_singh"),
        ("Cramer-Rao", "harrell_sen"),
        ("nondetects", "recipes.html"),
        ("%22range restriction%22", "bhattacharyya"),
        ("best-preserved", "lifsey_table.html"),
    ],
)
def test_search_finds_words_numbers_and_equations_with_an_excerpt(visit, query, address):
    hit = visit(f"search.html?q={query}").locator("#search-results li").first
    assert address in hit.locator("a").get_attribute("href")
    assert hit.locator("p").inner_text()


def test_a_link_opens_the_fold_that_hides_its_target_or_its_words(visit):
    expect(visit("iyer_singh.html#exhibit-appendix").locator("#exhibit-appendix")).to_be_visible()
    page = visit("errata.html?find=Mahalanobis#table-ii-scatter")
    expect(page.get_by_text("Mahalanobis distances")).to_be_visible()


def test_a_count_of_equations_shows_those_alone(visit, built):
    count = json.loads((built / "results/report/overview.json").read_text())["iyer_singh"]
    page = visit("iyer_singh_equations.html?outcome=paper")
    expect(page.locator(".equation:visible")).to_have_count(count["equations"]["paper"])


def test_the_phones_drawer_closes_and_a_page_with_none_has_no_button(visit):
    page = visit("lifsey.html", 390)
    page.locator(".secondary-toggle:visible").click()
    page.locator("#pst-secondary-sidebar-modal a", has_text="Findings").click()
    expect(page.locator("#pst-secondary-sidebar-modal")).to_be_hidden()
    expect(visit("errata.html", 390).locator(".secondary-toggle:visible")).to_have_count(0)


def test_a_reload_stays_where_the_reader_was(visit):
    page = visit("errata.html#critical-value")
    page.evaluate("MathJax.startup.promise")
    page.evaluate("scrollTo({top: 300, behavior: 'instant'})")
    page.reload()
    page.evaluate("MathJax.startup.promise")
    assert page.evaluate("scrollY") < 1000


def test_a_notebook_is_saved_from_a_disk(visit):
    page = visit("lifsey.html")
    with page.expect_download() as saved:
        page.click("text=Download the .ipynb.")
    assert json.loads(saved.value.path().read_text(encoding="utf-8"))["cells"]


def test_the_appendix_takes_few_tab_stops_and_its_correction_prints_on_one_page(visit):
    assert visit("iyer_singh_appendix.html").locator("article a:not([tabindex='-1'])").count() < 20
    page = visit("iyer_singh_corrected.html")
    page.evaluate("MathJax.startup.promise")
    for paper in ("A4", "Letter"):
        assert len(re.findall(rb"/Type /Page\b", page.pdf(format=paper))) == 1


def test_no_line_of_the_rule_graph_runs_behind_a_box(visit):
    behind = """() => [...document.querySelectorAll('path')].filter(path =>
        [...Array(200).keys()].map(i => path.getPointAtLength(path.getTotalLength() * i /
        200)).some(
            p => [...document.querySelectorAll('rect')].map(r => r.getBBox()).some(b =>
                p.x > b.x + 2 && p.x < b.x + b.width - 2 && p.y > b.y && p.y < b.y + b.height))
    ).length"""
    assert visit("figures/rules.svg").evaluate(behind) == 0
