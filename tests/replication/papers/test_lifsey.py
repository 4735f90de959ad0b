from decimal import Decimal

import mpmath
import pytest
from project import ROOT

from truncens.replication.evidence.formulas import Formulas
from truncens.replication.files import load
from truncens.replication.papers.lifsey.procedure import Table
from truncens.replication.papers.lifsey.scan_placing import Placer, Reading


@pytest.mark.parametrize("window", [("-5.0", "-4.5"), ("-4.3", "-3.8"), ("-2.5", "2.0")])
def test_factors_to_ten_decimals_against_quadrature_in_mpmath(window):
    with mpmath.workdps(50):
        ends = [mpmath.mpf(end) for end in window]
        raw = [mpmath.quad(lambda z, j=j: z**j * mpmath.npdf(z), ends) for j in range(5)]
        m = [moment / raw[0] for moment in raw]
        inverse = mpmath.matrix([[m[i + j] - m[i] * m[j] for j in (1, 2)] for i in (1, 2)]) ** -1
        texts = (load(ROOT / f"data/equations/{part}lifsey.yaml") for part in ("", "symbols/"))
        row = Table(Formulas("lifsey", *texts)).row(*map(Decimal, window))
        for name, place in {"mu11": (0, 0), "mu12": (0, 1), "mu22": (1, 1)}.items():
            assert abs(mpmath.mpf(str(row[name])) - inverse[place]) < 1e-13


def test_the_transcribed_table_is_what_the_rules_place(built):
    readings = [Reading.of(row) for row in load(ROOT / "data/printed/lifsey/readings.csv")]
    placed = Placer(built.rows("lifsey/table_i.csv")).rows(readings)
    as_text = [{name: str(value) for name, value in row.items()} for row in placed]
    assert as_text == load(ROOT / "data/printed/lifsey/table-i.csv")
