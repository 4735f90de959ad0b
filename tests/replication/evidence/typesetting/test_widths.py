"""Where a long formula may wrap."""

from truncens.replication import line_breaks


def test_a_formula_wraps_between_terms_before_it_wraps_within_one(check):
    long = "(1 + x + x**2 + x**3)*(1 + y + y**2 + y**3)"
    row = check(f"y = (x + 1)**2 - x*y*{long} + x*y*{long}")
    (line,) = line_breaks.terms(row["printed_latex"])
    assert all(term[0].startswith(("{} +", "{} -", "{} =")) for term in line[1:])
    assert any(term[0].startswith("{} -") for term in line)
    assert any(len(term) > 1 for term in line)
