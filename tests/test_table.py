"""A fit's table, in Python and as the command's CSV."""

import math

import pandas as pd
from pytest import approx

from truncens import (
    fit_censored,
)
from truncens.cli import main

LEAD = ["<0.5", "<0.5", "<0.5", 0.8, 1.1, 1.6, 2.3, 0.9]


def test_the_table_is_what_csv_prints(tmp_path, capsys):
    fit = fit_censored(LEAD, log=True)
    (tmp_path / "a.csv").write_text("\n".join(["value", *map(str, LEAD)]))
    main(["fit", "censored", str(tmp_path / "a.csv"), "--log", "--csv", "--quantile", "0.9"])
    frame = pd.DataFrame(fit.table(quantiles=[0.9]))
    assert capsys.readouterr().out.split() == frame.to_csv(index=False).split()
    assert (frame.n[0], frame.censored[0]) == (8, 3)
    assert fit.quantile([0.1, 0.9]) == [fit.quantile(0.1), fit.quantile(0.9)]
    shown = fit.summary().partition("geometric sd")[2].split()[0]
    assert float(shown) == approx(math.exp(fit.estimates["sigma"]), rel=1e-4)


def test_a_label_with_a_carriage_return_is_quoted(tmp_path, capsys):
    (tmp_path / "a.csv").write_bytes(
        b"site,value\n" + b"".join(b'"a\rb",%d\n' % x for x in (1, 2, 4))
    )
    main(["fit", "censored", str(tmp_path / "a.csv"), "--by", "site", "--csv"])
    assert '\n"a\rb",mu,' in capsys.readouterr().out
