import pytest

from truncens.replication.book import numbers
from truncens.replication.book.cells import underlined


@pytest.mark.parametrize(
    ("value", "printed", "shown"),
    [
        ("0.278710593", "0.276", "0.2787"),
        ("-2.52649", "-2.525", "−2.5265"),
        ("7.1369540e-09", "7.13e-9", "7.137 × 10⁻⁹"),
        ("221537.89711419004", "221538.0403556624", "221537.89711419004"),
        ("13", "13", "13"),
        ("65.99", "66", "66.0"),
    ],
)
def test_a_value_takes_the_printed_notation_and_one_more_decimal(value, printed, shown):
    assert numbers.like(value, printed).replace("\u202f", " ") == shown


def test_significant_digits():
    shown = [numbers.digits(x, 2).replace("\u202f", " ") for x in (7181, 0.0996, -2.34e-7, 0)]
    assert shown == ["7,200", "0.10", "−2.3 × 10⁻⁷", "0"]


@pytest.mark.parametrize(
    ("text", "other", "marked"),
    [
        ("10.152", "9.15", "<u>10</u>.152"),
        ("4.395962e-7", "4.39546e-7", "4.395<u>9</u>62 × 10⁻⁷"),
    ],
)
def test_only_the_digits_that_differ_are_underlined(text, other, marked):
    shown = underlined(numbers.typeset(text), numbers.typeset(other))
    assert shown.replace("\u202f", " ") == marked
