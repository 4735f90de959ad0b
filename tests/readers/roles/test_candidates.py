"""A file whose headings name no values is refused with what its layout seems to be."""

import pytest


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("from,to / 0,1 / 1,2 / 2,3 / 5,Inf", "--lower-column from --upper-column to"),
        ("0.5,0.8,1.1,1.6", "a row of its own"),
    ],
)
def test_another_layout_is_recognised(fit, text, said):
    assert said in fit(text).messages
