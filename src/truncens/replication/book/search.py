"""What the book's search looks through: each section, equation and printed number."""

import html
import json
import re
from pathlib import Path

from truncens.replication.book.results import Results
from truncens.replication.files import read_text

_START = re.compile(r'<(?:section[^>]*?|div class="equation [^"]*") id="([^"]+)"[^>]*>')
_UNREAD = re.compile(r'<p class="behind">.*?</p>|<a class="headerlink".*?</a>', re.S)
_FORMULA = re.compile(r"\\[(\[].*?\\[)\]]", re.S)
_INLINE = re.compile(r"</?(?:a|b|i|u|em|strong|span|code)\b[^>]*>")
_LISTS = re.compile(r"claims|equations|search|.*_(tables?|appendix|corrected)")


def _words(markup: str) -> str:
    text = re.sub(r"<[^>]*>", " ", _INLINE.sub("", _FORMULA.sub("…", _UNREAD.sub("", markup))))
    return " ".join(html.unescape(text).split())


def index(site: Path, results: Results) -> str:
    """Addresses, titles and texts, as a script, since a browser fetches no data from a disk."""
    entries = []
    for page in sorted(path for path in site.glob("*.html") if not _LISTS.fullmatch(path.stem)):
        body = read_text(page).partition("<article")[2].partition("</article>")[0]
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
