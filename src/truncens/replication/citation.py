"""What the crate, the book and the article take from CITATION.cff."""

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


def bibtex(citation: Row) -> str:
    fields = _fields(citation)
    if "name" in citation["authors"][0]:  # a team's name has no surname
        fields["author"] = f"{{{fields['author']}}}"
    lines = "".join(f"  {name} = {{{text}}},\n" for name, text in fields.items())
    return f"@misc{{truncens,\n{lines}}}\n\n"
