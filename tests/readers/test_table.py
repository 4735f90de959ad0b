"""However a table is written, it is read as the clean one or is refused at the faulty row."""

import pytest
from cli.small_files import CLEAN, ROWS, workbook_of_sheets

from truncens.readers.problems import FileError

EUROPEAN = CLEAN.replace(",", ";").replace(".", ",")

VARIANTS = {
    "clean": CLEAN,
    "tabs": CLEAN.replace(",", "\t"),
    "semicolons and decimal commas": EUROPEAN,
    "grouped thousands": EUROPEAN.replace("1200", "1.200"),
    "quoted commas": 'value,status,count\n"1,5",observed,1\n"-2,25",left,3\n"1200,5",right,2\n',
    "byte order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.encode("utf-16"),
    "UTF-16 without a mark": CLEAN.encode("utf-16-be"),
    "code page and a title": f"Durée de vie\n\n{EUROPEAN}".encode("cp1252"),
    "upper case": CLEAN.upper(),
    "Windows line ends": CLEAN.replace("\n", "\r\n"),
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    "empty rows": CLEAN.replace("\n", "\n,,\n\n"),
    "padding": CLEAN.replace(",", " , "),
    "true minus sign": CLEAN.replace("-", "−"),
    "other order and an extra column": "id,count,value\na,1,1.5\nb,3,<-2.25\nc,2,> 1200.5\n",
    "workbook": workbook_of_sheets([["A title"], [], *ROWS]),
}


@pytest.mark.parametrize("name", VARIANTS)
def test_a_variant_reads_as_the_clean_file(read, name):
    columns = {role: column.tolist() for role, column in read(VARIANTS[name]).columns.items()}
    assert columns == {
        "value": [1.5, -2.25, 1200.5],
        "status": ["observed", "left", "right"],
        "count": [1, 3, 2],
    }


def test_whatever_is_passed_over_is_noted(read):
    assert read("Trial\nvalue,batch\n1,0\n").notes == [
        "took row 1 as a title",
        "ignored the columns batch",
    ]
    assert "as a row of units" in read("value\nug/L\n1\n2\n").notes[0]


def test_options_settle_what_is_ambiguous(read):
    text = "value\n1,234\n5,678\n"
    assert read(text, decimal="comma").columns["value"].tolist() == [1.234, 5.678]
    assert read(text, decimal="point").columns["value"].tolist() == [1234, 5678]
    assert read(workbook_of_sheets([[9]], ROWS), sheet="s1").columns["count"].tolist() == [1, 3, 2]
    assert read("a,b\n1,2\n", renamed={"value": "B"}).columns["value"].tolist() == [2]


@pytest.mark.parametrize(
    ("contents", "row", "cause"),
    [
        ("", None, "empty"),
        ("value\n1,234\n5,678\n", 2, "thousands separator"),
        ("value;count\n1.5;1\n2,5;1\n", 3, "decimal comma"),
        ("10,2\n11,3\n", None, "no header names"),
        ("value,count\n1,5,2\n", 2, "more cells"),
        ("value,count\n1,1\n,2\n", 3, "value is empty"),
        ("value\n1\nNA\n2\n", 3, "not a number"),
        ("NA\n1\n2\n", 1, "not a number"),
        ("value,status\n1,gone\n", 2, "observed, right or left"),
        ("value,status\n<1,right\n", 2, "marked as left"),
        ("value,Censored\n1,0\n2,1\n3,0\n", None, "'Censored' was not used"),
        ("value,value\n1,2\n", None, "2 times"),
        ("3,1\nvalue,count\n1,1\n", 1, "above the header"),
        ('value,note\n1,"a\n2,b\n3,c\n', 2, "quotation mark"),
        (workbook_of_sheets(ROWS, ROWS), None, "--sheet"),
        (workbook_of_sheets([["value"], [1], ["=A2"]]), 3, "formula"),
        (workbook_of_sheets(ROWS)[:900], None, "damaged"),
        (bytes(range(256)), None, "not a text file"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_doubtful_file_is_refused_with_its_row(read, contents, row, cause):
    with pytest.raises(FileError, match=cause) as refusal:
        read(contents)
    assert refusal.value.row == row
