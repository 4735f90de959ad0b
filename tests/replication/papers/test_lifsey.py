from decimal import Decimal

import mpmath
import pytest

from truncens.replication.papers.lifsey import scan_placing
from truncens.replication.papers.lifsey.arithmetic import table_row


@pytest.mark.parametrize("window", [("-5.0", "-4.5"), ("-4.3", "-3.8"), ("-2.5", "2.0")])
def test_factors_to_ten_decimals_against_quadrature_in_mpmath(window):
    with mpmath.workdps(50):
        ends = [mpmath.mpf(end) for end in window]
        raw = [mpmath.quad(lambda z, j=j: z**j * mpmath.npdf(z), ends) for j in range(5)]
        m = [moment / raw[0] for moment in raw]
        inverse = mpmath.matrix([[m[i + j] - m[i] * m[j] for j in (1, 2)] for i in (1, 2)]) ** -1
        row = table_row(*map(Decimal, window))
        for name, place in {"mu11": (0, 0), "mu12": (0, 1), "mu22": (1, 1)}.items():
            assert abs(mpmath.mpf(str(row[name])) - inverse[place]) < 1e-13


def test_readings_are_placed_without_the_digits_that_are_tested():
    column = [f"{table_row(Decimal('-3.0'), Decimal(i) / 10)['mu11']:.10f}" for i in range(-15, -4)]
    scan = column.copy()
    scan[3] = "9" + column[3][1:-1] + "0"  # wrong in its first digit, so only its run can place it
    scan[-1] = column[-1][:-3] + "000"  # has no neighbour below, so only its leading digits can
    placed = {row[1]: (row[3], row[5]) for row in scan_placing.rows("\n".join(scan))}
    assert placed["-1.2"] == (scan[3], "run")
    assert placed["-0.5"] == (scan[-1], "leading")
    assert scan[3] != column[3] and scan[-1] != column[-1]
