"""What the crate, the book and the article take from CITATION.cff."""

import re

from truncens.replication.files import Row


def full_name(author: Row) -> str:
    parts = ("name", "given-names", "name-particle", "family-names", "name-suffix")
    return " ".join(author[part] for part in parts if part in author)


def addresses(citation: Row) -> list[str]:
    """Where to find the project, if the file says."""
    address = citation.get("repository-code") or citation.get("url", "")
    return [*filter(None, (address, f"doi:{citation['doi']}" if "doi" in citation else ""))]


def _fields(citation: Row) -> Row:
    fields = {
        "author": " and ".join(map(full_name, citation["authors"])),
        "year": str(citation.get("date-released", ""))[:4],
        "title": citation["title"],
        "note": ", ".join([f"Version {citation['version']}", *addresses(citation)]),
    }
    return {name: text for name, text in fields.items() if text}


def in_words(citation: Row) -> str:
    return ". ".join(_fields(citation).values()) + "."


def bibtex_name(author: Row) -> str:
    """A name in BibTeX's form "von Last, Jr, First", from which nothing has to be guessed."""
    if "name" in author:  # a team, whose name the braces keep whole
        return f"{{{_escaped(author['name'])}}}"
    family = _escaped(author.get("family-names", ""))
    if " " in family:
        family = f"{{{family}}}"
    last = f"{author.get('name-particle', '')} {family}".strip()
    parts = [last, author.get("name-suffix", ""), author.get("given-names", "")]
    if author.get("name-suffix"):  # the third part must be there, if only empty
        return ", ".join(parts).strip()
    return ", ".join(part for part in parts if part)


def _escaped(text: str) -> str:
    return re.sub(r"([&%#])", r"\\\1", text)


def bibtex(citation: Row) -> str:
    fields = _fields(citation)
    fields["author"] = " and ".join(map(bibtex_name, citation["authors"]))
    lines = "".join(f"  {name} = {{{text}}},\n" for name, text in fields.items())
    return f"@misc{{truncens,\n{lines}}}\n\n"
