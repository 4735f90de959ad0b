"""What the crate and the article take from CITATION.cff."""

from truncens.replication.files import Row


def full_name(author: Row) -> str:
    parts = ("name", "given-names", "name-particle", "family-names", "name-suffix")
    return " ".join(author[part] for part in parts if part in author)
