"""The boxes round what a correction changes."""

import re

import pytest

from truncens.replication.evidence.typesetting.changes import mark_changes
from truncens.replication.evidence.typesetting.latex import typeset


@pytest.mark.parametrize(
    ("printed", "right", "boxed"),
    [
        ("x*y + 1", "x*(y + 1)", [r"\text{[}", r"\text{]}"]),
        ("Sum(j, (j, x + 1, y))", "Sum(j, (j, y + 1, y))", ["y"]),
        ("x*(y + x + 1)", "-x*(y + x + 2)", ["-", "2"]),
    ],
)
def test_only_what_changes_is_boxed(formulas, printed, right, boxed):
    _, marked = mark_changes(*formulas.parse([f"y = {printed}", f"y = {right}"]))
    latex = typeset([marked], formulas.notation)
    assert re.findall(r"\\boxed\{((?:\\text\{.\}|[^{}])*)\}", latex) == boxed
