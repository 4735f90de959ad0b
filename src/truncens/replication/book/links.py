"""The downloads and source listings that the book links to, and a register of its exhibits."""

import gzip
import re
from base64 import b64encode
from pathlib import Path

from markupsafe import Markup

from truncens.replication.book.results import Results
from truncens.replication.errors import DataError
from truncens.replication.files import Row, csv_text, read_text
from truncens.replication.jobs.sources import PACKAGE

_LISTING = Markup(
    '<!doctype html><html lang="en"><meta charset="utf-8"><title>{0}</title>'
    '<meta name="viewport" content="width=device-width"><h1 style="font:1.1rem sans-serif">{0}</h1>'
    '<pre style="white-space:pre-wrap;overflow-wrap:anywhere">{1}</pre></html>'
)


def _plain(cell: object) -> object:
    """A number that a page has typeset, with the minus sign that programs read."""
    return re.sub(r"^−(?=[\d.]+$)", "-", cell) if isinstance(cell, str) else cell


class Links:
    """Collects, while the pages are rendered, the files that must stand beside them."""

    def __init__(self, results: Results) -> None:
        self.results = results
        self.files: dict[str, str] = {}
        self.exhibits: list[Row] = []
        self.page = ""

    def source(self, path: str) -> str:
        """The address of a readable copy, so that links work offline and match the run."""
        name = self.name(path)
        self.files[f"source/{name}.html"] = _LISTING.format(name, read_text(path))
        return f"source/{name}.html"

    def module(self, name: str) -> str:
        return self.source(str(PACKAGE / "replication" / name))

    @staticmethod
    def name(path: str) -> str:
        """A file's name in the project, wherever the package is installed."""
        file = Path(path).resolve()
        if file.is_relative_to(PACKAGE):
            return f"src/truncens/{file.relative_to(PACKAGE).as_posix()}"
        return path

    def download(self, name: str, rows: list[Row] | None = None) -> str:
        """The address of a copy of results/<name>, or of `rows` under that name."""
        if rows is None:
            self.results.load(name)  # which refuses a file from anywhere else
        address = f"csv/{name}" if name.endswith(".csv") else name
        return self.offer(address, read_text(f"results/{name}") if rows is None else csv_text(rows))

    @staticmethod
    def packed(name: str) -> str:
        """results/<name>, compressed and in base 64, for a page's script to unpack."""
        return b64encode(gzip.compress(read_text(f"results/{name}").encode(), mtime=0)).decode()

    def shown(self, anchor: str, rows: list[Row], keys: list[str]) -> str:
        """The address of a table's own rows and columns, with any Monte Carlo standard errors."""
        columns = [name for key in keys for name in (key, f"{key}_mcse") if name in rows[0]]
        table = [{name: _plain(row[name]) for name in columns} for row in rows]
        return self.download(f"shown/{self.page}/{anchor}.csv", table)

    def offer(self, address: str, text: str) -> str:
        if self.files.setdefault(address, text) != text:
            raise DataError(f"book/{self.page}.md: two different downloads are named {address}")
        return address

    def example(self, path: str) -> str:
        return self.offer(path, read_text(path))

    def behind(self, outputs: list[str]) -> Row:
        """The rules that wrote `outputs`, with their code and what they read."""
        rules = list(dict.fromkeys(map(self.results.rule_of, outputs)))
        inputs = [self.results.rules[rule]["input"] for rule in rules]
        code = dict.fromkeys(files[0] for files in inputs)
        data = dict.fromkeys(f for files in inputs for f in files if f.startswith("data/inputs/"))
        return {"rules": rules, "code": list(code), "data": list(data), "outputs": outputs}

    def register(self, anchor: str, title: str, outputs: list[str]) -> Row:
        entry = {"page": self.page, "anchor": anchor, "title": title} | self.behind(outputs)
        self.exhibits.append(entry)
        return entry
