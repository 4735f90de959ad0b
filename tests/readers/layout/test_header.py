"""Finding where the data begin."""

import pytest
from cli.small_files import workbook_of_sheets


@pytest.mark.parametrize(
    "text",
    [
        "1.5\n2\n3\n",
        "Diameter\n1.5\n2\n3",
        "Batch 7\n\nvalue\n1,5\n2\n3\n",
        workbook_of_sheets([[1.5], [2], [3]]),
    ],
)
def test_a_lone_column_keeps_its_first_value(read, text):
    assert read(text, "truncated").columns["value"].tolist() == [1.5, 2, 3]
