"""What the book's search looks through: each section, equation and printed number."""

import html
import json
import re
import unicodedata
from pathlib import Path

from truncens.replication.book.results import Results
from truncens.replication.files import read_text

_START = re.compile(r'<(?:section[^>]*?|div class="equation [^"]*") id="([^"]+)"[^>]*>')
# The links under an exhibit, and the parts of a cell that are hidden when its page opens.
_UNREAD = re.compile(
    r'<p class="behind">.*?</p>|<a class="headerlink".*?</a>|<fieldset>.*?</fieldset>'
    r'|<span class="(?:c|d|on-[prcd])">.*?</span>',
    re.S,
)
_FORMULA = re.compile(r"\\[(\[](.*?)\\[)\]]", re.S)
_INLINE = re.compile(r"</?(?:a|b|i|u|em|strong|span|code|sub)\b[^>]*>")
_TABLE = re.compile(r"<table.*?</table>", re.S)
# These only repeat what is indexed elsewhere.
_LISTS = ("claims", "equations", "search")
# Of these we index the words, since their thousands of numbers would swamp the rest.
_LONG_TABLES = re.compile(r".*_(tables?|appendix|corrected)")
_SIGNS = {"sum": "Σ", "int": "∫", "sqrt": "√", "le": "≤", "ge": "≥", "infty": "∞", "partial": "∂"}
_WORDS = ("log", "exp", "max", "min")


def _symbol(command: str) -> str:
    """What a LaTeX command shows, or nothing if it only sets spacing, size or style."""
    if command in _WORDS:
        return command
    case = "CAPITAL" if command.istitle() else "SMALL"
    try:
        return unicodedata.lookup(f"GREEK {case} LETTER {command.replace('ambda', 'amda')}")
    except KeyError:
        return _SIGNS.get(command, "")


def _formula_as_text(latex: str) -> str:
    """A formula as someone would type it in a search: \\sigma_{11} becomes σ11."""
    with_slashes = latex.replace("}{", "/")
    with_symbols = re.sub(r"\\([A-Za-z]+|.)", lambda found: _symbol(found[1]), with_slashes)
    return re.sub(r"[{}_]", "", with_symbols)


def _words(markup: str) -> str:
    shown = _UNREAD.sub("", markup).replace('<span class="r">', " ")
    shown = _FORMULA.sub(lambda found: _formula_as_text(found[1]), shown)
    text = re.sub(r"<[^>]*>", " ", _INLINE.sub("", shown))
    return " ".join(html.unescape(text).split())


def index(site: Path, results: Results) -> str:
    """Addresses, titles and texts, as a script, since a browser fetches no data from a disk."""
    entries = []
    for page in sorted(path for path in site.glob("*.html") if path.stem not in _LISTS):
        body = read_text(page).partition("<article")[2].partition("</article>")[0]
        if _LONG_TABLES.fullmatch(page.stem):
            body = _TABLE.sub("", body)
        _, *parts = _START.split(body)
        titles = [_words(re.split(r"</h\d>|</a>", part)[0] + "</a>") for part in parts[1::2]]
        for anchor, title, part in zip(parts[::2], titles, parts[1::2], strict=True):
            whole = " › ".join(dict.fromkeys([titles[0], title]))
            entries.append([f"{page.name}#{anchor}", whole, _words(part).removeprefix(title)])
    entries += [
        [
            f"claims.html#{name}",
            f"{row['exhibit']}: {row['quantity']}",
            f"{name}, printed as {row['printed']}",
        ]
        for name, row in results.claims.items()
        if row["printed"]
    ]
    return f"const SEARCH_INDEX = {json.dumps(entries, ensure_ascii=False)};\n"
