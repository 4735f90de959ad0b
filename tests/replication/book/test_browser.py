"""The book in Chromium, opened from file://."""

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
    assert page.evaluate("document.documentElement.scrollHeight") <= 20_000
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


def test_search_works_from_a_file(visit):
    expect(visit("search.html?q=bushings").locator("#search-results")).to_contain_text("Lifsey")
