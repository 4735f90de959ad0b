"""Each correction to a paper has its evidence, and is shown without changing the formula."""

import re

import pytest
from replication.papers.transcriptions import PAPERS, formulas_of

from truncens.replication.evidence.formulas import corrected
from truncens.replication.evidence.typesetting.changes import mark_changes
from truncens.replication.evidence.typesetting.latex import typeset

# The LaTeX that only marks, groups or spaces a formula.
LAYOUT = r"\\(boxed|text|allowbreak|Big[lr]|cdot|[,{}])|[][(){}\s]"


@pytest.mark.parametrize("paper", PAPERS)
def test_each_failing_equation_has_two_routes_a_correction_and_a_counterexample(paper):
    for label, entry in formulas_of(paper).entries.items():
        if entry.get("corrections"):
            assert len(entry["against"]) >= 2, label
            assert "example" in entry, label


@pytest.mark.parametrize("paper", PAPERS)
def test_boxes_change_no_symbol_or_sign_of_a_formula(paper):
    formulas = formulas_of(paper)

    def symbols(line):
        return re.sub(LAYOUT, "", typeset([line], formulas.notation))

    for label in formulas.entries:
        printed_lines = formulas.parse(formulas.texts(label))
        right_lines = formulas.parse(formulas.texts(label, corrected))
        for printed, right in zip(printed_lines, right_lines, strict=True):
            marked_printed, marked_right = mark_changes(printed, right)
            assert symbols(marked_printed) == symbols(printed), label
            assert symbols(marked_right) == symbols(right), label
