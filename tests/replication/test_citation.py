"""Each author's name reaches BibTeX as CITATION.cff gives it."""

from pybtex.database import parse_string

from truncens.replication.citation import bibtex


def test_a_bibtex_parser_finds_each_name_as_given():
    authors = [
        {"name": "The Statistics and Computing Team"},
        {"given-names": "Frank E.", "family-names": "Harrell", "name-suffix": "Jr."},
        {"given-names": "Given", "family-names": "Two Surnames"},
        {"given-names": "Given", "name-particle": "van der", "family-names": "Surname"},
    ]
    text = bibtex({"authors": authors, "title": "A title", "version": "1"})
    people = parse_string(text, "bibtex").entries["truncens"].persons["author"]
    assert [(p.first_names, p.prelast_names, p.last_names, p.lineage_names) for p in people] == [
        ([], [], ["{The Statistics and Computing Team}"], []),
        (["Frank"], [], ["Harrell"], ["Jr."]),
        (["Given"], [], ["{Two Surnames}"], []),
        (["Given"], ["van", "der"], ["Surname"], []),
    ]
